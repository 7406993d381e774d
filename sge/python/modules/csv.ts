// Python's `csv`, in Excel's dialects. Our own, because it must take lines one at a time from any iterable, as Python's does.
import type { Dynamic } from "../../core/dynamic.js";
import { Dict } from "../dict.js";
import { ValueError } from "../exceptions.js";
import { iterate, lazy, list } from "../iteration.js";
import { str } from "../text.js";
import { byName, type Optional } from "../values.js";

/** A value of `quoting`: only fields that need quotes get them. */
export const QUOTE_MINIMAL = 0;
/** A value of `quoting`: every field is quoted. */
export const QUOTE_ALL = 1;
/** A value of `quoting`: fields without quotes are numbers. */
export const QUOTE_NONNUMERIC = 2;

/** How a file sets its fields apart. */
export interface FormatOptions {
  /** `"excel"`, `"excel-tab"` or `"unix"`. Default: `"excel"`. */
  dialect: string;
  /** What stands between fields. Default: a comma. */
  delimiter: string;
  /** What stands around a field that holds special characters. Default: `"`. */
  quotechar: string;
  /** Which fields are quoted. Default: `QUOTE_MINIMAL`. */
  quoting: number;
  /** Whether spaces at the start of a field are dropped. Default: `false`. */
  skipinitialspace: boolean;
  /** What a written row ends with. Default: `"\r\n"`. */
  lineterminator: string;
}

/** The optional arguments of `DictReader` and `DictWriter`. */
export interface DictOptions extends FormatOptions {
  /** The names of the columns. Default: for a reader, those in the first row. */
  fieldnames: Iterable<string> | null;
  /** The value of a column that a row lacks. Default: `null` in reading, and nothing in writing. */
  restval: unknown;
}

const DIALECTS = new Map<string, Partial<FormatOptions>>([
  ["excel", {}],
  ["excel-tab", { delimiter: "\t" }],
  ["unix", { quoting: QUOTE_ALL, lineterminator: "\n" }],
]);
const FORMAT = ["dialect", "delimiter", "quotechar", "quoting", "skipinitialspace", "lineterminator"] as const;

function formatOf(args: Optional<FormatOptions>): FormatOptions {
  const [dialect = "excel", ...values] = byName(args, ...FORMAT);
  if (!DIALECTS.has(dialect)) throw new ValueError(`unknown dialect '${dialect}'`);
  const given = values.flatMap((value, i) => (value === undefined ? [] : [[FORMAT[i + 1], value]]));
  const excel = {
    delimiter: ",",
    quotechar: '"',
    quoting: QUOTE_MINIMAL,
    skipinitialspace: false,
    lineterminator: "\r\n",
  };
  return { dialect, ...excel, ...DIALECTS.get(dialect), ...(Object.fromEntries(given) as object) };
}

function* rowsOf(lines: Iterable<string>, format: FormatOptions): Generator<Dynamic[], void> {
  const { delimiter, quotechar, quoting, skipinitialspace } = format;
  let [row, field, wasQuoted, inQuotes]: [Dynamic[], string, boolean, boolean] = [[], "", false, false];
  const endField = (): void => {
    row.push(quoting === QUOTE_NONNUMERIC && !wasQuoted && field !== "" ? Number(field) : field);
    [field, wasQuoted] = ["", false];
  };
  for (const line of lines) {
    for (let at = 0; at < line.length; at++) {
      const character = line[at];
      const isFirst = field === "" && !wasQuoted;
      if (inQuotes && character === quotechar && line[at + 1] !== quotechar) inQuotes = false;
      else if (inQuotes) field += character === quotechar ? line[++at] : character;
      else if (character === "\r" || character === "\n") break;
      else if (character === quotechar && isFirst) inQuotes = wasQuoted = true;
      else if (character === delimiter) endField();
      else if (!(skipinitialspace && isFirst && character === " ")) field += character;
    }
    if (inQuotes) continue;
    if (row.length > 0 || field !== "" || wasQuoted) endField();
    yield row;
    row = [];
  }
  if (inQuotes) yield [...row, field];
}

/** The rows of a file, or of any other lines, each a list of strings. */
export function reader(lines: Dynamic, ...args: Optional<FormatOptions>): IterableIterator<Dynamic> {
  return lazy(rowsOf(iterate(lines) as Iterable<string>, formatOf(args)));
}

/** Writes rows to a file. */
export interface Writer {
  /** Writes one row. */
  writerow(row: Dynamic): void;
  /** Writes several. */
  writerows(rows: Dynamic): void;
}

/** A writer of rows, each a list of values, to a file that was opened with `newline=""`. */
export function writer(file: Dynamic, ...args: Optional<FormatOptions>): Writer {
  const { delimiter, quotechar, quoting, lineterminator } = formatOf(args);
  const fieldOf = (value: unknown, _: number, row: readonly unknown[]): string => {
    const text = value === null ? "" : str(value);
    const needsQuotes = [delimiter, quotechar, "\r", "\n"].some((special) => text.includes(special));
    const isAsked = quoting === QUOTE_ALL || (quoting === QUOTE_NONNUMERIC && typeof value !== "number");
    if (!needsQuotes && !isAsked && (text !== "" || row.length > 1)) return text;
    return quotechar + text.split(quotechar).join(quotechar + quotechar) + quotechar;
  };
  const writerow = (row: Dynamic): void => void file.write(list(row).map(fieldOf).join(delimiter) + lineterminator);
  return { writerow, writerows: (rows) => list(rows).forEach((row) => writerow(row)) };
}

/** Takes the columns' names and the filler out of some arguments, and leaves the format. */
function splitOptions(args: Optional<DictOptions>): [string[] | null, unknown, Partial<FormatOptions>] {
  const [fieldnames, restval, ...format] = byName(args, "fieldnames", "restval", ...FORMAT);
  const options = Object.fromEntries(FORMAT.map((name, i) => [name, format[i]]));
  return [fieldnames ? list(fieldnames) : null, restval, options];
}

/** The rows of a file, each a dict by the names of the columns. Fields beyond those are a list under `None`. */
export function DictReader(
  lines: Dynamic,
  ...args: Optional<DictOptions>
): IterableIterator<Dynamic> & { fieldnames: Dynamic } {
  const [given, restval = null, format] = splitOptions(args);
  const rows = reader(lines, format);
  const fieldnames = given ?? (rows.next().value as string[] | undefined) ?? null;
  function* dicts(): Generator<Dict, void> {
    for (const row of rows as Iterable<unknown[]>) {
      if (row.length === 0) continue;
      const entries = new Dict(
        fieldnames!.map((name, i): [unknown, unknown] => [name, i < row.length ? row[i] : restval]),
      );
      yield row.length > fieldnames!.length ? entries.set(null, row.slice(fieldnames!.length)) : entries;
    }
  }
  return Object.assign(lazy(dicts()), { fieldnames });
}

/** A writer of rows that are dicts, by the names of the columns. */
export function DictWriter(file: Dynamic, ...args: Optional<DictOptions>): Writer & { writeheader(): void } {
  const [fieldnames, restval = "", format] = splitOptions(args);
  if (fieldnames === null) throw new TypeError("DictWriter() missing 1 required argument: 'fieldnames'");
  const plain = writer(file, format);
  const writerow = (row: Map<string, unknown>): void => {
    const stray = [...row.keys()].find((name) => !fieldnames.includes(name));
    if (stray !== undefined) throw new ValueError(`dict contains fields not in fieldnames: '${stray}'`);
    plain.writerow(fieldnames.map((name) => (row.has(name) ? row.get(name) : restval)));
  };
  return {
    writerow,
    writerows: (rows) => list(rows).forEach((row) => writerow(row)),
    writeheader: () => plain.writerow(fieldnames),
  };
}
