// Faces from font files.
import { Budget, Cache } from "../core/cache.js";
import type { Face, Line, Style, Typeface } from "./face.js";
import { arimo, cousine, findFonts } from "./find-font.js";
import type { FontFile } from "./font-file.js";
import { loadDefault } from "./packages.js";
import { clustersOf, directionMark, splitRuns, type FontChoices } from "./runs.js";
import { ShapedLine } from "./shaped-line.js";
import { sizedFont, type SizedFont } from "./sized-font.js";
import { wrap } from "./wrap.js";

/** What a character of a shaped line takes in memory, roughly. */
const CHARACTER_BYTES = 32;

/** The `linebreak` package, which has no types. */
type LineBreaker = new (text: string) => { nextBreak(): { position: number } | null };

/** Unicode has let a line end between a closing quote's space and a bracket since 15.1, which is newer than the package. */
const QUOTE_THEN_BRACKET = /(?<=\S["'»›’”] +)(?=[([{])/;

/** The pieces of a text between the places where Unicode lets a line end. */
function wordsOf(text: string): string[] {
  const breaker = new (loadDefault<LineBreaker>("linebreak"))(text);
  const words = [];
  for (let start = 0, next; (next = breaker.nextBreak()) !== null; start = next.position)
    words.push(text.slice(start, next.position));
  return words.flatMap((word) => word.split(QUOTE_THEN_BRACKET));
}

class OutlineFace implements Face {
  readonly lineSize: number;
  readonly #first: SizedFont;
  readonly #fonts: FontChoices<SizedFont>;
  /** Lines keep their font files alive, so they are kept no longer than the face. */
  readonly #budget = new Budget(2 ** 18);
  readonly #lines = new Cache<string, Line>(this.#budget);
  readonly #paragraphs = new Cache<string, Line[]>(this.#budget);

  constructor(files: FontChoices<FontFile>, style: Style) {
    const fonts = [sizedFont(files(0)!, style)];
    this.#first = fonts[0];
    this.#fonts = (place) => {
      const file = place < fonts.length ? undefined : files(place);
      if (file !== undefined) fonts[place] = sizedFont(file, style);
      return fonts.at(place);
    };
    this.lineSize = this.#first.lineSize;
  }

  line(text: string): Line {
    return this.#lines.get(text) ?? this.#lines.add(text, this.#shape(text), CHARACTER_BYTES * text.length);
  }

  wrap(text: string, width: number): Line[] {
    const key = `${width} ${text}`;
    const kept = this.#paragraphs.get(key);
    if (kept !== undefined) return kept;
    const mark = directionMark(text);
    const lines = wrap(text, width, { words: wordsOf, letters: clustersOf, line: (part) => this.#shape(mark + part) });
    return this.#paragraphs.add(key, lines, CHARACTER_BYTES * (text.length + 4 * lines.length));
  }

  #shape(text: string): Line {
    return new ShapedLine(this.#first, text === "" ? [] : splitRuns(text, this.#fonts));
  }
}

function only(file: FontFile): FontChoices<FontFile> {
  return (place) => (place === 0 ? file : undefined);
}

/** The typeface of a Font without a name: Arimo, with its real bold and italic. */
export const defaultTypeface: Typeface = {
  isBold: false,
  isItalic: false,
  face: (style) => new OutlineFace(only(arimo(style.bold, style.italic)), style),
};

/** The typeface of some font files, of which later ones supply the characters that the first lacks. */
function typefaceOf(files: FontChoices<FontFile>): Typeface {
  return {
    get isBold() {
      return files(0)!.use(({ face }) => face.isBold);
    },
    get isItalic() {
      return files(0)!.use(({ face }) => face.isItalic);
    },
    face: (style) => new OutlineFace(files, style),
  };
}

/** The typeface of one font file, which `load` gives when it is first needed. */
export function fileTypeface(load: () => FontFile): Typeface {
  return typefaceOf((place) => (place === 0 ? load() : undefined));
}

/** The typeface that some names find, or else Cousine; the default if there are no names. Only the first font is read now. */
export function namedTypeface(names: readonly string[], directories: readonly string[]): Typeface {
  if (names.length === 0) return defaultTypeface;
  const search = findFonts(names, directories);
  const first = search.next();
  if (first.done) return fileTypeface(cousine);
  const files = [first.value];
  return typefaceOf((place) => {
    const next = place < files.length ? null : search.next();
    if (next?.done === false) files.push(next.value);
    return files.at(place);
  });
}
