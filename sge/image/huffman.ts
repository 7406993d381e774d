// Writes Huffman codes in the form that Deflate and lossless WebP share.

const [FEW_ZEROS, MANY_ZEROS] = [17, 18];

/** How many extra bits follow the symbol of a value, where symbols keep its `precision` + 1 leading bits. */
export function extraBits(value: number, precision: number): number {
  return Math.max(0, 31 - Math.clz32(value) - precision);
}

/** The symbol that stands for a value and its near neighbours. */
export function symbolOf(value: number, precision: number): number {
  const extra = extraBits(value, precision);
  return (extra << precision) + (value >> extra);
}

/** Huffman's code lengths, of at most `limit` bits. A tree that is too deep is built again from flatter counts. */
function codeLengths(counts: Int32Array, limit: number): Uint8Array {
  // A code needs two symbols to be complete, so the first two always get one.
  const leaves = [...counts.keys()].filter((symbol) => counts[symbol] > 0 || symbol < 2);
  const weights = leaves.sort((a, b) => counts[a] - counts[b]).map((symbol) => counts[symbol]);
  const parents: number[] = [];
  // Both the leaves and the nodes made from them come in order of weight.
  for (let leaf = 0, node = leaves.length; weights.length < 2 * leaves.length - 1;) {
    let weight = 0;
    for (let child = 0; child < 2; child++) {
      const lightest =
        leaf < leaves.length && (node === weights.length || weights[leaf] <= weights[node]) ? leaf++ : node++;
      parents[lightest] = weights.length;
      weight += weights[lightest];
    }
    weights.push(weight);
  }
  const depths = weights.fill(0);
  for (let node = depths.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  if (Math.max(...depths) > limit)
    return codeLengths(
      counts.map((count) => (count + 3) >> 2),
      limit,
    );
  const lengths = new Uint8Array(counts.length);
  leaves.forEach((symbol, leaf) => (lengths[symbol] = depths[leaf]));
  return lengths;
}

/** A canonical Huffman code, with its bits in the order in which they are written. */
export class Code {
  readonly lengths: Uint8Array;
  readonly bits: Uint16Array;

  constructor(counts: Int32Array, limit: number) {
    const lengths = (this.lengths = codeLengths(counts, limit));
    const bits = (this.bits = new Uint16Array(counts.length));
    const next = new Int32Array(limit + 2);
    for (const length of lengths) if (length > 0) next[length + 1]++;
    for (let length = 2; length <= limit; length++) next[length] = (next[length - 1] + next[length]) << 1;
    lengths.forEach((length, symbol) => {
      const code = next[length]++;
      for (let i = 0; i < length; i++) bits[symbol] |= ((code >> i) & 1) << (length - 1 - i);
    });
  }
}

/** Packs bits into bytes, the lowest first. */
export class BitWriter {
  readonly #words: DataView;
  #length = 0;
  #pending = 0;
  #count = 0;

  constructor(capacity: number) {
    this.#words = new DataView(new ArrayBuffer(capacity));
  }

  /** Writes the lowest bits of a value, 16 at most. */
  write(value: number, count: number): void {
    this.#pending |= (value & ((1 << count) - 1)) << this.#count;
    if ((this.#count += count) < 16) return;
    this.#words.setUint16(this.#length, this.#pending, true);
    this.#length += 2;
    this.#pending >>>= 16;
    this.#count -= 16;
  }

  symbol({ bits, lengths }: Code, symbol: number): void {
    this.write(bits[symbol], lengths[symbol]);
  }

  finish(): Uint8Array {
    this.#words.setUint16(this.#length, this.#pending, true);
    return new Uint8Array(this.#words.buffer, 0, this.#length + Math.ceil(this.#count / 8));
  }
}

/**
 * Writes a list of code lengths, in a code that is made for it. That code's own lengths come first, in `order`, and
 * then `gap` bits of zero.
 */
export function writeCodeLengths(
  out: BitWriter,
  lengths: ArrayLike<number>,
  order: readonly number[],
  gap: number,
): void {
  const items: [symbol: number, extra: number, extraBits: number][] = [];
  const counts = new Int32Array(order.length);
  for (let at = 0, zeros: number; at < lengths.length; at += zeros < 3 ? 1 : zeros) {
    for (zeros = 0; zeros < 138 && at + zeros < lengths.length && lengths[at + zeros] === 0;) zeros++;
    items.push(zeros < 3 ? [lengths[at], 0, 0] : zeros < 11 ? [FEW_ZEROS, zeros - 3, 3] : [MANY_ZEROS, zeros - 11, 7]);
    counts[items[items.length - 1][0]]++;
  }
  const code = new Code(counts, 7);
  out.write(order.length - 4, 4);
  for (const symbol of order) out.write(code.lengths[symbol], 3);
  out.write(0, gap);
  for (const [symbol, extra, count] of items) {
    out.symbol(code, symbol);
    out.write(extra, count);
  }
}
