// What the names of an atlas's frames say about them.
import { IMAGE_EXTENSIONS } from "../../image/codecs.js";

/** The extensions of files that packers take, which they leave in the names. */
const SOURCE_EXTENSIONS = new Set([...IMAGE_EXTENSIONS, "psd", "tif", "tiff", "swf"]);

/** A frame's name in parts: `walk_03.png` is `walk` and 3, as are `walk/0003` and `walk (3)`. */
export interface NumberedName {
  readonly stem: string;
  readonly number: number | null;
}

/** The place at which the last characters of a text that all match a pattern start. */
function startOfLast(text: string, pattern: RegExp): number {
  let start = text.length;
  while (start > 0 && pattern.test(text[start - 1])) start--;
  return start;
}

/** Splits a name before the number that ends it, leaving out any extension. */
export function splitNumber(name: string): NumberedName {
  const dot = name.lastIndexOf(".");
  const bare = dot >= 0 && SOURCE_EXTENSIONS.has(name.slice(dot + 1).toLowerCase()) ? name.slice(0, dot) : name;
  const open = bare.replace(/ ?\((\d{1,9})\)$/, " $1");
  const digits = startOfLast(open, /\d/);
  if (digits === open.length) return { stem: bare, number: null };
  const before = open.slice(0, digits);
  return { stem: before.slice(0, startOfLast(before, /[-_ ./#]/)), number: Number(open.slice(digits)) };
}

/** Items by a key, both in the order in which they come. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/**
 * The series among some frames, by their stems: two or more frames that differ only in a last number, in numeric
 * order, or that have the very same name.
 */
export function findSeries(
  indexes: readonly number[],
  names: readonly string[],
): { name: string; indexes: number[] }[] {
  const parts = indexes.map((index) => ({ index, ...splitNumber(names[index]) }));
  return [...groupBy(parts, ({ index, stem, number }) => (number === null ? `=${names[index]}` : `#${stem}`)).values()]
    .filter((members) => members.length > 1)
    .map((members) => ({
      name: members[0].stem,
      indexes: members.sort((a, b) => (a.number ?? 0) - (b.number ?? 0)).map(({ index }) => index),
    }));
}

/** The names with ` (2)`, ` (3)` and so on after those that came before. */
export function distinguish(names: readonly string[]): string[] {
  const taken = new Set(names);
  const copies = new Map<string, number>();
  return names.map((name) => {
    let copy = (copies.get(name) ?? 0) + 1;
    while (copy > 1 && taken.has(`${name} (${copy})`)) copy++;
    copies.set(name, copy);
    return copy === 1 ? name : `${name} (${copy})`;
  });
}
