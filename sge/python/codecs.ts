// Bytes, and their conversion to and from text.
import { bytesOf } from "../core/bytes.js";
import type { Dynamic } from "../core/dynamic.js";
import { LookupError, TypeError, UnicodeDecodeError, UnicodeEncodeError, ValueError } from "./exceptions.js";
import { list } from "./iteration.js";
import { escapeCharacter } from "./text.js";
import { byName, type Optional, whole } from "./values.js";

/** Bytes as text, one character each. */
export function latin1(data: Uint8Array): string {
  let text = "";
  for (let at = 0; at < data.length; at += 8192) text += String.fromCharCode(...data.subarray(at, at + 8192));
  return text;
}

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode this part wrongly. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
const BYTE_ORDER_MARK = "\ufeff";

/** Python's names for encodings, without punctuation, where the web's differ. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(utf8|u8|utf)$/, "utf-8"],
  [/^utf8sig$/, "utf-8-sig"],
  [/^utf16(le|be|)$/, "utf-16$1"],
  [/^(latin1?|l1|iso88591)$/, "latin-1"],
  [/^(us)?ascii$/, "ascii"],
  [/^(cp|windows)(125\d)$/, "windows-$2"],
  [/^(latin9|iso885915)$/, "iso-8859-15"],
  [/^(cp932|shiftjis)$/, "shift_jis"],
  [/^macroman$/, "macintosh"],
];

function standardName(encoding: string): string {
  const bare = encoding.toLowerCase().replace(/[-_ ]/g, "");
  const alias = ALIASES.find(([pattern]) => pattern.test(bare));
  return alias ? bare.replace(...alias) : encoding.replaceAll("_", "-");
}

function decoderFor(name: string, fatal: boolean): { decode(data: Uint8Array): string } {
  try {
    return new TextDecoder(name, { fatal, ignoreBOM: true });
  } catch {
    throw new LookupError(`unknown encoding: ${name}`);
  }
}

/** The character of each byte in an encoding of one byte a character; U+FFFD where there is none. */
function alphabetOf(name: string): string {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const plain = latin1(all);
  if (name === "latin-1") return plain;
  if (name === "ascii") return plain.slice(0, 128).padEnd(256, "\ufffd");
  if (name === "windows-1252") return plain.slice(0, 128) + WINDOWS_1252 + plain.slice(160);
  return decoderFor(name, false).decode(all);
}

/** `bytes.decode`. `errors` is `"strict"`, `"ignore"` or `"replace"`. */
export function decodeBytes(data: Uint8Array, encoding?: string | null, errors?: string | null): string {
  let name = standardName(encoding ?? "utf-8");
  const dropsMark = name === "utf-8-sig" || name === "utf-16";
  if (name === "utf-8-sig") name = "utf-8";
  if (name === "utf-16") name = data[0] === 0xfe && data[1] === 0xff ? "utf-16be" : "utf-16le";
  const isStrict = (errors ?? "strict") === "strict";
  const failure = (): Error => new UnicodeDecodeError(`'${name}' codec can't decode these bytes`);
  let text: string;
  if (["latin-1", "ascii", "windows-1252"].includes(name)) {
    const alphabet = alphabetOf(name);
    text = latin1(data).replace(/[\x80-\xff]/g, (byte) => alphabet[byte.charCodeAt(0)]);
    if (isStrict && text.includes("\ufffd")) throw failure();
  } else {
    const decoder = decoderFor(name, isStrict);
    try {
      text = decoder.decode(data);
    } catch {
      throw failure();
    }
  }
  if (dropsMark && text.startsWith(BYTE_ORDER_MARK)) text = text.slice(1);
  return errors === "ignore" ? text.replaceAll("\ufffd", "") : text;
}

/** `str.encode`. `errors` is `"strict"`, `"ignore"`, `"replace"` or `"backslashreplace"`. */
export function encodeText(text: string, encoding?: string | null, errors?: string | null): Uint8Array {
  const name = standardName(encoding ?? "utf-8");
  if (name === "utf-8-sig" || name === "utf-16") text = BYTE_ORDER_MARK + text;
  if (name.startsWith("utf-8")) return new TextEncoder().encode(text);
  if (name.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), name !== "utf-16be");
    return new Uint8Array(view.buffer);
  }
  const alphabet = alphabetOf(name);
  const encoded = text.replace(/\P{ASCII}/gu, (character) => {
    const byte = character === "\ufffd" ? -1 : alphabet.indexOf(character);
    if (byte >= 0) return String.fromCharCode(byte);
    if (errors === "ignore") return "";
    if (errors === "replace") return "?";
    if (errors === "backslashreplace") return escapeCharacter(character);
    throw new UnicodeEncodeError(`'${name}' codec can't encode character '${escapeCharacter(character)}'`);
  });
  return bytesOf(encoded);
}

/** Bytes from text and an encoding, from numbers below 256, or from a count of zeros. */
export function bytes(source: Dynamic = 0, ...args: Optional<{ encoding: string; errors: string }>): Uint8Array {
  const [encoding, errors] = byName(args, "encoding", "errors");
  if (typeof source === "number") return new Uint8Array(whole(source));
  if (typeof source === "string") {
    if (encoding === undefined) throw new TypeError("string argument without an encoding");
    return encodeText(source, encoding, errors);
  }
  const values = list(source).map(whole);
  if (values.some((value) => value < 0 || value > 255)) throw new ValueError("bytes must be in range(0, 256)");
  return Uint8Array.from(values);
}

/** Bytes from pairs of hex digits. */
bytes.fromhex = (text: string): Uint8Array => {
  if (!/^(\s*[\da-f]{2})*\s*$/i.test(text)) throw new ValueError("non-hexadecimal number found in fromhex() arg");
  return Uint8Array.from(text.match(/[\da-f]{2}/gi) ?? [], (pair) => parseInt(pair, 16));
};

/** As `bytes`. Its items can be assigned, but its length is fixed. */
export const bytearray = bytes;
