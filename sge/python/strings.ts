// What the methods of strings share.
import { bytesOf } from "../core/bytes.js";
import type { Dynamic } from "../core/dynamic.js";
import { latin1 } from "./codecs.js";
import { TypeError, ValueError } from "./exceptions.js";
import { type Bound, len, slice } from "./items.js";
import { callMethod, kindOf, like, plainOf } from "./values.js";

/** What Python counts as white space. JavaScript's `\s` has U+FEFF besides, and lacks five controls. */
export const SPACE = "\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000";

/** A method of strings. Given another receiver, it calls that one's own method of the same name. */
export type StringMethod<Args extends unknown[], Result> = <Receiver>(
  receiver: Receiver,
  ...args: Receiver extends string ? Args : Dynamic[]
) => Receiver extends string ? Result : Dynamic;

/** Changes the strings in a value to bytes, or the reverse, so that bytes can borrow the methods of strings. */
function swap(value: unknown): unknown {
  if (Array.isArray(value)) return like(value, value.map(swap));
  return value instanceof Uint8Array ? latin1(value) : typeof value === "string" ? bytesOf(value) : value;
}

/** Makes a function of a string a method that also takes bytes, and any object that has such a method. */
export function stringMethod<Args extends unknown[], Result>(
  name: string,
  body: (text: string, ...args: Args) => Result,
): StringMethod<Args, Result> {
  return (receiver: unknown, ...args: Dynamic): Dynamic => {
    if (typeof receiver === "string") return body(receiver, ...args);
    if (receiver instanceof Uint8Array) return swap(body(latin1(receiver), ...(swap(args) as Args)));
    const plain = plainOf(receiver);
    const isText = typeof plain === "string" && !(name in (receiver as object));
    return isText ? body(plain, ...args) : callMethod(receiver, name, args);
  };
}

/** Raises `TypeError` unless a value is a string. */
export function needText(value: unknown): string {
  if (typeof value !== "string") throw new TypeError(`must be str, not ${kindOf(value)}`);
  return value;
}

/** The stretches of text around each occurrence of a part. */
export function around(text: string, part: string): string[] {
  return needText(part) === "" ? ["", ...text, ""] : text.split(part);
}

/** The part of a string that a method looks at. */
export type Stretch = [start?: Bound, end?: Bound];

/** The stretch that a search looks at, and where that starts; or `null` if it ends before it starts. */
export function stretchOf(text: string, [start, end]: Stretch): [string, number] | null {
  if (start == null && end == null) return [text, 0];
  const size = len(text);
  const [from, to] = [start ?? 0, end ?? size].map((index) => (index < 0 ? Math.max(0, index + size) : index));
  return from > Math.min(to, size) ? null : [slice(text, from, to), from];
}

/** Where a part is first or last, in code points, or -1. */
export function search(text: string, part: string, stretch: Stretch, method: "indexOf" | "lastIndexOf"): number {
  const [within, offset] = stretchOf(text, stretch) ?? [null, 0];
  const at = within?.[method](needText(part)) ?? -1;
  return at < 0 ? -1 : offset + len(within!.slice(0, at));
}

/** Raises `ValueError` if a search found nothing. */
export function found(at: number): number {
  if (at < 0) throw new ValueError("substring not found");
  return at;
}

/** How often a part occurs, without overlap. */
export function countParts(text: string, part: string, ...stretch: Stretch): number {
  const within = stretchOf(text, stretch);
  return within === null ? 0 : around(within[0], part).length - 1;
}
