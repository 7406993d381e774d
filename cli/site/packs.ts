// Joins small files into a few downloads, because a browser makes only six requests to a host at once.
import { createHash } from "node:crypto";
import type { Pack } from "../../implementations/web/manifest.js";
import { EXTENSIONS, extensionOf, type Asset } from "./assets.js";

const MEGABYTE = 2 ** 20;
/** The most that a page fetches before the game starts. Other files are fetched when the game reads them. */
const PRELOAD_BYTES = 24 * MEGABYTE;
/** Small enough to come side by side, and for a change to leave most packs in a browser's cache. */
const PACK_BYTES = MEGABYTE;
const NEEDED_EARLY = new Set([...EXTENSIONS.pictures, ...EXTENSIONS.fonts, ...EXTENSIONS.data]);

/** A game loads its pictures and effects as it starts, but plays its music one piece at a time. */
function isWorthPreloading({ name, size }: Asset): boolean {
  const extension = extensionOf(name);
  return size <= (NEEDED_EARLY.has(extension) ? 4 : extension === "wav" ? 1 : 1 / 8) * MEGABYTE;
}

/** The places of the files to preload, in order. The smallest are taken first, as they gain the most. */
function chooseFiles(assets: readonly Asset[]): number[] {
  let left = PRELOAD_BYTES;
  return [...assets.keys()]
    .filter((place) => isWorthPreloading(assets[place]))
    .sort((a, b) => assets[a].size - assets[b].size)
    .filter((place) => (left -= assets[place].size) >= 0)
    .sort((a, b) => a - b);
}

/** A site's packs, each named for its contents, and every file's size as it was packed. */
export function makePacks(
  assets: readonly Asset[],
  read: (name: string) => Uint8Array,
): { packs: (Pack & { bytes: Uint8Array })[]; sizes: number[] } {
  const sizes = assets.map(({ size }) => size);
  const groups: number[][] = [];
  let filled = Infinity;
  for (const place of chooseFiles(assets)) {
    if (filled >= PACK_BYTES) {
      groups.push([]);
      filled = 0;
    }
    groups.at(-1)!.push(place);
    filled += sizes[place];
  }
  const packs = groups.map((files) => {
    const contents = files.map((place) => read(assets[place].name));
    files.forEach((place, i) => (sizes[place] = contents[i].length));
    const bytes = Buffer.concat(contents);
    return { url: `packs/${createHash("sha256").update(bytes).digest("hex").slice(0, 16)}.bin`, files, bytes };
  });
  return { packs, sizes };
}
