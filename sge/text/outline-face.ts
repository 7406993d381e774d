// Faces from font files.
import type { Face, Line, Style, Typeface } from "./face.js";
import { arimo, cousine, findFonts } from "./find-font.js";
import type { FontFile } from "./font-file.js";
import { loadDefault } from "./packages.js";
import { RepeatCache } from "./repeat-cache.js";
import { clustersOf, directionMark, splitRuns, type FontChoices } from "./runs.js";
import { ShapedLine } from "./shaped-line.js";
import { sizedFont, type SizedFont } from "./sized-font.js";
import { wrap } from "./wrap.js";

/** What a face keeps of lines, and again of paragraphs. They hold their font files, so no shared cache may have them. */
const KEPT_BYTES = 2 ** 19;
/** What a shaped line takes in memory, roughly, and each of its characters. */
const [LINE_BYTES, CHARACTER_BYTES] = [256, 64];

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
  readonly #lines = new RepeatCache<Line>(KEPT_BYTES, (text) => LINE_BYTES + CHARACTER_BYTES * text.length);
  readonly #paragraphs = new RepeatCache<Line[]>(
    KEPT_BYTES,
    (text, lines) => LINE_BYTES * lines.length + CHARACTER_BYTES * text.length,
  );
  readonly #shape = (text: string): Line =>
    new ShapedLine(this.#first, text === "" ? [] : splitRuns(text, this.#fonts));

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
    return this.#lines.get(text, this.#shape);
  }

  wrap(text: string, width: number): Line[] {
    return this.#paragraphs.get(`${width} ${text}`, () => {
      const mark = directionMark(text);
      return wrap(text, width, { words: wordsOf, letters: clustersOf, line: (part) => this.#shape(mark + part) });
    });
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
