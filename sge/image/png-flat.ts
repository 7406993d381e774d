// Compresses flat art for PNG through kernels/runs.ts: several times as quickly as zlib, and mostly smaller.

import { concat } from "../core/bytes.js";
import { kernels, SCRATCH } from "../draw/kernels.js";
import { Surface } from "../draw/surface.js";
import { deflateBlock } from "./deflate-block.js";

/** Below this many pixels zlib is as quick. */
const FEWEST_PIXELS = 2 ** 14;
const MOST_RUNS = 2 ** 19;
/** The 32-bit words of a run, and the room that each has for tokens. */
const [RUN_WORDS, TOKEN_WORDS] = [5, 3];
const ZLIB_HEADER = Uint8Array.of(0x78, 0x01);

/** The zlib stream of a surface's rows, unfiltered; `null` unless it is flat art. */
export function compressFlat(surface: Surface): Uint8Array | null {
  const { width, height } = surface;
  const most = Math.min(MOST_RUNS, (width * height) >> 2);
  const room = new Surface(RUN_WORDS + TOKEN_WORDS, most + 4);
  if (width * height < FEWEST_PIXELS || !surface.fitsArena || !room.fitsArena) return null;
  const { findRuns, matchRuns, adler32, words } = kernels();
  const pixels = surface.address();
  const runs = room.addressToOverwrite(surface);
  const tokens = runs + 4 * RUN_WORDS * room.height;
  const count = findRuns(runs, most, pixels, width, height);
  const length = count && matchRuns(tokens, TOKEN_WORDS * most, runs, count, SCRATCH);
  const sum = adler32(runs, count);
  const block = length === 0 ? null : deflateBlock(words.subarray(tokens / 4, tokens / 4 + length));
  room.discard();
  return block && concat([ZLIB_HEADER, block, Uint8Array.of(sum >> 24, sum >> 16, sum >> 8, sum)]);
}
