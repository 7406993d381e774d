import { nullable, required, Signature, type Args, type Options } from "../core/signature.js";
import { FRAMES, hasFrames, type HasFrames } from "../draw/frames.js";
import {
  BaseFont,
  font,
  fontName,
  GAPS,
  GLYPHS,
  LAY_OUT,
  SET_TYPEFACE,
  STYLE,
  text,
  TEXT_BOX,
  type FontName,
} from "../text/base-font.js";
import { findFont } from "../text/font-file.js";
import { outlineTypeface } from "../text/outline-face.js";
import { spriteTypeface, type Characters } from "../text/sprite-face.js";
import { font_directories, pathsOf } from "./directories.js";
import { ID, orId, tableOf, type Id } from "./tables.js";

/** Families that stand in for one another, most of them with the same metrics. */
const LOOKALIKES = [
  ["liberation serif", "tinos", "times new roman", "nimbus roman no9 l", "nimbus roman", "freeserif", "dejavu serif"],
  ["liberation sans", "arimo", "arial", "nimbus sans l", "freesans", "dejavu sans"],
  ["liberation sans narrow", "arial narrow"],
  [
    "liberation mono",
    "cousine",
    "courier new",
    "courier",
    "nimbus mono l",
    "freemono",
    "texgyrecursor",
    "courier prime",
    "dejavu sans mono",
  ],
];

const NEW = new Signature("Font", nullable("name", fontName), ID, ...STYLE);
const FROM_SPRITE = new Signature(
  "Font.from_sprite",
  required("sprite", orId("sprites", hasFrames<HasFrames>)),
  GLYPHS[1],
  ID,
  ...GAPS,
  ...STYLE,
);
const GET_SIZE = new Signature("get_size", required("text", text), ...TEXT_BOX);

/** The first two parameters of everything that draws text in the flat API. */
export const FONT_AND_TEXT = [required("font", orId("fonts", font)), required("text", text)] as const;

/** A font, as in SGE 0.9.1: a file in `font_directories`, an installed family, or else the bundled Arimo. */
export class Font extends BaseFont {
  readonly #table = tableOf<Font>("fonts");
  readonly #id: Id;

  constructor(name?: FontName | null, options?: Options<typeof NEW>);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    const [name, id, size, underline, bold, italic] = NEW.read(args);
    const names = [name ?? []].flat();
    const choices = names.flatMap((one) => [
      one,
      ...(LOOKALIKES.find((group) => group.includes(one.toLowerCase())) ?? []),
    ]);
    super(name, outlineTypeface(findFont(choices, pathsOf(font_directories))), { size, underline, bold, italic }, true);
    this.#id = this.#table.enter(this, id, names.join(","));
  }

  /** A font whose characters are the frames of a sprite, scaled to `size` and multiplied by the text's colour. */
  static from_sprite(sprite: HasFrames | Id, chars: Characters, options?: Options<typeof FROM_SPRITE>): Font;
  static from_sprite(...args: Args<typeof FROM_SPRITE>): Font;
  static from_sprite(...args: unknown[]): Font {
    const [sprite, chars, id, hsep, vsep, size, underline, bold, italic] = FROM_SPRITE.read(args);
    const made = new Font({ ID: id ?? tableOf("fonts").freeId(sprite.name), size, underline, bold, italic });
    made[SET_TYPEFACE](sprite.name, spriteTypeface(sprite[FRAMES], chars, hsep, vsep));
    return made;
  }

  /** Its key in `game.fonts`. */
  get id(): Id {
    return this.#id;
  }

  /** The width and height that `draw_text` gives a text. */
  get_size(text: string, options?: Options<typeof GET_SIZE>): [number, number];
  get_size(...args: Args<typeof GET_SIZE>): [number, number];
  get_size(...args: unknown[]): [number, number] {
    const { width, height } = this[LAY_OUT](...GET_SIZE.read(args));
    return [width, height];
  }

  /** Frees its id. Whatever still holds the font can go on using it. */
  destroy(): void {
    this.#table.leave(this, this.#id);
  }
}
