// Reads text files however an editor saved them.
import { host } from "../implementation.js";

/** Windows-1252 from 0x80 to 0x9F; the rest is Latin-1. Some releases of Node decode this part wrongly. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decode(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first | second) === 0 || (third | fourth) === 0) {
    if (bytes.length >= 4) throw new Error("it is not text, or is UTF-32; save it as UTF-8.");
  }
  // These files begin with ASCII, so without a byte-order mark, a zero byte gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}

const MAX_BYTES = 64 * 2 ** 20;

/** A file in UTF-8, UTF-16 or Windows-1252, with its lines ended by `\n` and without any end-of-file mark. */
export function readText(path: string): string {
  return decodeText(host.files.read(path));
}

/** As `readText`, for a file's contents. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > MAX_BYTES) throw new Error("it is larger than the limit of 64 MB.");
  const text = decode(bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/^\ufeff+/, "");
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text[end - 1])) end--;
  return text.slice(0, end);
}
