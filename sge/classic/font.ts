import { nameClass } from "../core/classes.js";
import { nullable, required, signature, type Call } from "../core/signature.js";
import { FRAMES, anySprite, type AnySprite } from "../draw/frames.js";
import {
  BaseFont,
  font,
  fontName,
  GAPS,
  LAY_OUT,
  SET_UP,
  STYLE,
  text,
  TEXT_BOX,
  type FontName,
  type FontOptions as StyleOptions,
  type SpriteFontOptions as GlyphOptions,
  type TextBoxOptions,
} from "../text/base-font.js";
import type { Typeface } from "../text/face.js";
import { namedTypeface } from "../text/outline-face.js";
import { characters, spriteTypeface, type Characters } from "../text/sprite-face.js";
import { font_directories, pathsOf } from "./directories.js";
import { ID, orId, TableEntry, tableOf, type Id } from "./tables.js";

/** The optional arguments of a new Font of the flat API. */
export interface FontOptions extends StyleOptions {
  /** The font's key in `game.fonts`. Default: `null`, which makes one from its name. */
  ID?: Id | null;
}

/** Every argument of a new Font of the flat API, by name. */
export interface FontArguments extends FontOptions {
  /**
   * A file in `font_directories`, an installed family, or a list of those, best first. Default: `null`, which is the
   * bundled Arimo.
   */
  name?: FontName | null;
}

/** The optional arguments of the flat API's `Font.from_sprite`. */
export interface SpriteFontOptions extends GlyphOptions {
  /** The font's key in `game.fonts`. Default: `null`, which makes one from the sprite's name. */
  ID?: Id | null;
}

/** Every argument of the flat API's `Font.from_sprite`, by name. */
export interface SpriteFontArguments extends SpriteFontOptions {
  /** The sprite whose frames are the characters, or its id. */
  sprite: AnySprite | Id;
  /** The characters in frame order, or a map from each to its frame. `null` stands for all that are not listed. */
  chars: Characters;
}

/** Every argument of `get_size`, by name. */
export interface TextSizeArguments extends TextBoxOptions {
  /** The text to measure. A number is taken as its digits. */
  text: string | number;
}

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

const NEW = signature<FontArguments>("Font")(nullable("name", fontName), ID, ...STYLE);
const FROM_SPRITE = signature<SpriteFontArguments>("Font.from_sprite")(
  required("sprite", orId("sprites", anySprite<AnySprite>)),
  required("chars", characters),
  ID,
  ...GAPS,
  ...STYLE,
);
const GET_SIZE = signature<TextSizeArguments>("get_size")(required("text", text), ...TEXT_BOX);

/** The first two parameters of everything that draws text in the flat API. */
export const FONT_AND_TEXT = [required("font", orId("fonts", font)), required("text", text)] as const;

function findTypeface(names: readonly string[]): Typeface {
  const lookalikes = (name: string): string[] => LOOKALIKES.find((group) => group.includes(name.toLowerCase())) ?? [];
  return namedTypeface(
    names.flatMap((name) => [name, ...lookalikes(name)]),
    pathsOf(font_directories),
  );
}

/** A font, as in SGE 0.9.1: a file in `font_directories`, a family that is installed, or the frames of a sprite. */
export class Font extends BaseFont {
  static {
    nameClass(this, "Font");
  }

  #entry: TableEntry<Font> | undefined;

  /** Makes a font. Without a name it is the bundled Arimo; if the name finds no font, the monospaced Cousine. */
  constructor(name?: FontName | null, options?: FontOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super(true);
    this.__init__(...args);
  }

  /** Sets the font up from the constructor's arguments. A subclass may override it, as in Python. */
  override __init__(...args: unknown[]): void {
    const { name, ID, ...style } = NEW.read(args);
    this[SET_UP](name, findTypeface, style);
    this.#entry?.leave();
    this.#entry = new TableEntry<Font>("fonts", this, ID, [name ?? []].flat().join(","));
  }

  /** Makes a font whose characters are the frames of a sprite, scaled to `size` and multiplied by the text's colour. */
  static from_sprite(sprite: AnySprite | Id, chars: Characters, options?: SpriteFontOptions): Font;
  static from_sprite(...args: Call<typeof FROM_SPRITE>): Font;
  static from_sprite(...args: unknown[]): Font {
    const { sprite, chars, ID, hsep, vsep, ...style } = FROM_SPRITE.read(args);
    const made = new Font({ ID: ID ?? tableOf("fonts").freeId(sprite.name) });
    made[SET_UP](sprite.name, () => spriteTypeface(sprite[FRAMES], chars, hsep, vsep), style);
    return made;
  }

  /** The font's key in `game.fonts`. */
  get id(): Id {
    return (this.#entry ??= new TableEntry<Font>("fonts", this, null)).id;
  }

  /** Gives the width and height that `draw_text` gives a text, in pixels. */
  get_size(text: string, options?: TextBoxOptions): [number, number];
  get_size(...args: Call<typeof GET_SIZE>): [number, number];
  get_size(...args: unknown[]): [number, number] {
    const { text, width, height } = GET_SIZE.read(args);
    const block = this[LAY_OUT](text, width, height);
    return [block.width, block.height];
  }

  /** Frees the font's id. Whatever still holds the font can go on using it. */
  destroy(): void {
    this.#entry?.leave();
  }
}
