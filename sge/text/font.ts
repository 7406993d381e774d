import { nameClass } from "../core/classes.js";
import { nullable, required, signature, type Call } from "../core/signature.js";
import { FRAMES, anySprite, type AnySprite } from "../draw/frames.js";
import {
  BaseFont,
  fontName,
  GAPS,
  SET_UP,
  STYLE,
  type FontName,
  type FontOptions,
  type SpriteFontOptions,
} from "./base-font.js";
import { packagedFontFile } from "./font-file.js";
import { fileTypeface, namedTypeface } from "./outline-face.js";
import { characters, spriteTypeface, type Characters } from "./sprite-face.js";

/** Every argument of a new Font, by name. */
export interface FontArguments extends FontOptions {
  /** A font file, an installed family, or a list of those, best first. Default: `null`, which is the bundled Arimo. */
  name?: FontName | null;
}

/** Every argument of `Font.from_sprite`, by name. */
export interface SpriteFontArguments extends SpriteFontOptions {
  /** The sprite whose frames are the characters. */
  sprite: AnySprite;
  /** The characters in frame order, or a map from each to its frame. `null` stands for all that are not listed. */
  chars: Characters;
}

const NEW = signature<FontArguments>("Font")(nullable("name", fontName), ...STYLE);
const FROM_SPRITE = signature<SpriteFontArguments>("Font.from_sprite")(
  required("sprite", anySprite<AnySprite>),
  required("chars", characters),
  ...GAPS,
  ...STYLE,
);

/** A font for drawing text: a font file, a family that is installed, or the frames of a sprite. */
export class Font extends BaseFont {
  static {
    nameClass(this, "Font");
  }

  /** Makes a font. Without a name it is the bundled Arimo; if the name finds no font, the monospaced Cousine. */
  constructor(name?: FontName | null, options?: FontOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super(false);
    this.__init__(...args);
  }

  /** Sets the font up from the constructor's arguments. A subclass may override it, as in Python. */
  override __init__(...args: unknown[]): void {
    const { name, ...style } = NEW.read(args);
    this[SET_UP](name, (names) => namedTypeface(names, [""]), style);
  }

  /** Makes a font whose characters are the frames of a sprite, scaled to `size` and multiplied by the text's colour. */
  static from_sprite(sprite: AnySprite, chars: Characters, options?: SpriteFontOptions): Font;
  static from_sprite(...args: Call<typeof FROM_SPRITE>): Font;
  static from_sprite(...args: unknown[]): Font {
    const { sprite, chars, hsep, vsep, ...style } = FROM_SPRITE.read(args);
    const font = new Font();
    font[SET_UP](sprite.name, () => spriteTypeface(sprite[FRAMES], chars, hsep, vsep), style);
    return font;
  }
}

/**
 * A Font from a file in one of the library's packages, which is read when it is first needed.
 * @internal
 */
export function packagedFont(specifier: string, name: string, size: number): Font {
  const font = new Font();
  const style = { size, underline: false, bold: false, italic: false };
  font[SET_UP](name, () => fileTypeface(() => packagedFontFile(specifier)), style);
  return font;
}
