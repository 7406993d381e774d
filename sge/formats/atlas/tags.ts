// Aseprite's tags as animations. In an exported sheet a tag still counts the frames of its source file, though the
// export may have left frames out, split layers or tags, or joined files. The frames' names tell which it did.
import { warnOnce } from "../../core/warnings.js";
import { checkSize } from "../../draw/surface.js";
import type { Tag } from "../../image/aseprite/document.js";
import type { AtlasAnimation } from "./contents.js";
import { groupBy, splitNumber } from "./names.js";

/** The animation of a tag's frames. With a `repeat`, each leg of a ping-pong counts once, and the animation then ends. */
export function playTag({ name, direction, repeat }: Tag, indexes: () => readonly number[]): AtlasAnimation {
  const frames = (): number[] => {
    const forward = indexes();
    const { length } = forward;
    const bounces = direction.startsWith("pingpong") && length > 1;
    const cycle = bounces ? 2 * length - 2 : length;
    const steps = repeat === 0 ? cycle : bounces ? repeat * (length - 1) + 1 : repeat * length;
    checkSize(1, 1, steps);
    return Array.from({ length: steps }, (_, step) => {
      const along = step % cycle < length ? step % cycle : cycle - (step % cycle);
      return forward[direction.endsWith("reverse") ? length - 1 - along : along];
    });
  };
  return { name, frames, loop: repeat === 0 };
}

/** The whole numbers from one up to, and without, another. */
export function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i);
}

/** Frames that follow each other in the sheet, with one stem and rising numbers. */
interface Run {
  readonly stem: string;
  /** The index of the first. */
  readonly start: number;
  readonly numbers: number[];
}

/** A tag and where its frames are in the sheet: from `start` up to `end`. */
interface Located {
  readonly tag: Tag;
  readonly start: number;
  readonly end: number;
}

/** Aseprite names a frame `{title} ({layer}) #{tag} {frame}.{extension}`, with only the parts that it needs. */
const DEFAULT_NAME = /\.(ase|aseprite)$/i;

function findRuns(names: readonly string[]): Run[] {
  const runs: Run[] = [];
  names.forEach((name, index) => {
    const { stem, number } = splitNumber(name);
    const last = runs.at(-1);
    if (last?.stem === stem && number !== null && number > last.numbers.at(-1)!) last.numbers.push(number);
    else runs.push({ stem, start: index, numbers: [number ?? 0] });
  });
  return runs;
}

/** The index in the sheet of a run's first frame whose number is at least `number`. */
function seek({ start, numbers }: Run, number: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < number) low = middle + 1;
    else high = middle;
  }
  return start + low;
}

/** `base` is the number that the names give to the source's first frame. */
function locateInRun(tag: Tag, run: Run, base: number): Located {
  return { tag, start: seek(run, tag.from + base), end: seek(run, tag.to + base + 1) };
}

/** Aseprite lists a file's tags by their first frame, the longer first, so a tag out of that order is another file's. */
function beginsFile(tag: Tag, before: Tag | undefined): boolean {
  return before !== undefined && (tag.from < before.from || (tag.from === before.from && tag.to >= before.to));
}

/** For each tag, the run whose stem ends with its name, as after `--split-tags` or with `{tag}` in the names. */
function findNamedRuns(tags: readonly Tag[], runs: readonly Run[]): Map<Tag, Run> {
  const waiting = groupBy([...tags].reverse(), (tag) => tag.name);
  const named = new Map<Tag, Run>();
  for (const run of runs) {
    const starts = [0, ...Array.from(run.stem.matchAll(/[^\p{L}\p{N}]/gu), ({ index }) => index + 1).slice(-16)];
    const sameName = starts.map((start) => waiting.get(run.stem.slice(start))).find((list) => list?.length);
    const tag = sameName?.at(-1);
    if (tag !== undefined && run.numbers.length <= tag.to - tag.from + 1) named.set(sameName!.pop()!, run);
  }
  return named;
}

/** A tag without frames of its own name has those of the tags inside it. */
function locateByName(tags: readonly Tag[], named: ReadonlyMap<Tag, Run>): Located[] {
  return tags.map((tag, place) => {
    const runs = named.has(tag) ? [named.get(tag)!] : [];
    for (let i = place + 1; !named.has(tag) && tags[i]?.to <= tag.to && !beginsFile(tags[i], tags[i - 1]); i++)
      if (named.has(tags[i])) runs.push(named.get(tags[i])!);
    const last = runs.at(-1);
    return { tag, start: runs[0]?.start ?? 0, end: last ? last.start + last.numbers.length : 0 };
  });
}

/** The runs of one source file: one for each layer, if they were split. */
interface Source {
  readonly title: string;
  readonly runs: readonly Run[];
  readonly lastNumber: number;
}

/** Hands the tags to the source files in order; `null` if some tag fits none. */
function locateInFiles(tags: readonly Tag[], sources: readonly Source[], base: number, file: string): Located[] | null {
  const located: Located[] = [];
  const tagged = new Set<Source>();
  let place = 0;
  for (const [i, tag] of tags.entries()) {
    if (sources.length > 1) {
      if (beginsFile(tag, tags[i - 1])) place++;
      const isTitled = (source: Source | undefined): boolean => !!source && tag.name.startsWith(source.title);
      if (!isTitled(sources[place]) && isTitled(sources[place + 1])) place++;
      while (place < sources.length && tag.to + base > sources[place].lastNumber) place++;
      if (place >= sources.length) return null;
    }
    const { title, runs } = sources[place];
    tagged.add(sources[place]);
    runs.forEach((run, layer) => {
      const name = layer === 0 ? tag.name : tag.name + run.stem.slice(title.length);
      located.push(locateInRun({ ...tag, name }, run, base));
    });
  }
  if (sources.some((source) => !tagged.has(source) && source.lastNumber > base))
    warnOnce(
      `"${file}" joins several files and does not say whose each tag is, so the first that fits is taken: export with --tagname-format "{title}-{tag}".`,
    );
  return located;
}

function findSources(runs: readonly Run[], hasDefaultNames: boolean): Source[] {
  const titleOf = ({ stem }: Run): string => (hasDefaultNames ? stem.replace(/ \([^()]*\)$/, "") : stem);
  return Array.from(groupBy(runs, titleOf), ([title, own]) => ({
    title,
    runs: own,
    lastNumber: own.reduce((most, run) => Math.max(most, run.numbers.at(-1)!), 0),
  }));
}

/** Names count from 1 with `{frame1}`. That shows when no frame is numbered 0 and the tags do not reach the last. */
function firstNumber(runs: readonly Run[], tags: readonly Tag[], hasDefaultNames: boolean): number {
  if (runs.some(({ numbers }) => numbers[0] === 0) || !runs.some(({ numbers }) => numbers[0] === 1)) return 0;
  const lastTagged = tags.reduce((most, tag) => Math.max(most, tag.to), 0);
  const lastNumber = runs.reduce((most, run) => Math.max(most, run.numbers.at(-1)!), 0);
  return +(hasDefaultNames ? lastTagged === lastNumber - 1 : lastTagged < lastNumber);
}

function locate(tags: readonly Tag[], names: readonly string[], file: string): Located[] {
  const byPosition = tags.map((tag) => ({ tag, start: tag.from, end: tag.to + 1 }));
  const allFit = tags.every(({ to }) => to < names.length);
  const runs = findRuns(names);
  const hasDefaultNames = names.every((name) => DEFAULT_NAME.test(name));
  const named = findNamedRuns(tags, runs);
  const isInPlace = ([{ from, to }, { start, numbers }]: [Tag, Run]): boolean =>
    start >= from && start + numbers.length <= to + 1;
  if (allFit && named.size > 0 && [...named].every(isInPlace) && named.size === runs.length) return byPosition;
  const splitsTags = named.size > 0 && (runs.length === 1 || runs.some(({ stem }) => stem.includes("#")));
  if (splitsTags && (!allFit || named.size === runs.length)) return locateByName(tags, named);

  const restarts = tags.some((tag, i) => beginsFile(tag, tags[i - 1]));
  const hasNumbers = runs.length < names.length || names.every((name) => splitNumber(name).number !== null);
  const sources = findSources(runs, hasDefaultNames);
  const [{ numbers }] = runs;
  const hasGaps = runs.length === 1 && numbers.at(-1)! - numbers[0] >= numbers.length;
  const isSuspect =
    hasDefaultNames || !allFit || hasGaps || (restarts && sources.length > 1 && ![...named].some(isInPlace));
  const isOneCustomFile = sources.length === 1 && runs.length > 1 && !hasDefaultNames;
  if (hasNumbers && isSuspect && !isOneCustomFile) {
    const inFiles = locateInFiles(tags, sources, firstNumber(runs, tags, hasDefaultNames), file);
    const found = inFiles?.filter(({ start, end }) => end > start).length ?? 0;
    if (found > 0 && (hasDefaultNames || !allFit || found === tags.length)) return inFiles!;
  }
  return named.size > 0 && !(allFit && [...named].every(isInPlace)) ? locateByName(tags, named) : byPosition;
}

/**
 * The animations of an exported sheet's tags. A tag none of whose frames was exported is left out. `outOfRange` makes
 * the error for a tag that fits the frames in no way.
 */
export function playExportedTags(
  tags: readonly Tag[],
  names: readonly string[],
  file: string,
  outOfRange: (tag: Tag) => Error,
): AtlasAnimation[] {
  if (tags.length === 0) return [];
  return locate(tags, names, file).flatMap(({ tag, start, end }) => {
    if (end > names.length) throw outOfRange(tag);
    return end > start ? [playTag(tag, () => range(start, end))] : [];
  });
}

/** Gives the index in the sheet at which a frame of the source file is, or would be if it had been exported. */
export function sourceFrameFinder(names: readonly string[]): (frame: number) => number {
  const runs = findRuns(names);
  const isNumbered = runs.length === 1 && DEFAULT_NAME.test(names[0]);
  return (frame) => (isNumbered ? seek(runs[0], frame) : frame);
}
