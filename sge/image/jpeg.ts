import { concat, latin1, need, viewOf } from "../core/bytes.js";
import { pack, unpack } from "../draw/pixel.js";
import { checkSize, Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import { instantiate, pixelsAt, type CExports } from "./c-library.js";
import { damaged, still, truncated, type ImageFormat, type Picture } from "./format.js";

interface TurboJpeg extends CExports {
  tjInitDecompress(): number;
  tjDecompress2(handle: number, input: number, length: number, out: number, ...layout: number[]): number;
}

/** The part of jpeg-js in use. */
interface JpegJs {
  encode(image: { width: number; height: number; data: Uint8Array }, quality: number): { data: Uint8Array };
}

const [AS_RGBA, AS_CMYK] = [7, 11];
const [PROGRESSIVE, END_OF_IMAGE, START_OF_SCAN] = [0xc2, 0xd9, 0xda];
/** pygame's. */
const QUALITY = 85;

interface Header {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
}

/** The low four bits of a frame's marker say how it is coded. */
function checkCoding(marker: number, bits: number): void {
  const kind =
    marker & 8 ? "an arithmetic-coded JPEG"
    : marker > PROGRESSIVE ? "a lossless or hierarchical JPEG"
    : bits !== 8 ? `a JPEG of ${bits} bits a channel`
    : null; // prettier-ignore
  if (kind !== null) throw new Error(`${kind} is not supported; save it as an ordinary JPEG or as PNG.`);
}

/** How many of a block's 64 coefficients get their last bit in the scan at `at`, summed over its channels. */
function coefficientsFinished(bytes: Uint8Array, at: number): number {
  const channels = bytes[at + 4];
  const [first, last, bitPositions] = bytes.subarray(at + 5 + 2 * channels);
  return bitPositions & 15 ? 0 : channels * (last - first + 1);
}

/** Walks all the markers, since libjpeg would fill in a truncated image with grey. `ended` is whether the last is there. */
function readMarkers(bytes: Uint8Array): Header & { ended: boolean } {
  const view = viewOf(bytes);
  let header: Header | undefined;
  let finished = 0;
  let at = 2;
  while ((at = bytes.indexOf(0xff, at)) >= 0 && bytes[at + 1] !== END_OF_IMAGE) {
    const marker = bytes[at + 1] ?? 0;
    if (marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker < START_OF_SCAN)) {
      at++;
      continue;
    }
    const startsFrame = marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    need(bytes, at + (startsFrame ? 10 : 4));
    if (startsFrame && header === undefined) {
      header = { width: view.getUint16(at + 7), height: view.getUint16(at + 5), channels: bytes[at + 9] };
      checkSize(header.width, header.height);
      checkCoding(marker, bytes[at + 4]);
    }
    if (marker === START_OF_SCAN) finished += coefficientsFinished(bytes, at);
    at += 2 + view.getUint16(at + 2);
    need(bytes, at);
  }
  const ended = at >= 0;
  if (!ended && !(header && finished >= 64 * header.channels)) throw truncated();
  if (header === undefined || header.width * header.height === 0) throw damaged("no image");
  return { ...header, ended };
}

/** Adobe's inks are stored inverted. */
function fromCmyk(inks: number): number {
  const [cyan, magenta, yellow, black] = unpack(inks);
  return pack((cyan * black + 127) / 255, (magenta * black + 127) / 255, (yellow * black + 127) / 255, 255);
}

function decode(file: Uint8Array): Picture {
  const { width, height, channels, ended } = readMarkers(file);
  const bytes = ended ? file : concat([file, Uint8Array.of(0xff, END_OF_IMAGE)]);
  const [turbo, input] = instantiate<TurboJpeg>("@cwasm/jpeg-turbo/jpeg-turbo.wasm", bytes);
  const out = turbo.malloc(4 * width * height);
  const layout = [width, 4 * width, height, channels === 4 ? AS_CMYK : AS_RGBA, 0];
  if (out === 0) throw new Error("there is not enough memory to decode it.");
  // A hard error throws. A failing status is a warning, such as for stray bytes, and pygame shows those pictures too.
  const status = turbo.tjDecompress2(turbo.tjInitDecompress(), input, bytes.length, out, ...layout);
  if (status !== 0 && !ended) throw truncated();
  const pixels = pixelsAt(turbo, out, width * height);
  if (channels !== 4 && pixels.at(-1)! >>> 24 !== 255) throw damaged("its pixels do not decode");
  return still(new Surface(width, height, channels === 4 ? pixels.map(fromCmyk) : pixels), true);
}

/** Reads JPEG through libjpeg-turbo, as pygame does, and writes it through jpeg-js, without alpha. */
export const jpeg: ImageFormat = {
  extensions: ["jpg", "jpeg", "jpe", "jfif"],
  maxSide: 65500,
  recognizes: (bytes) => latin1(bytes, 0, 3) === "\xff\xd8\xff",
  decode,
  encode: ({ width, height, bytes }, quality) =>
    (host.packages.load("jpeg-js") as JpegJs).encode({ width, height, data: bytes }, quality ?? QUALITY).data,
};
