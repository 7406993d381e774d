// Files that artists bring and that the library does not read. It says what each is, and what to do about it.
import { latin1 } from "../core/bytes.js";

/** How each kind of file begins. */
/* eslint-disable no-control-regex -- These are binary signatures. */
const SIGNATURES: [start: RegExp, kind: string][] = [
  [/^(II[*+]\0|MM\0[*+])/, "a TIFF image"],
  [/^8BPS/, "a Photoshop file (PSD)"],
  [/^gimp xcf/, "a GIMP file (XCF)"],
  [/^PK\x03\x04.*application\/x-krita/s, "a Krita file"],
  [/^PK\x03\x04.*image\/openraster/s, "an OpenRaster file"],
  [/^PDN3/, "a Paint.NET file"],
  [/^CSFCHUNK/, "a Clip Studio file"],
  [/^\s*\{\s*"modelVersion"/, "a Piskel file"],
  [/^DDS /, "a DDS texture"],
  [/^\xabKTX/, "a KTX texture"],
  [/^(PVR\x03|CCZ[!p]|.{44}PVR!)/s, "a PVR texture"],
  [/^\x13\xab\xa1\x5c/, "an ASTC texture"],
  [/^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s, "a HEIC image"],
  [/^(\xff\x0a|\0\0\0\x0cJXL )/, "a JPEG XL image"],
  [/^(\xff\x4f\xff\x51|\0\0\0\x0cjP {2})/, "a JPEG 2000 image"],
  [/^qoif/, "a QOI image"],
  [/^v\/1\x01/, "an OpenEXR image"],
  [/^P[1-7]\s+[#\dW]/, "a Netpbm image (PBM, PGM or PPM)"],
  [/^\/\* XPM \*\//, "an XPM image"],
  [/^FORM.{4}(ILBM|PBM )/s, "an IFF image (LBM)"],
  [/^%PDF/, "a PDF or Illustrator file"],
];
/* eslint-enable no-control-regex */

/** Why a file cannot be read, if it is of a kind that stands in for an image. It continues `Cannot load "file": `. */
export function explainUnread(bytes: Uint8Array): string | null {
  const start = latin1(bytes, 0, 80);
  if (start.startsWith("version https://git-lfs")) return "it is a Git LFS pointer; run `git lfs pull`.";
  if (start.startsWith("\x1f\x8b")) return "it is compressed with gzip, as an SVGZ file is; unpack it first.";
  const kind = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  return kind === undefined ? null : `it is ${kind}, which is not supported; convert it to PNG.`;
}
