// Fetches a site's packs side by side, behind a progress bar.
import { MANIFEST, type Manifest } from "../manifest.js";

async function fetchOk(url: string, options?: RequestInit): Promise<Response> {
  const response = await fetch(url, options).catch(() => null);
  if (response?.ok) return response;
  throw new Error(
    `Cannot load "${url}": ${response ? `the server answered ${response.status}` : "there is no connection"}.`,
  );
}

/** The site's manifest. A cached one could name the packs of an earlier build. */
export async function fetchManifest(): Promise<Manifest> {
  return (await (await fetchOk(MANIFEST, { cache: "no-cache" })).json()) as Manifest;
}

async function fetchPack(url: string, size: number, onBytes: (count: number) => void): Promise<Uint8Array> {
  const reader = (await fetchOk(url)).body!.getReader();
  const bytes = new Uint8Array(size);
  let length = 0;
  for (let piece; !(piece = await reader.read()).done; length += piece.value.length) {
    if (length + piece.value.length <= size) bytes.set(piece.value, length);
    onBytes(piece.value.length);
  }
  if (length !== size) throw new Error(`Cannot load "${url}": it has ${length} bytes instead of ${size}.`);
  return bytes;
}

/** The contents of each pack. */
export function fetchPacks({ packs = [], sizes = [] }: Manifest, bar: HTMLProgressElement): Promise<Uint8Array[]> {
  const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
  const lengths = packs.map(({ files }) => sum(files.map((file) => sizes[file])));
  bar.max = Math.max(1, sum(lengths));
  bar.value = 0;
  return Promise.all(packs.map(({ url }, i) => fetchPack(url, lengths[i], (count) => (bar.value += count))));
}
