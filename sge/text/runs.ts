// Splits a line into the runs that are shaped one by one, each with one font, one script and one direction.
import type { Bidi } from "bidi-js";
import { UNKNOWN_SCRIPT, type Run } from "./harfbuzz.js";
import { loadDefault } from "./packages.js";

/**
 * pygame tells HarfBuzz that every script is unknown, which decides among other things whether a font's kerning is
 * used. So do we, but for these scripts, which would then come out wrong.
 */
const SHAPED_SCRIPTS = (
  "Arab Hebr Syrc Thaa Nkoo Mand Samr Adlm Rohg Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt " +
  "Mymr Khmr Mong Bali Java Sund Lana Cham Bugi Batk Mtei Cakm Limb Lepc Newa Sylo Saur Tavt"
).split(" ");

/** Matches all text but that of the scripts before Hebrew, such as Latin, Greek and Cyrillic, and plain punctuation. */
const MAY_NEED_SPLITTING = /[^\0-\u058f\u2010-\u2027]/;
/** The blocks of right-to-left scripts, and the controls that set that direction. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const [LEFT_TO_RIGHT_MARK, RIGHT_TO_LEFT_MARK] = ["\u200e", "\u200f"];

/** Compiling Unicode's properties takes milliseconds, which most programs need not spend. */
let patterns: { cluster: RegExp; invisible: RegExp; script: RegExp; neutral: RegExp } | undefined;
let bidi: Bidi | undefined;

function unicode(): NonNullable<typeof patterns> {
  return (patterns ??= {
    cluster: /\p{RI}{2}|[^](?:[\p{M}\p{EMod}\u200c\u{e0020}-\u{e007f}]|\u200d\p{ExtPict}?)*/gu,
    invisible: /\p{DI}/gu,
    script: new RegExp(SHAPED_SCRIPTS.map((script) => `(^\\p{sc=${script}})`).join("|"), "u"),
    neutral: /^[\p{sc=Common}\p{sc=Inherited}]/u,
  });
}

/** A text's characters, each with the marks and joined emoji that belong to it. */
export function clustersOf(text: string): string[] {
  return text.match(unicode().cluster) ?? [];
}

function embeddingLevels(text: string): ReturnType<Bidi["getEmbeddingLevels"]> {
  return (bidi ??= loadDefault<() => Bidi>("bidi-js")()).getEmbeddingLevels(text);
}

/** An invisible character that gives each line of a wrapped paragraph the paragraph's direction; "" if none is needed. */
export function directionMark(paragraph: string): string {
  if (!RIGHT_TO_LEFT.test(paragraph)) return "";
  return embeddingLevels(paragraph).paragraphs[0].level === 0 ? LEFT_TO_RIGHT_MARK : RIGHT_TO_LEFT_MARK;
}

/** A font, as far as the choice among several needs to know. */
interface Coverage {
  /** The glyph of a character; 0 if the font has none. */
  glyphOf(codePoint: number): number;
}

/** The fonts to choose from, best first: the one at a place, or `undefined` past the last. */
export type FontChoices<Font> = (place: number) => Font | undefined;

/** A run, with the font that it is set in. */
export interface FontRun<Font> extends Run {
  readonly font: Font;
}

function covers(font: Coverage, text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at)!;
    if (font.glyphOf(codePoint) === 0) return false;
    if (codePoint > 0xffff) at++;
  }
  return true;
}

/** The first font that has all of a cluster, composed or not; else the first that has its base; else the first. */
function fontFor<Font extends Coverage>(cluster: string, fonts: FontChoices<Font>): Font {
  const visible = cluster.replace(unicode().invisible, "");
  let withBase: Font | undefined;
  for (let place = 0, font; (font = fonts(place)) !== undefined; place++) {
    if ([visible, visible.normalize("NFC"), visible.normalize("NFD")].some(covers.bind(null, font))) return font;
    if (font.glyphOf(visible.codePointAt(0)!) !== 0) withBase ??= font;
  }
  return withBase ?? fonts(0)!;
}

/** The script to shape a cluster in; `null` for punctuation and the like, which go with the text around them. */
function scriptOf(cluster: string): string | null {
  const { neutral, script } = unicode();
  if (neutral.test(cluster)) return null;
  const groups = script.exec(cluster);
  return groups === null ? UNKNOWN_SCRIPT : SHAPED_SCRIPTS[groups.indexOf(groups[0], 1) - 1];
}

/** Puts runs in the order in which they are seen, by rule L2 of Unicode's bidirectional algorithm. */
function reorder(runs: { readonly level: number }[]): void {
  for (let level = runs.reduce((highest, run) => Math.max(highest, run.level), 0); level > 0; level--) {
    for (let start = 0, end = 0; start < runs.length; start = ++end) {
      while (end < runs.length && runs[end].level >= level) end++;
      for (let a = start, b = end - 1; a < b; a++, b--) [runs[a], runs[b]] = [runs[b], runs[a]];
    }
  }
}

/** The runs of a line, from left to right. */
export function splitRuns<Font extends Coverage>(text: string, fonts: FontChoices<Font>): FontRun<Font>[] {
  const first = fonts(0)!;
  if (!MAY_NEED_SPLITTING.test(text) && (covers(first, text) || fonts(1) === undefined))
    return [{ text, font: first, script: UNKNOWN_SCRIPT, rightToLeft: false }];

  const levels = RIGHT_TO_LEFT.test(text) ? embeddingLevels(text).levels : null;
  const runs: { text: string; font: Font; script: string | null; level: number }[] = [];
  let at = 0;
  for (const cluster of clustersOf(text)) {
    const font = covers(first, cluster) ? first : fontFor(cluster, fonts);
    const [script, level, last] = [scriptOf(cluster), levels?.[at] ?? 0, runs.at(-1)];
    if (last?.font === font && last.level === level && (script ?? last.script) === (last.script ?? script)) {
      last.text += cluster;
      last.script ??= script;
    } else runs.push({ text: cluster, font, script, level });
    at += cluster.length;
  }
  reorder(runs);
  return runs.map(({ text, font, script, level }) => ({
    text,
    font,
    script: script ?? UNKNOWN_SCRIPT,
    rightToLeft: level % 2 === 1,
  }));
}
