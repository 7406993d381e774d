// Python's `base64`.
import { bytesOf } from "../../core/bytes.js";
import { bytes, latin1 } from "../codecs.js";
import { ValueError } from "../exceptions.js";
import { needBytes } from "../streams.js";
import { byName, type Optional } from "../values.js";

/** Encoded data, as text or as its ASCII bytes. */
type Encoded = string | Uint8Array;
const STANDARD = "+/";
const URL_SAFE = bytesOf("-_");

function textOf(data: Encoded): string {
  if (typeof data !== "string") return latin1(needBytes(data));
  if (/\P{ASCII}/u.test(data)) throw new ValueError("string argument should contain only ASCII characters");
  return data;
}

function swapSigns(text: string, from: string, to: string): string {
  return from === to ? text : text.replace(/[^A-Za-z\d]/g, (sign) => to[from.indexOf(sign)] ?? sign);
}

/** Bytes in Base64. `altchars` are two signs to stand for `+` and `/`. */
export function b64encode(data: Uint8Array, ...args: Optional<{ altchars: Uint8Array }>): Uint8Array {
  const [signs] = byName(args, "altchars");
  return bytesOf(swapSigns(btoa(latin1(needBytes(data))), STANDARD, textOf(signs ?? STANDARD)));
}

/** The bytes that Base64 spells. Other characters are skipped, unless `validate` is true. It raises `ValueError`. */
export function b64decode(data: Encoded, ...args: Optional<{ altchars: Encoded; validate: boolean }>): Uint8Array {
  const [signs, isStrict] = byName(args, "altchars", "validate");
  const text = swapSigns(textOf(data), textOf(signs ?? STANDARD), STANDARD);
  if (isStrict && !/^[A-Za-z\d+/]*={0,2}$/.test(text)) throw new ValueError("Only base64 data is allowed");
  const [, digits, padding] = /^([^=]*)(=*)/.exec(text.replace(/[^A-Za-z\d+/=]/g, ""))!;
  const lacking = -digits.length & 3;
  if (lacking === 3 || padding.length < lacking) throw new ValueError("Incorrect padding");
  return bytesOf(atob(digits));
}

export { b64decode as decodebytes, b64decode as standard_b64decode, b64encode as standard_b64encode };

/** As `b64encode`, with `-` and `_` for `+` and `/`. */
export const urlsafe_b64encode = (data: Uint8Array): Uint8Array => b64encode(data, URL_SAFE);
/** The reverse of `urlsafe_b64encode`. */
export const urlsafe_b64decode = (data: Encoded): Uint8Array => b64decode(data, URL_SAFE);

/** As `b64encode`, in lines of 76 characters. */
export function encodebytes(data: Uint8Array): Uint8Array {
  return bytesOf(latin1(b64encode(data)).replace(/.{1,76}/g, "$&\n"));
}

/** Bytes as pairs of hex digits, in capitals. */
export function b16encode(data: Uint8Array): Uint8Array {
  return bytesOf(Array.from(needBytes(data), (byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(""));
}

/** The bytes that pairs of hex digits spell. */
export function b16decode(data: Encoded, casefold?: unknown): Uint8Array {
  return bytes.fromhex(textOf(data));
}
