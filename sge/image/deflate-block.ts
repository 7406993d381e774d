// The coding half of Deflate (RFC 1951): literals and matches in, one block with its own Huffman codes out.
import { BitWriter, Code, extraBits, symbolOf, writeCodeLengths } from "./huffman.js";

const MAX_MATCH = 258;
const END_OF_BLOCK = 256;
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

function lengthSymbol(length: number): number {
  return length === MAX_MATCH ? 285 : 257 + symbolOf(length - 3, 2);
}

/** Begins the last block, with the lengths of its two codes. */
function writeHeader(out: BitWriter, literals: Code, distances: Code): void {
  out.write(0b101, 3);
  out.write(literals.lengths.length - 257, 5);
  out.write(distances.lengths.length - 1, 5);
  writeCodeLengths(out, [...literals.lengths, ...distances.lengths], HEADER_ORDER, 0);
}

function countSymbols(tokens: Int32Array, literals: Int32Array, distances: Int32Array): void {
  for (let i = 0; i < tokens.length; i++) {
    const distance = tokens[i] >> 9;
    literals[distance === 0 ? tokens[i] : lengthSymbol(tokens[i] & 511)]++;
    if (distance > 0) distances[symbolOf(distance - 1, 1)]++;
  }
}

function writeTokens(out: BitWriter, tokens: Int32Array, literals: Code, distances: Code): void {
  for (let i = 0; i < tokens.length; i++) {
    const length = tokens[i] & 511;
    const distance = tokens[i] >> 9;
    out.symbol(literals, distance === 0 ? tokens[i] : lengthSymbol(length));
    if (distance === 0) continue;
    if (length < MAX_MATCH) out.write(length - 3, extraBits(length - 3, 2));
    out.symbol(distances, symbolOf(distance - 1, 1));
    out.write(distance - 1, extraBits(distance - 1, 1));
  }
}

/** A raw Deflate stream. A token is a byte; or a match, as its length and, from bit 9 on, its distance. */
export function deflateBlock(tokens: Int32Array): Uint8Array {
  const [literalCounts, distanceCounts] = [new Int32Array(286), new Int32Array(30)];
  literalCounts[END_OF_BLOCK] = 1;
  countSymbols(tokens, literalCounts, distanceCounts);
  const [literals, distances] = [new Code(literalCounts, 15), new Code(distanceCounts, 15)];
  // A token takes 48 bits at most.
  const out = new BitWriter(1024 + 6 * tokens.length);
  writeHeader(out, literals, distances);
  writeTokens(out, tokens, literals, distances);
  out.symbol(literals, END_OF_BLOCK);
  return out.finish();
}
