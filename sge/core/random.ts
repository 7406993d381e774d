// The Mersenne Twister of Matsumoto and Nishimura, seeded and drawn from as CPython does it.
import { host } from "../implementation.js";

const WORDS = 624;
const SHIFT = 397;

/** A generator whose numbers are those of Python's `random.Random` for the same seed. */
export class MersenneTwister {
  readonly #words = new Uint32Array(WORDS);
  #next = WORDS;
  #firstSeed: (() => number | bigint) | null;

  /** `firstSeed` is asked at the first draw, unless `seed` has been called by then. */
  constructor(firstSeed: () => number | bigint = anySeed) {
    this.#firstSeed = firstSeed;
  }

  /** The 624 words and the position in them, as `random.getstate()` has them. */
  get state(): number[] {
    if (this.#firstSeed !== null) this.seed(this.#firstSeed());
    return [...this.#words, this.#next];
  }

  set state(state: readonly number[]) {
    this.#words.set(state.slice(0, WORDS));
    this.#next = state[WORDS];
    this.#firstSeed = null;
  }

  /** Starts again from a whole number of any size. Its sign is ignored. */
  seed(seed: number | bigint): void {
    const key: number[] = [];
    let rest = BigInt(seed < 0 ? -seed : seed);
    do key.push(Number(rest & 0xffffffffn));
    while ((rest >>= 32n) > 0n);

    const words = this.#words;
    const spread = (i: number, factor: number): number => Math.imul(words[i - 1] ^ (words[i - 1] >>> 30), factor);
    words[0] = 19650218;
    for (let i = 1; i < WORDS; i++) words[i] = spread(i, 1812433253) + i;
    let at = 1;
    const stir = (factor: number, addend: number): void => {
      words[at] = (words[at] ^ spread(at, factor)) + addend;
      if (++at === WORDS) [words[0], at] = [words[WORDS - 1], 1];
    };
    for (let i = 0; i < Math.max(WORDS, key.length); i++) stir(1664525, key[i % key.length] + (i % key.length));
    for (let i = 1; i < WORDS; i++) stir(1566083941, -at);
    words[0] = 0x80000000;
    this.#next = WORDS;
    this.#firstSeed = null;
  }

  /** Forgets the seed: `firstSeed` is asked at the next draw. */
  unseed(firstSeed: () => number | bigint): void {
    this.#firstSeed = firstSeed;
    this.#next = WORDS;
  }

  /** A number from 0 up to 1, with 53 random bits. */
  random(): number {
    return ((this.#word() >>> 5) * 2 ** 26 + (this.#word() >>> 6)) / 2 ** 53;
  }

  /** A number between `a` and `b`. */
  uniform(a: number, b: number): number {
    return a + (b - a) * this.random();
  }

  /** A whole number of `count` random bits, from 1 to 53. */
  bits(count: number): number {
    if (count <= 32) return this.#word() >>> (32 - count);
    return this.#word() + (this.#word() >>> (64 - count)) * 2 ** 32;
  }

  /** A whole number from 0 up to `limit`, which is at least 1 and below 2 ** 53. */
  below(limit: number): number {
    const count = limit < 2 ** 32 ? 32 - Math.clz32(limit) : 64 - Math.clz32(limit / 2 ** 32);
    let drawn = this.bits(count);
    while (drawn >= limit) drawn = this.bits(count);
    return drawn;
  }

  #word(): number {
    if (this.#next >= WORDS) this.#twist();
    let word = this.#words[this.#next++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  #twist(): void {
    if (this.#firstSeed !== null) this.seed(this.#firstSeed());
    const words = this.#words;
    for (let i = 0; i < WORDS; i++) {
      const joined = (words[i] & 0x80000000) | (words[(i + 1) % WORDS] & 0x7fffffff);
      words[i] = words[(i + SHIFT) % WORDS] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    }
    this.#next = 0;
  }
}

/** A seed from `Math.random`, which a replay has seeded in turn. */
export function anySeed(): number {
  return Math.floor(Math.random() * 2 ** 53);
}

function defaultSeed(): number | bigint {
  const given = host.system.environment.SGE_SEED ?? "";
  return /^-?\d+$/.test(given) ? BigInt(given) : anySeed();
}

/** The one generator behind Python's `random` module and xSGE. Unless it is seeded, `SGE_SEED` seeds it. */
export const sharedRandom = new MersenneTwister(defaultSeed);

/** Seeds the shared generator as `random.seed(seed)` does. Returns what makes it unseeded again. */
export function seedSharedRandom(seed: number): () => void {
  sharedRandom.unseed(() => Math.trunc(seed));
  return () => sharedRandom.unseed(defaultSeed);
}
