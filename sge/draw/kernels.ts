// Loads the WebAssembly kernels and lays out their memory, which never grows, so views of it stay valid.
import { KERNELS_BASE64 } from "./kernel-binary.js";

const MIB = 2 ** 20;
const PAGE = 65536;

/** The address of room for a kernel's arguments; the page before it holds the kernels' constants. */
export const SCRATCH = PAGE;
/** The size of that room. */
export const SCRATCH_BYTES = MIB;
/** The address of the arena. */
export const ARENA = SCRATCH + SCRATCH_BYTES;
/** Six 4K screens. The system commits a page only when it is first used. */
export const ARENA_BYTES = 192 * MIB;

type Blend<Extra extends number[]> = (
  mode: number,
  target: number,
  targetStride: number,
  source: number,
  sourceStride: number,
  width: number,
  height: number,
  ...extra: Extra
) => void;

/** The functions of `kernels/`, where they are described, and their memory. */
export interface Kernels {
  readonly blendBox: Blend<[]>;
  readonly blendTinted: Blend<[tint: number]>;
  copyBox(
    target: number,
    targetStride: number,
    source: number,
    sourceStride: number,
    width: number,
    height: number,
  ): void;
  opacityOf(source: number, stride: number, width: number, height: number): number;
  fillBox(mode: number, target: number, stride: number, width: number, height: number, color: number): void;
  fillSpans(mode: number, target: number, width: number, spans: number, count: number): void;
  fillSmooth(mode: number, target: number, width: number, spans: number, count: number, shades: number): void;
  rotate(target: number, width: number, height: number, source: number, ...geometry: number[]): void;
  scale2x(target: number, source: number, width: number, height: number): void;
  stretch(target: number, width: number, height: number, source: number, columns: number, rows: number): void;
  average(target: number, targetLineStep: number, source: number, sourceLineStep: number, ...weighing: number[]): void;
  filterRow(this: void, filter: number, out: number, row: number, above: number, length: number): number;
  unfilterRow(this: void, filter: number, out: number, row: number, above: number, length: number, step: number): void;
  unfilterFourRows(this: void, out: number, rows: number, above: number, length: number): void;
  findRuns(this: void, runs: number, most: number, pixels: number, width: number, height: number): number;
  matchRuns(this: void, tokens: number, most: number, runs: number, count: number, tables: number): number;
  adler32(this: void, runs: number, count: number): number;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
}

let loaded: Kernels | undefined;

function load(): Kernels {
  const text = atob(KERNELS_BASE64);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  // One page more, for the vector that reaches past the last pixel.
  const pages = (ARENA + ARENA_BYTES) / PAGE + 1;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
  return {
    ...(exports as unknown as Kernels),
    bytes: new Uint8Array(memory.buffer),
    words: new Int32Array(memory.buffer),
  };
}

/** The kernels, compiled on first use. */
export function kernels(): Kernels {
  return (loaded ??= load());
}
