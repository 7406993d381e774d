// Finds Deflate's matches in flat art. zlib hashes every byte; this works on runs of one colour, so it costs what the
// picture's edges do. The bytes are those of a PNG's unfiltered rows: each begins with a 0, a run of one byte.

/** A run is five 32-bit numbers: its colour, its first byte, and the three links of `linkAlike`. */
const RUN: usize = 20;
const MAX_MATCH = 258;
const MAX_DISTANCE = 32768;
const HASH_BITS = 12;
/** How many earlier places with the same two edges are tried. */
const TRIES = 3;
const ADLER_MODULUS: u64 = 65521;

function colorOf(run: usize): i32 {
  return load<i32>(run);
}

function startOf(run: usize): i32 {
  return load<i32>(run, 4);
}

function endOf(run: usize): i32 {
  return startOf(run + RUN);
}

function lengthOf(run: usize): i32 {
  return endOf(run) - startOf(run);
}

/** The last run before this one that has its colour and the same 0, 1 or 2 edges after it; or 0. */
function alike(run: usize, edges: usize): usize {
  return load<u32>(run + 4 * edges, 8);
}

function addRun(run: usize, color: i32, start: usize): usize {
  store<i32>(run, color);
  store<i32>(run, i32(start), 4);
  return run + RUN;
}

/** The first byte from `at` on that differs from the one `back` before it, or some place at or past `end`. */
function firstChange(at: usize, end: usize, back: usize): usize {
  for (; at < end; at += 16) {
    const changes = i32x4.bitmask(i32x4.ne(v128.load(at), v128.load(at - back)));
    if (changes !== 0) return at + 4 * ctz(changes);
  }
  return at;
}

/**
 * Lists an image's runs, and returns their number. It returns 0 where row filters do better: for more than `most` runs,
 * for the small steps of a gradient, and for rows that repeat. `runs` needs room for four more.
 */
export function findRuns(runs: usize, most: i32, pixels: usize, width: i32, height: i32): i32 {
  const stride = usize(width) << 2;
  let run = runs;
  let gentle = 0;
  let repeats = 0;
  for (let y = 0, at = pixels; y < height; y++) {
    const end = at + stride;
    if (y > 0 && firstChange(at, end, stride) >= end && ++repeats > height >> 2) return 0;
    run = addRun(run, 0, at - pixels + y);
    while (at < end) {
      if (run > runs + RUN * most) return 0;
      const color = load<i32>(at);
      run = addRun(run, color, at - pixels + y + 1);
      at = min(firstChange(at + 4, end, 4), end);
      gentle += i32(at < end) & i32(((color - load<i32>(at) + 0x08080808) & 0xf0f0f0f0) === 0);
    }
  }
  addRun(addRun(run, 0, (stride + 1) * height), 0, (stride + 1) * height);
  const count = i32((run - runs) / RUN);
  return gentle > count >> 3 ? 0 : count;
}

/** zlib's checksum of the runs' bytes. An image in the arena has under 2^23 pixels, so the sums stay below 2^60. */
export function adler32(runs: usize, count: i32): i32 {
  let a: u64 = 1;
  let b: u64 = 0;
  for (let run = runs; run < runs + RUN * count; run += RUN) {
    const pixels = u64(lengthOf(run) >> 2);
    const red = u64(load<u8>(run));
    const toGreen = red + load<u8>(run, 1);
    const toBlue = toGreen + load<u8>(run, 2);
    const sum = toBlue + load<u8>(run, 3);
    b += a * lengthOf(run) + pixels * (red + toGreen + toBlue + sum + 2 * sum * (pixels - 1));
    a += pixels * sum;
  }
  return i32(((b % ADLER_MODULUS) << 16) | (a % ADLER_MODULUS));
}

function link(run: usize, edges: usize, hash: u32, tables: usize): void {
  const slot = tables + 4 * ((edges << HASH_BITS) + (hash >> (32 - HASH_BITS)));
  store<u32>(run + 4 * edges, load<u32>(slot), 8);
  store<u32>(slot, run);
}

/** Fills in what `alike` reads. Hashes may collide, so a link is only a guess. */
function linkAlike(runs: usize, end: usize, tables: usize): void {
  memory.fill(tables, 0, 12 << HASH_BITS);
  for (let run = runs; run < end; run += RUN) {
    const own = u32(colorOf(run)) * 0x9e3779b1;
    const oneEdge = (own ^ colorOf(run + RUN)) * 0x85ebca6b;
    link(run, 0, own, tables);
    link(run, 1, oneEdge, tables);
    link(run, 2, ((oneEdge + lengthOf(run + RUN)) ^ colorOf(run + 2 * RUN)) * 0xc2b2ae35, tables);
  }
}

/** `length`, and how many more bytes are the same from the starts of two runs on, up to a whole match. */
function extend(length: i32, earlier: usize, run: usize): i32 {
  // The empty run at the end is as long as no other, which stops this.
  for (; length < MAX_MATCH && colorOf(earlier) === colorOf(run); earlier += RUN, run += RUN) {
    length += min(lengthOf(earlier), lengthOf(run));
    if (lengthOf(earlier) !== lengthOf(run)) break;
  }
  return min(length, MAX_MATCH);
}

/** A token for a match. Its length is in the lowest nine bits. */
function match(length: i32, distance: i32): i32 {
  return length | (distance << 9);
}

/** The longer of `best` and the match that has the `rest` of `run` and what follows at the end of `other`. */
function longer(best: i32, other: usize, run: usize, rest: i32): i32 {
  if (other === 0 || colorOf(other) !== colorOf(run) || lengthOf(other) < rest) return best;
  const length = extend(rest, other + RUN, run + RUN);
  const distance = endOf(run) - endOf(other);
  return length > max(rest, best & 511) && length >= 3 && distance <= MAX_DISTANCE ? match(length, distance) : best;
}

/** The longest match over the next edge; failing that, a repeat of the pixel before, or of the colour's last run; or 0. */
function bestMatch(run: usize, at: i32): i32 {
  const rest = endOf(run) - at;
  let best = 0;
  if (rest < MAX_MATCH) {
    for (let other = alike(run, 2), tries = TRIES; other !== 0 && tries > 0; other = alike(other, 2), tries--) {
      best = longer(best, other, run, rest);
    }
    if (best === 0) best = longer(best, alike(run, 1), run, rest);
  }
  if (best !== 0 || rest < 3) return best;
  if (at - startOf(run) >= 4) return match(min(rest, MAX_MATCH), 4);
  const other = alike(run, 0);
  if (at > startOf(run) || other === 0 || at - startOf(other) > MAX_DISTANCE) return 0;
  const length = extend(0, other, run);
  return length >= 3 ? match(length, at - startOf(other)) : 0;
}

/** Writes 32-bit tokens, each a byte or a `match`, and returns their number; 0 past `most`. `tables` needs 48 KB. */
export function matchRuns(tokens: usize, most: i32, runs: usize, count: i32, tables: usize): i32 {
  const end = runs + RUN * count;
  linkAlike(runs, end, tables);
  let written = 0;
  for (let run = runs, at = 0; run < end; written++) {
    if (written === most) return 0;
    const token = bestMatch(run, at);
    store<i32>(tokens + 4 * written, token !== 0 ? token : i32(load<u8>(run + ((at - startOf(run)) & 3))));
    at += max(1, token & 511);
    while (run < end && endOf(run) <= at) run += RUN;
  }
  return written;
}
