import { latin1, need, viewOf } from "../core/bytes.js";
import { pack, unpack } from "../draw/pixel.js";
import { checkSize, Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import { instantiate, pixelsAt, type CExports } from "./c-library.js";
import { damaged, still, type ImageFormat, type Picture } from "./format.js";

interface TurboJpeg extends CExports {
  tjInitDecompress(): number;
  tjDecompress2(handle: number, input: number, length: number, out: number, ...layout: number[]): number;
}

/** The part of jpeg-js in use. */
interface JpegJs {
  encode(image: { width: number; height: number; data: Uint8Array }, quality: number): { data: Uint8Array };
}

const [AS_RGBA, AS_CMYK] = [7, 11];
const [END_OF_IMAGE, START_OF_SCAN] = [0xd9, 0xda];
/** pygame's. */
const QUALITY = 85;

/** Walks the markers to the end of the image, since libjpeg would fill in a truncated one with grey. */
function readHeader(bytes: Uint8Array): { width: number; height: number; channels: number } {
  const view = viewOf(bytes);
  let header: { width: number; height: number; channels: number } | undefined;
  for (let at = 2; ;) {
    at = bytes.indexOf(0xff, at);
    need(bytes, at < 0 ? Infinity : at + 2);
    const marker = bytes[at + 1];
    if (marker === END_OF_IMAGE) break;
    if (marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker < START_OF_SCAN)) {
      at++;
      continue;
    }
    const startsFrame = marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    need(bytes, at + (startsFrame ? 10 : 4));
    if (startsFrame && header === undefined) {
      header = { width: view.getUint16(at + 7), height: view.getUint16(at + 5), channels: bytes[at + 9] };
      checkSize(header.width, header.height);
      if (bytes[at + 4] !== 8)
        throw new Error(`a JPEG of ${bytes[at + 4]} bits a channel is not supported; save it with 8.`);
    }
    at += 2 + view.getUint16(at + 2);
  }
  if (header === undefined || header.width * header.height === 0) throw damaged("no image");
  return header;
}

/** Adobe's inks are stored inverted. */
function fromCmyk(inks: number): number {
  const [cyan, magenta, yellow, black] = unpack(inks);
  return pack((cyan * black + 127) / 255, (magenta * black + 127) / 255, (yellow * black + 127) / 255, 255);
}

function decode(bytes: Uint8Array): Picture {
  const { width, height, channels } = readHeader(bytes);
  const [turbo, input] = instantiate<TurboJpeg>("@cwasm/jpeg-turbo/jpeg-turbo.wasm", bytes);
  const out = turbo.malloc(4 * width * height);
  const layout = [width, 4 * width, height, channels === 4 ? AS_CMYK : AS_RGBA, 0];
  if (out === 0) throw new Error("there is not enough memory to decode it.");
  // A hard error throws. A failing status is a warning, such as for stray bytes, and pygame shows those pictures too.
  turbo.tjDecompress2(turbo.tjInitDecompress(), input, bytes.length, out, ...layout);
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
  encode: ({ width, height, bytes }) =>
    (host.packages.load("jpeg-js") as JpegJs).encode({ width, height, data: bytes }, QUALITY).data,
};
