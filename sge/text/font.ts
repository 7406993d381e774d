import { nullable, Signature, type Args, type Options } from "../core/signature.js";
import { FRAMES, type HasFrames } from "../draw/frames.js";
import { BaseFont, fontName, GAPS, GLYPHS, SET_TYPEFACE, STYLE, type FontName } from "./base-font.js";
import { findFont } from "./font-file.js";
import { outlineTypeface } from "./outline-face.js";
import { spriteTypeface, type Characters } from "./sprite-face.js";

const NEW = new Signature("Font", nullable("name", fontName), ...STYLE);
const FROM_SPRITE = new Signature("Font.from_sprite", ...GLYPHS, ...GAPS, ...STYLE);

/** A font for drawing text. If its name is neither a file nor an installed family, it is the bundled Arimo. */
export class Font extends BaseFont {
  constructor(name?: FontName | null, options?: Options<typeof NEW>);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    const [name, size, underline, bold, italic] = NEW.read(args);
    super(name, outlineTypeface(findFont([name ?? []].flat(), [""])), { size, underline, bold, italic }, false);
  }

  /** A font whose characters are the frames of a sprite, scaled to `size` and multiplied by the text's colour. */
  static from_sprite(sprite: HasFrames, chars: Characters, options?: Options<typeof FROM_SPRITE>): Font;
  static from_sprite(...args: Args<typeof FROM_SPRITE>): Font;
  static from_sprite(...args: unknown[]): Font {
    const [sprite, chars, hsep, vsep, size, underline, bold, italic] = FROM_SPRITE.read(args);
    const font = new Font({ size, underline, bold, italic });
    font[SET_TYPEFACE](sprite.name, spriteTypeface(sprite[FRAMES], chars, hsep, vsep));
    return font;
  }
}
