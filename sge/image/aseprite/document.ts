// Parses an .aseprite file, by docs/ase-file-specs.md of Aseprite's repository. Pixels stay compressed until they are drawn.
import { need, viewOf } from "../../core/bytes.js";
import type { Box } from "../../draw/box.js";
import { pack } from "../../draw/pixel.js";
import { checkSize } from "../../draw/surface.js";
import { damaged } from "../format.js";

/** The numbers that mark a file and each frame, and the sizes of their headers. */
export const [FILE_MAGIC, FRAME_MAGIC, FILE_HEADER, FRAME_HEADER] = [0xa5e0, 0xf1fa, 128, 16];
/** The kinds of chunk that bear on the picture. */
export const CHUNK = {
  oldPalette: 0x0004,
  oldestPalette: 0x0011,
  layer: 0x2004,
  cel: 0x2005,
  tags: 0x2018,
  palette: 0x2019,
  slice: 0x2022,
  tileset: 0x2023,
};
/** The kinds of cel. */
export const CEL = { raw: 0, linked: 1, compressed: 2, tilemap: 3 };
/** The bits of a file's flags. */
export const FILE_FLAG = { layersHaveOpacity: 1, groupsBlend: 2 };
/** The bits of a layer's flags. */
export const LAYER_FLAG = { visible: 1, editable: 2, background: 8, reference: 64 };
/** A tag's directions, by their numbers in the file. */
export const DIRECTIONS = ["forward", "reverse", "pingpong", "pingpong_reverse"] as const;

const [GROUP, TILEMAP] = [1, 2];
const MAX_NESTING = 64;

/** A layer or a group of layers. */
export interface Layer {
  readonly name: string;
  /** Its place among all layers, from the bottom; a group comes before its members. */
  readonly index: number;
  readonly parent: Layer | null;
  readonly isGroup: boolean;
  readonly isBackground: boolean;
  /** Whether Aseprite would export it, if its groups are visible too. */
  readonly visible: boolean;
  readonly blendMode: number;
  readonly opacity: number;
  readonly tileset: number | null;
}

/** A rectangle of pixels, or of tile numbers, as it is stored. */
export interface StoredImage {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  readonly compressed: boolean;
  /** For a tilemap, the bits of each entry that hold the tile's number and its three flips. */
  readonly masks?: { readonly tile: number; readonly x: number; readonly y: number; readonly diagonal: number };
}

/** What one layer has in one frame. */
export interface Cel {
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  /** How many layers later it is drawn. */
  readonly zIndex: number;
  readonly image: StoredImage;
}

/** One frame's time, its cels and the palette in force. */
export interface Frame {
  readonly milliseconds: number;
  readonly cels: Map<Layer, Cel>;
  palette: Int32Array;
}

/** The tiles of a tilemap layer, stored one below another. */
export interface Tileset {
  readonly tileHeight: number;
  readonly count: number;
  /** It is `null` if the tiles are in another file. */
  readonly image: StoredImage | null;
}

/** A named run of frames. With a `repeat` of 0 it plays for ever. */
export interface Tag {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly direction: (typeof DIRECTIONS)[number];
  readonly repeat: number;
}

/** A slice's rectangle from one frame on. `center` and `pivot` count from its corner. */
export interface SliceKey extends Box {
  readonly frame: number;
  readonly center: Box | null;
  readonly pivot: { readonly x: number; readonly y: number } | null;
}

/** The contents of a file. */
export interface Document {
  readonly width: number;
  readonly height: number;
  /** This is 1 for indexed colour, 2 for grey and 4 for RGBA. */
  readonly bytesPerPixel: number;
  readonly transparentIndex: number;
  readonly flags: number;
  readonly layers: Layer[];
  readonly frames: Frame[];
  readonly tilesets: Map<number, Tileset>;
  readonly tags: Tag[];
  readonly slices: { readonly name: string; readonly keys: SliceKey[] }[];
}

/** Reads little-endian fields, one after another. */
class Fields {
  #at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  take(length = this.bytes.length - this.#at): Uint8Array {
    if (length < 0 || this.#at + length > this.bytes.length) throw damaged("a chunk is too short");
    return this.bytes.subarray(this.#at, (this.#at += length));
  }

  skip(length: number): this {
    this.take(length);
    return this;
  }

  byte(): number {
    return this.take(1)[0];
  }

  word(): number {
    return this.byte() | (this.byte() << 8);
  }

  short(): number {
    return (this.word() << 16) >> 16;
  }

  long(): number {
    return this.word() | (this.word() << 16);
  }

  dword(): number {
    return this.long() >>> 0;
  }

  string(): string {
    return new TextDecoder().decode(this.take(this.word()));
  }

  box(): Box {
    return { x: this.long(), y: this.long(), width: this.dword(), height: this.dword() };
  }
}

/** `groups` has the innermost open group last. */
function readLayer(chunk: Fields, document: Document, groups: Layer[]): void {
  const [flags, type, level] = [chunk.word(), chunk.word(), chunk.word()];
  const [blendMode, opacity, name] = [chunk.skip(4).word(), chunk.byte(), chunk.skip(3).string()];
  if (level > MAX_NESTING) throw new Error(`its layers are nested deeper than the limit of ${MAX_NESTING}.`);
  groups.splice(level);
  const isBackground = (flags & LAYER_FLAG.background) !== 0;
  const layer = {
    name,
    index: document.layers.length,
    parent: groups.at(-1) ?? null,
    isGroup: type === GROUP,
    isBackground,
    visible: (flags & (LAYER_FLAG.visible | LAYER_FLAG.reference)) === LAYER_FLAG.visible,
    blendMode: isBackground ? 0 : blendMode,
    opacity: document.flags & FILE_FLAG.layersHaveOpacity && !isBackground ? opacity : 255,
    tileset: type === TILEMAP ? chunk.dword() : null,
  };
  document.layers.push(layer);
  if (layer.isGroup) groups.push(layer);
}

function readImage(chunk: Fields, type: number): StoredImage {
  const [width, height] = [chunk.word(), chunk.word()];
  if (type === CEL.raw || type === CEL.compressed)
    return { width, height, data: chunk.take(), compressed: type === CEL.compressed };
  if (type !== CEL.tilemap || chunk.word() !== 32) throw damaged("an unknown kind of cel");
  const masks = { tile: chunk.long(), x: chunk.long(), y: chunk.long(), diagonal: chunk.long() };
  return { width, height, data: chunk.skip(10).take(), compressed: true, masks };
}

function readCel(chunk: Fields, { layers, frames }: Document, frame: Frame): void {
  const layer = layers.at(chunk.word());
  if (layer === undefined || layer.isGroup) throw damaged("a cel without a layer");
  const [x, y, opacity, type, zIndex] = [chunk.short(), chunk.short(), chunk.byte(), chunk.word(), chunk.short()];
  chunk.skip(5);
  const image = type === CEL.linked ? frames.at(chunk.word())?.cels.get(layer)?.image : readImage(chunk, type);
  // Aseprite too passes over a link that leads nowhere.
  if (image !== undefined) frame.cels.set(layer, { x, y, opacity, zIndex, image });
}

function readPalette(chunk: Fields, palette: Int32Array): void {
  const [first, last] = [chunk.skip(4).dword(), chunk.dword()];
  chunk.skip(8);
  for (let index = first; index <= last && index < palette.length; index++) {
    const hasName = chunk.word() & 1;
    palette[index] = chunk.long();
    if (hasName) chunk.string();
  }
}

/** The oldest palettes have six bits a channel. */
function readOldPalette(chunk: Fields, palette: Int32Array, sixBits: boolean): void {
  const channel = (value = chunk.byte()): number => (sixBits ? ((value << 2) | (value >> 4)) & 255 : value);
  for (let packets = chunk.word(), index = 0; packets > 0; packets--) {
    index += chunk.byte();
    for (let count = chunk.byte() || 256; count > 0; count--)
      palette[index++] = pack(channel(), channel(), channel(), 255);
  }
}

function readTags(chunk: Fields, { tags }: Document): void {
  const count = chunk.word();
  chunk.skip(8);
  for (let i = 0; i < count; i++) {
    const [from, to, direction, repeat] = [chunk.word(), chunk.word(), chunk.byte(), chunk.word()];
    tags.push({ from, to, direction: DIRECTIONS[direction] ?? "forward", repeat, name: chunk.skip(10).string() });
  }
}

function readSlice(chunk: Fields, { slices }: Document): void {
  const [count, flags, name] = [chunk.dword(), chunk.dword(), chunk.skip(4).string()];
  const keys: SliceKey[] = [];
  while (keys.length < count) {
    keys.push({
      frame: chunk.dword(),
      ...chunk.box(),
      center: flags & 1 ? chunk.box() : null,
      pivot: flags & 2 ? { x: chunk.long(), y: chunk.long() } : null,
    });
  }
  slices.push({ name, keys });
}

function readTileset(chunk: Fields, { tilesets }: Document): void {
  const [id, flags, count, width, tileHeight] = [
    chunk.dword(),
    chunk.dword(),
    chunk.dword(),
    chunk.word(),
    chunk.word(),
  ];
  chunk.skip(16).string();
  const [hasLink, hasTiles] = [flags & 1, flags & 2];
  if (hasLink) chunk.skip(8);
  const image = hasTiles
    ? { width, height: tileHeight * count, data: chunk.take(chunk.dword()), compressed: true }
    : null;
  tilesets.set(id, { tileHeight, count, image });
}

function* chunksOf(frame: Fields, count: number): Generator<[type: number, chunk: Fields]> {
  for (let i = 0; i < count; i++) {
    const length = frame.dword();
    yield [frame.word(), new Fields(frame.take(length - 6))];
  }
}

function readFrame(fields: Fields, document: Document, usualTime: number, groups: Layer[]): void {
  if (fields.skip(4).word() !== FRAME_MAGIC) throw damaged("a bad frame");
  const [oldCount, milliseconds, count] = [fields.word(), fields.word() || usualTime, fields.skip(2).dword()];
  const inherited = document.frames.at(-1)?.palette ?? new Int32Array(256);
  const frame: Frame = { milliseconds, cels: new Map(), palette: inherited };
  const ownPalette = (): Int32Array =>
    frame.palette === inherited ? (frame.palette = inherited.slice()) : frame.palette;
  let hasNewPalette = false;
  for (const [type, chunk] of chunksOf(fields, count || oldCount)) {
    if (type === CHUNK.layer) readLayer(chunk, document, groups);
    else if (type === CHUNK.cel) readCel(chunk, document, frame);
    else if (type === CHUNK.tags) readTags(chunk, document);
    else if (type === CHUNK.slice) readSlice(chunk, document);
    else if (type === CHUNK.tileset) readTileset(chunk, document);
    else if (type === CHUNK.palette) readPalette(chunk, ownPalette());
    else if ((type === CHUNK.oldPalette || type === CHUNK.oldestPalette) && !hasNewPalette)
      readOldPalette(chunk, ownPalette(), type === CHUNK.oldestPalette);
    hasNewPalette ||= type === CHUNK.palette;
  }
  document.frames.push(frame);
}

/** Whether the contents begin as an .aseprite file does. */
export function isAseprite(bytes: Uint8Array): boolean {
  return (bytes[4] | (bytes[5] << 8)) === FILE_MAGIC;
}

/** Parses a file. Its size is checked against the limits first. */
export function parseDocument(bytes: Uint8Array): Document {
  need(bytes, FILE_HEADER);
  const header = new Fields(bytes).skip(6);
  const [frameCount, width, height, depth] = [header.word(), header.word(), header.word(), header.word()];
  const [flags, usualTime, transparentIndex] = [header.dword(), header.word(), header.skip(8).byte()];
  if (frameCount * width * height === 0) throw damaged("no image");
  if (![8, 16, 32].includes(depth)) throw damaged(`${depth} bits a pixel`);
  checkSize(width, height, frameCount);
  const document: Document = {
    width,
    height,
    bytesPerPixel: depth / 8,
    transparentIndex,
    flags,
    layers: [],
    frames: [],
    tilesets: new Map(),
    tags: [],
    slices: [],
  };
  const groups: Layer[] = [];
  for (let at = FILE_HEADER; document.frames.length < frameCount;) {
    need(bytes, at + FRAME_HEADER);
    const end = at + viewOf(bytes).getUint32(at, true);
    need(bytes, end);
    readFrame(new Fields(bytes.subarray(at, end)), document, usualTime, groups);
    at = end;
  }
  return document;
}
