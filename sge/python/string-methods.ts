// The methods of `str` and `bytes`, as functions of their receiver. Any other receiver's own method is called.
import type { Dynamic } from "../core/dynamic.js";
import { decodeBytes, encodeText } from "./codecs.js";
import { bool } from "./comparison.js";
import { Dict } from "./dict.js";
import { TypeError, ValueError } from "./exceptions.js";
import { fillTemplate } from "./format.js";
import { len } from "./items.js";
import { list } from "./iteration.js";
import { around, found, needText, search, SPACE, type Stretch, stretchOf, stringMethod } from "./strings.js";
import { chr, ord } from "./text.js";
import { byName, callMethod, kindOf, type Optional, takeKeywords, tuple, whole } from "./values.js";

const ALL_SPACE = new RegExp(`^[${SPACE}]+$`);
const WORD = new RegExp(`[^${SPACE}]+`, "g");
const BREAKS = "\\n-\\r\\x1c-\\x1e\\x85\\u2028\\u2029";
const LINE = new RegExp(`([^${BREAKS}]*)(\\r\\n|[${BREAKS}]|$)`, "g");

/** The separator and the most splits, by position or by name. */
type SplitOptions = Optional<{ sep: string; maxsplit: number }>;

function splitText(text: string, args: SplitOptions): string[] {
  const [separator, most = -1] = byName(args, "sep", "maxsplit");
  if (separator == null) {
    const words = [...text.matchAll(WORD)];
    if (most < 0 || words.length <= most) return words.map(([word]) => word);
    return [...words.slice(0, most).map(([word]) => word), text.slice(words[most].index)];
  }
  if (needText(separator) === "") throw new ValueError("empty separator");
  const parts = text.split(separator);
  return most < 0 || parts.length <= most ? parts : [...parts.slice(0, most), parts.slice(most).join(separator)];
}

const mirror = (text: string): string => Array.from(text).reverse().join("");

/** The parts between separators, or between runs of white space, after at most `maxsplit` cuts. */
export const split = stringMethod("split", (text, ...args: SplitOptions) => splitText(text, args));

/** As `split`, cutting from the right. */
export const rsplit = stringMethod("rsplit", (text, ...args: SplitOptions) => {
  const [separator, most] = byName(args, "sep", "maxsplit");
  return splitText(mirror(text), [separator && mirror(separator), most])
    .map(mirror)
    .reverse();
});

/** The lines, without their ends unless `keepends` is true. */
export const splitlines = stringMethod("splitlines", (text, ...args: Optional<{ keepends: boolean }>) => {
  const part = bool(byName(args, "keepends")[0]) ? 0 : 1;
  return [...text.matchAll(LINE)].filter(([line]) => line !== "").map((match) => match[part]);
});

/** An iterable's strings with the receiver between them. */
export const join = stringMethod("join", (separator, items: unknown) => {
  const parts = list(items);
  const wrong = parts.findIndex((part) => typeof part !== "string");
  if (wrong >= 0) throw new TypeError(`sequence item ${wrong}: expected str instance, ${kindOf(parts[wrong])} found`);
  return parts.join(separator);
});

function trim(text: string, characters: string | null | undefined, left: boolean, right: boolean): string {
  const points = Array.from(text);
  const goes = (point: string): boolean => (characters == null ? ALL_SPACE.test(point) : characters.includes(point));
  let [start, end] = [0, points.length];
  while (left && start < end && goes(points[start])) start++;
  while (right && end > start && goes(points[end - 1])) end--;
  return points.slice(start, end).join("");
}

/** Without white space, or any of `characters`, at either end. */
export const strip = stringMethod("strip", (text, characters?: string | null) => trim(text, characters, true, true));
/** Without white space, or any of `characters`, at the start. */
export const lstrip = stringMethod("lstrip", (text, characters?: string | null) => trim(text, characters, true, false));
/** Without white space, or any of `characters`, at the end. */
export const rstrip = stringMethod("rstrip", (text, characters?: string | null) => trim(text, characters, false, true));

/** With every `old`, or the first `count` of them, replaced. */
export const replace = stringMethod("replace", (text, old: string, fresh: string, count: number = -1) => {
  const parts = around(text, old);
  if (count < 0 || count >= parts.length - 1) return parts.join(needText(fresh));
  return parts.slice(0, count + 1).join(fresh) + old + parts.slice(count + 1).join(old);
});

/** Where a part first is, or -1. */
export const find = stringMethod("find", (text, part: string, ...stretch: Stretch) =>
  search(text, part, stretch, "indexOf"),
);
/** Where a part last is, or -1. */
export const rfind = stringMethod("rfind", (text, part: string, ...stretch: Stretch) =>
  search(text, part, stretch, "lastIndexOf"),
);
/** Where a part last is, or else it raises `ValueError`. */
export const rindex = stringMethod("rindex", (text, part: string, ...stretch: Stretch) =>
  found(search(text, part, stretch, "lastIndexOf")),
);

function hasEnd(method: "startsWith" | "endsWith") {
  return (text: string, ends: string | readonly string[], ...stretch: Stretch): boolean => {
    const within = stretchOf(text, stretch)?.[0];
    return (Array.isArray(ends) ? ends : [ends]).some((end) => within?.[method](needText(end)));
  };
}

/** Whether it starts with a string, or with any of a tuple of them. */
export const startswith = stringMethod("startswith", hasEnd("startsWith"));
/** Whether it ends with a string, or with any of a tuple of them. */
export const endswith = stringMethod("endswith", hasEnd("endsWith"));

function cutAt(text: string, separator: string, at: number): [string, string, string] | null {
  if (separator === "") throw new ValueError("empty separator");
  return at < 0 ? null : tuple(text.slice(0, at), separator, text.slice(at + separator.length));
}

/** What is before the first separator, the separator, and what is after it. */
export const partition = stringMethod(
  "partition",
  (text, separator: string) => cutAt(text, separator, text.indexOf(separator)) ?? tuple(text, "", ""),
);
/** What is before the last separator, the separator, and what is after it. */
export const rpartition = stringMethod(
  "rpartition",
  (text, separator: string) => cutAt(text, separator, text.lastIndexOf(separator)) ?? tuple("", "", text),
);
/** Without a prefix, if it has that. */
export const removeprefix = stringMethod("removeprefix", (text, prefix: string) =>
  text.startsWith(prefix) ? text.slice(prefix.length) : text,
);
/** Without a suffix, if it has that. */
export const removesuffix = stringMethod("removesuffix", (text, suffix: string) =>
  text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
);

function capital(word: string): string {
  const [first = "", ...rest] = word;
  const [head = "", ...tail] = first.toUpperCase();
  return head + [...tail, ...rest].join("").toLowerCase();
}

const titleCase = (text: string): string => text.replace(/\p{Cased}+/gu, capital);

/** In lower case. */
export const lower = stringMethod("lower", (text) => text.toLowerCase());
/** In upper case. */
export const upper = stringMethod("upper", (text) => text.toUpperCase());
/** In a lower case that suits comparing, where `ß` is `ss`. */
export const casefold = stringMethod("casefold", (text) => text.toUpperCase().toLowerCase().replaceAll("ς", "σ"));
/** With a capital at the start of each run of letters, and the rest in lower case. */
export const title = stringMethod("title", titleCase);
/** With a capital first, and the rest in lower case. */
export const capitalize = stringMethod("capitalize", capital);
/** With upper and lower case swapped. */
export const swapcase = stringMethod("swapcase", (text) =>
  text.replace(/(\p{Uppercase})|\p{Lowercase}/gu, (letter, big) => (big ? letter.toLowerCase() : letter.toUpperCase())),
);

const roomIn = (text: string, width: number): number => Math.max(0, whole(width) - len(text));

/** Padded on the right to a width. */
export const ljust = stringMethod(
  "ljust",
  (text, width: number, fill: string = " ") => text + fill.repeat(roomIn(text, width)),
);
/** Padded on the left to a width. */
export const rjust = stringMethod(
  "rjust",
  (text, width: number, fill: string = " ") => fill.repeat(roomIn(text, width)) + text,
);
/** Padded on both sides to a width. */
export const center = stringMethod("center", (text, width: number, fill: string = " ") => {
  const room = roomIn(text, width);
  const before = (room >> 1) + (room & width & 1);
  return fill.repeat(before) + text + fill.repeat(room - before);
});
/** Padded with zeros, after any sign, to a width. */
export const zfill = stringMethod("zfill", (text, width: number) =>
  text.replace(/^[-+]?/, (sign) => sign + "0".repeat(roomIn(text, width))),
);
/** With spaces in place of tabs, up to the next multiple of `tabsize`, by default 8. */
export const expandtabs = stringMethod("expandtabs", (text, ...args: Optional<{ tabsize: number }>) => {
  const [size = 8] = byName(args, "tabsize");
  return text.replace(/([^\t\n\r]*)(\t?)/g, (_, run: string, tab: string) =>
    tab && size > 0 ? run + " ".repeat(size - (len(run) % size)) : run,
  );
});
/** With characters swapped or dropped by a table from `str.maketrans`. */
export const translate = stringMethod("translate", (text, table: Map<number, string | number | null>) =>
  text.replace(/./gsu, (character) => {
    const swapped = table.has(ord(character)) ? table.get(ord(character)) : character;
    return typeof swapped === "number" ? chr(swapped) : (swapped ?? "");
  }),
);

/** A template with its `{}` fields filled. The built-in `format` is `fmt`. */
export const format = stringMethod("format", (template, ...args: unknown[]) => {
  const named = new Dict(takeKeywords(args));
  return fillTemplate(template, args, named);
});
/** A template with its named fields filled from a mapping. */
export const format_map = stringMethod("format_map", (template, named: unknown) => fillTemplate(template, [], named));

/** Text as bytes, by default in UTF-8. */
export const encode = stringMethod("encode", (text, ...args: Optional<{ encoding: string; errors: string }>) => {
  const [encoding, errors] = byName(args, "encoding", "errors");
  return encodeText(text, encoding, errors);
});

/** Bytes as text, by default from UTF-8. */
export function decode(receiver: unknown, ...args: Dynamic[]): Dynamic {
  if (!(receiver instanceof Uint8Array)) return callMethod(receiver, "decode", args);
  const [encoding, errors] = byName(args, "encoding", "errors");
  return decodeBytes(receiver, encoding, errors);
}

/** Whether it is all digits, superscripts included, and not empty. */
export const isdigit = stringMethod("isdigit", (text) => /^[\p{Nd}²³¹⁰⁴-⁹₀-₉①-⑨]+$/u.test(text));
/** Whether it is all decimal digits, and not empty. */
export const isdecimal = stringMethod("isdecimal", (text) => /^\p{Nd}+$/u.test(text));
/** Whether it is all numerals, and not empty. */
export const isnumeric = stringMethod("isnumeric", (text) => /^\p{N}+$/u.test(text));
/** Whether it is all letters, and not empty. */
export const isalpha = stringMethod("isalpha", (text) => /^\p{L}+$/u.test(text));
/** Whether it is all letters and numerals, and not empty. */
export const isalnum = stringMethod("isalnum", (text) => /^[\p{L}\p{N}]+$/u.test(text));
/** Whether it is all white space, and not empty. */
export const isspace = stringMethod("isspace", (text) => ALL_SPACE.test(text));
/** Whether it has capitals, and no small letters. */
export const isupper = stringMethod("isupper", (text) => /\p{Uppercase}/u.test(text) && !/\p{Lowercase}/u.test(text));
/** Whether it has small letters, and no capitals. */
export const islower = stringMethod("islower", (text) => /\p{Lowercase}/u.test(text) && !/\p{Uppercase}/u.test(text));
/** Whether it has letters, and `title` would not change it. */
export const istitle = stringMethod("istitle", (text) => /\p{Cased}/u.test(text) && titleCase(text) === text);
/** Whether it is all ASCII. */
export const isascii = stringMethod("isascii", (text) => !/\P{ASCII}/u.test(text));
/** Whether `repr` would show it without escapes for invisible characters. */
export const isprintable = stringMethod("isprintable", (text) => !/\p{C}|(?! )\p{Z}/u.test(text));
/** Whether it could be a name in Python. */
export const isidentifier = stringMethod("isidentifier", (text) => /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text));
