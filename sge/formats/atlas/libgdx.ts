// The .atlas text of libGDX and Spine, in its old form (`xy`, `size`) and its new one (`bounds`, `offsets`).
// It is a list of names, each followed by `key: values` lines: an image's, and then those of its frames.
import { describe } from "../../core/errors.js";
import { packedContents, type AtlasContents, type AtlasFrame, type SliceKey } from "./contents.js";
import type { Placement, Sheet, Sheets } from "./sheet.js";

const LIMIT = 2 ** 28;
const FIELD = /^(\w+)\s*:(.*)$/;

/** A name and its fields. */
class Entry {
  readonly fields = new Map<string, string>();

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  /** Blank lines get lost and added in editors, so a frame is told from a page by having a place. */
  get isFrame(): boolean {
    return this.fields.has("xy") || this.fields.has("bounds");
  }

  readonly error = (problem: string): Error =>
    new Error(`line ${this.line}: ${describe(this.name)} ${problem.replace(/(?<!\.)$/, ".")}`);

  /** A field's numbers, or `undefined` if it is missing. */
  numbers(key: string, count: number): number[] | undefined {
    const text = this.fields.get(key);
    const numbers = text?.split(",").map((part) => Number(part.trim() || NaN));
    if (numbers && !(numbers.length === count && numbers.every((number) => Math.abs(number) <= LIMIT)))
      throw this.error(`must have ${count === 1 ? "a number" : `${count} numbers`} as "${key}", not ${describe(text)}`);
    return numbers;
  }
}

function readEntries(text: string): Entry[] {
  const entries: Entry[] = [];
  text.split("\n").forEach((untrimmed, index) => {
    const line = untrimmed.trim();
    const field = FIELD.exec(line);
    if (field) entries.at(-1)?.fields.set(field[1], field[2].trim());
    else if (line !== "") entries.push(new Entry(line, index + 1));
  });
  return entries;
}

/** The file turns frames counterclockwise, gives their sides as they were, and measures offsets from the bottom. */
function placementOf(entry: Entry, turnsClockwise: boolean): Placement {
  const [x, y, width, height] = entry.numbers("bounds", 4) ?? [
    ...entry.numbers("xy", 2)!,
    ...(entry.numbers("size", 2) ?? []),
  ];
  if (!(width >= 0 && height >= 0)) throw entry.error("has no size");
  const [left, below, fullWidth, fullHeight] = entry.numbers("offsets", 4) ?? [
    ...(entry.numbers("offset", 2) ?? [0, 0]),
    ...(entry.numbers("orig", 2) ?? [0, 0]),
  ];
  const size = fullWidth > 0 && fullHeight > 0 ? { width: fullWidth, height: fullHeight } : { width, height };
  const rotate = entry.fields.get("rotate")?.toLowerCase() ?? "false";
  const degrees = rotate === "true" ? 90 : rotate === "false" ? 0 : entry.numbers("rotate", 1)![0];
  if (degrees % 90 !== 0) throw entry.error(`must be turned by a multiple of 90 degrees, not ${degrees}`);
  const [index] = entry.numbers("index", 1) ?? [-1];
  return {
    name: index < 0 ? entry.name : `${entry.name}_${index}`,
    region: degrees % 180 ? { x, y, width: height, height: width } : { x, y, width, height },
    turn: turnsClockwise ? degrees : -degrees,
    offset: { x: left, y: size.height - below - height },
    size,
    pivot: null,
    error: entry.error,
  };
}

/** A nine-patch's `split` is the width of its left, right, top and bottom edges. */
function ninePatchOf(entry: Entry, { width, height }: AtlasFrame): SliceKey | null {
  const split = entry.numbers("split", 4);
  if (split === undefined) return null;
  const [left, right, top, bottom] = split;
  const center = { x: left, y: top, width: width - left - right, height: height - top - bottom };
  return { frame: 0, x: 0, y: 0, width, height, center, pivot: null };
}

/** free-tex-packer writes this format from a template with fixed values, and against its rule turns frames clockwise. */
function isByFreeTexPacker(entries: readonly Entry[]): boolean {
  return entries.every(({ fields, isFrame }) =>
    isFrame
      ? fields.get("offset") === "0,0" && fields.get("index") === "-1"
      : fields.get("filter") === "Nearest,Nearest" && fields.get("repeat") === "none",
  );
}

/** Whether a text has the fields of this format. */
export function isLibgdxAtlas(text: string): boolean {
  return /^[ \t]*(xy|bounds)[ \t]*:[ \t]*-?\d/m.test(text);
}

/** Reads the text of an .atlas file. */
export function readLibgdxAtlas(file: string, text: string, sheets: Sheets): AtlasContents {
  const frames: AtlasFrame[] = [];
  const slices: { name: string; keys: SliceKey[] }[] = [];
  let sheet: Sheet | undefined;
  const entries = readEntries(text);
  const turnsClockwise = isByFreeTexPacker(entries);
  for (const entry of entries) {
    if (entry.isFrame) {
      if (sheet === undefined) throw entry.error("comes before the name of any image");
      const frame = sheet.frame(placementOf(entry, turnsClockwise));
      const key = ninePatchOf(entry, frame);
      frames.push(frame);
      if (key !== null) slices.push({ name: frame.name, keys: [key] });
    } else {
      const [width, height] = entry.numbers("size", 2) ?? [0, 0];
      const premultiplied = entry.fields.get("pma") === "true";
      sheet = sheets.open(file, { image: entry.name, size: { width, height }, premultiplied, error: entry.error });
    }
  }
  if (frames.length === 0) throw new Error("it has no frame.");
  return { ...packedContents(frames, sheets.paths), slices };
}
