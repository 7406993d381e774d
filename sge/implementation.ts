// The library's one way to its host. An entry of the package supplies the defaults.
import type { Canvas, CanvasImage } from "./core/canvas.js";
import type { Devices } from "./core/devices.js";
import { suggest } from "./core/errors.js";
import type { System } from "./core/system.js";

/** Where images, fonts and sounds are. Every call is synchronous, and a failure throws. */
export interface Files {
  /** The folder of the running program, from which the flat API's default directories start. */
  readonly program_directory: string;
  /** Whether reading a file fetches it, so that music is not read before it is needed. Default: `false`. */
  readonly is_remote?: boolean;
  /** Whether `path` is a file. */
  is_file(path: string): boolean;
  /** The names of the files in a folder, or `null` if there is no such folder. Give the same array until they change. */
  list(directory: string): readonly string[] | null;
  /** A file's contents. */
  read(path: string): Uint8Array;
  /** Replaces a file whole, or leaves it as it was. */
  write(path: string, bytes: Uint8Array): void;
}

/** The fonts installed on the machine. */
export interface SystemFonts {
  /** The plainest face of a family, or `null`. `index` counts the faces in a collection file. */
  find(family: string): { readonly path: string; readonly index: number } | null;
}

/** Canvas 2D, for `draw_canvas`, `to_canvas` and the formats that the library does not read itself. */
export interface CanvasProvider {
  /** A blank canvas. */
  create_canvas(width: number, height: number): Canvas;
  /** Decodes an image file at once, or throws. */
  load_image(bytes: Uint8Array): CanvasImage;
}

/** Compression in the zlib format. */
export interface Zlib {
  /** Throws rather than give much more than `size` bytes. */
  inflate(bytes: Uint8Array, size: number): Uint8Array;
  deflate(bytes: Uint8Array): Uint8Array;
}

/** The library's own dependencies, each loaded when it is first needed. */
export interface Packages {
  /** A package's exports. */
  load(name: string): unknown;
  /** A file in a package. */
  read(specifier: string): Uint8Array;
}

/** All that the library needs from its host. */
export interface Implementation extends Devices {
  /** The file system. */
  files: Files;
  /** What saves and Python's library need besides: folders, the environment and the standard streams. */
  system: System;
  /** The installed fonts. */
  fonts: SystemFonts;
  /** The provider of Canvas 2D. */
  canvas: CanvasProvider;
  /** Compression in the zlib format. */
  zlib: Zlib;
  /** The library's own dependencies. */
  packages: Packages;
}

const PARTS = ["files", "system", "fonts", "canvas", "zlib", "packages", "display", "audio", "clock"];

/** The parts in use. */
export const host = {} as Implementation;

/** Fills in the parts that are not set yet. */
export function provideDefaults(parts: Partial<Implementation>): void {
  // It takes a loop, as webpack 5.114 writes invalid code when it inlines a function of one expression here.
  for (const [name, part] of Object.entries(parts)) if (!(name in host)) Reflect.set(host, name, part);
}

/** Swaps the parts given and keeps the rest. Returns the parts replaced; give those back to undo it. */
export function use_implementation(parts: Partial<Implementation>): Partial<Implementation> {
  const given = Object.entries<unknown>(parts).filter(([, part]) => part !== undefined);
  for (const [name, part] of given) {
    if (!PARTS.includes(name)) throw new TypeError(`An implementation has no part "${name}". ${suggest(name, PARTS)}`);
    if (typeof part !== "object" || part === null)
      throw new TypeError(`use_implementation: ${name} must be an object.`);
  }
  const replaced = Object.fromEntries(given.map(([name]) => [name, host[name as keyof Implementation]]));
  Object.assign(host, Object.fromEntries(given));
  return replaced;
}
