// Python's `random`: for the same seed, the same numbers.
import { sha512 } from "@noble/hashes/sha2.js";
import { concat } from "../../core/bytes.js";
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { anySeed, MersenneTwister, sharedRandom } from "../../core/random.js";
import { encodeText } from "../codecs.js";
import { IndexError, TypeError, ValueError } from "../exceptions.js";
import { getitem, len, setitem } from "../items.js";
import { list } from "../iteration.js";
import { Range } from "../range.js";
import { asTuple, byName, type ItemOf, narrow, type Optional, tuple, whole } from "../values.js";

/** Python's hash of a float, by which it is seeded: its value modulo 2 ** 61 - 1, as 64 bits without a sign. */
function floatSeed(value: number): bigint {
  let halvings = 0;
  for (; !Number.isInteger(value); halvings++) value *= 2;
  const hash = (BigInt(value) << BigInt(61 - (halvings % 61))) % (2n ** 61n - 1n);
  return BigInt.asUintN(64, hash === -1n ? -2n : hash);
}

function seedOf(value: unknown): number | bigint {
  if (value == null) return anySeed();
  if (typeof value === "bigint" || typeof value === "boolean" || Number.isInteger(value))
    return BigInt(value as number);
  if (typeof value === "number" && Number.isFinite(value)) return floatSeed(value);
  const data = typeof value === "string" ? encodeText(value) : value;
  if (!(data instanceof Uint8Array))
    throw new TypeError("The only supported seed types are: None, int, float, str, bytes, and bytearray.");
  return concat([data, sha512(data)]).reduce((total, byte) => (total << 8n) | BigInt(byte), 0n);
}

function integer(value: number): number {
  if (typeof value === "number" && !Number.isInteger(value)) throw new ValueError("non-integer arg for randrange()");
  return whole(value);
}

/** A generator of its own, with the same methods as the module. */
export class Random {
  readonly #twister: MersenneTwister;
  /** `gauss` makes two numbers at a time. */
  #spareGauss: number | null = null;

  static {
    nameClass(this, "Random");
  }

  constructor(seed: unknown = null) {
    this.#twister = seed instanceof MersenneTwister ? seed : new MersenneTwister();
    if (seed !== null && seed !== this.#twister) this.seed(seed);
  }

  /** Starts again from a number, a string or bytes; or, without one, from anywhere. */
  seed(seed: unknown = null): void {
    this.#twister.seed(seedOf(seed));
    this.#spareGauss = null;
  }

  /** What `setstate` needs to come back to this point. */
  getstate(): Dynamic {
    return tuple(3, asTuple(this.#twister.state), this.#spareGauss);
  }

  /** Goes back to what `getstate` gave. */
  setstate(state: Dynamic): void {
    [, this.#twister.state, this.#spareGauss] = state;
  }

  /** A number from 0 up to 1. */
  random(): number {
    return this.#twister.random();
  }

  /** A number between `a` and `b`. */
  uniform(a: number, b: number): number {
    return this.#twister.uniform(a, b);
  }

  /** An int of `count` random bits. Beyond 2 ** 53 it is a bigint. */
  getrandbits(count: number): number {
    let bits = 0n;
    for (let at = 0; at < count; at += 32) bits |= BigInt(this.#twister.bits(Math.min(32, count - at))) << BigInt(at);
    return narrow(bits);
  }

  /** One of the numbers of `range(start, stop, step)`. */
  randrange(start: number, stop?: number | null, step = 1): number {
    const [from, to] = stop == null ? [0, integer(start)] : [integer(start), integer(stop)];
    if (integer(step) === 0) throw new ValueError("zero step for randrange()");
    const count = Math.ceil((to - from) / step);
    if (count <= 0) throw new ValueError(`empty range for randrange() (${from}, ${to}, ${to - from})`);
    if (count < 2 ** 53) return from + step * this.#twister.below(count);
    return from + step * Math.floor(count * this.random());
  }

  /** An int from `a` to `b`, both included. */
  randint(a: number, b: number): number {
    return this.randrange(a, b + 1);
  }

  /** One item of a sequence. */
  choice<Items>(items: Items): ItemOf<Items> {
    if (len(items) === 0) throw new IndexError("Cannot choose from an empty sequence");
    return getitem(items, this.#twister.below(len(items)));
  }

  /** A list of `k` items, by default 1, each drawn from the whole sequence. */
  choices<Items>(
    items: Items,
    ...args: Optional<{ weights: unknown; cum_weights: unknown; k: number }>
  ): ItemOf<Items>[] {
    const [weights, cumulative, k = 1] = byName(args, "weights", "cum_weights", "k");
    const count = len(items);
    let total = 0;
    const limits: number[] | null = weights
      ? list(weights).map((each) => (total += each))
      : cumulative && list(cumulative);
    if (limits && limits.length !== count) throw new ValueError("The number of weights does not match the population");
    if (limits && !(limits[count - 1] > 0)) throw new ValueError("Total of weights must be greater than zero");
    return Array.from({ length: k }, () => {
      if (!limits) return getitem(items, Math.floor(this.random() * count));
      const drawn = this.random() * limits[count - 1];
      return getitem(
        items,
        limits.findIndex((limit, i) => drawn < limit || i === count - 1),
      );
    });
  }

  /** Shuffles a list in place. */
  shuffle(items: Dynamic): void {
    for (let i = len(items) - 1; i > 0; i--) {
      const j = this.#twister.below(i + 1);
      const [a, b] = [getitem(items, i), getitem(items, j)];
      setitem(items, i, b);
      setitem(items, j, a);
    }
  }

  /** A list of `k` items from different places in a sequence. */
  sample<Items>(population: Items, ...args: Optional<{ k: number }>): ItemOf<Items>[] {
    const k = whole(byName(args, "k")[0]);
    const items = population instanceof Range ? population : list(population);
    const count = items.length;
    if (k < 0 || k > count) throw new ValueError("Sample larger than population or is negative");
    // Python chooses between its two ways by which needs less memory, and they draw differently.
    if (count <= 21 + (k > 5 ? 4 ** Math.ceil(Math.log(3 * k) / Math.log(4)) : 0)) {
      const pool: Dynamic[] = list(items);
      return Array.from(
        { length: k },
        (_, i) => pool.splice(this.#twister.below(count - i), 1, pool[count - i - 1])[0],
      );
    }
    const chosen = new Set<number>();
    while (chosen.size < k) chosen.add(this.#twister.below(count));
    return Array.from(chosen, (index) => getitem(items, index));
  }

  /** A number between `low` and `high` that is likeliest at `mode`, by default the middle. */
  triangular(low = 0, high = 1, mode: number | null = null): number {
    const drawn = this.random();
    const peak = mode === null ? 0.5 : (mode - low) / (high - low);
    if (low === high) return low;
    return drawn > peak
      ? high + (low - high) * Math.sqrt((1 - drawn) * (1 - peak))
      : low + (high - low) * Math.sqrt(drawn * peak);
  }

  /** A normally distributed number, by the method of Box and Muller. */
  gauss(...args: Optional<{ mu: number; sigma: number }>): number {
    const [mu = 0, sigma = 1] = byName(args, "mu", "sigma");
    let deviation = this.#spareGauss;
    this.#spareGauss = null;
    if (deviation === null) {
      const angle = this.random() * (2 * Math.PI);
      const radius = Math.sqrt(-2 * Math.log(1 - this.random()));
      [deviation, this.#spareGauss] = [Math.cos(angle) * radius, Math.sin(angle) * radius];
    }
    return mu + deviation * sigma;
  }

  /** A normally distributed number, by the method of Kinderman and Monahan. */
  normalvariate(...args: Optional<{ mu: number; sigma: number }>): number {
    const [mu = 0, sigma = 1] = byName(args, "mu", "sigma");
    for (;;) {
      const [u, v] = [this.random(), 1 - this.random()];
      const deviation = (((4 * Math.exp(-0.5)) / Math.SQRT2) * (u - 0.5)) / v;
      if ((deviation * deviation) / 4 <= -Math.log(v)) return mu + deviation * sigma;
    }
  }

  /** An exponentially distributed number whose mean is `1 / rate`. */
  expovariate(rate = 1): number {
    return -Math.log(1 - this.random()) / rate;
  }
}

const shared = new Random(sharedRandom);

/** Starts again from a number, a string or bytes; or, without one, from anywhere. */
export const seed = shared.seed.bind(shared);
/** What `setstate` needs to come back to this point. */
export const getstate = shared.getstate.bind(shared);
/** Goes back to what `getstate` gave. */
export const setstate = shared.setstate.bind(shared);
/** A number from 0 up to 1. */
export const random = shared.random.bind(shared);
/** A number between `a` and `b`. */
export const uniform = shared.uniform.bind(shared);
/** An int of some random bits. */
export const getrandbits = shared.getrandbits.bind(shared);
/** One of the numbers of `range(start, stop, step)`. */
export const randrange = shared.randrange.bind(shared);
/** An int from `a` to `b`, both included. */
export const randint = shared.randint.bind(shared);
/** One item of a sequence. */
export const choice = shared.choice.bind(shared);
/** A list of `k` items, each drawn from the whole sequence, perhaps by `weights`. */
export const choices = shared.choices.bind(shared);
/** Shuffles a list in place. */
export const shuffle = shared.shuffle.bind(shared);
/** A list of `k` items from different places in a sequence. */
export const sample = shared.sample.bind(shared);
/** A number between `low` and `high` that is likeliest at `mode`. */
export const triangular = shared.triangular.bind(shared);
/** A normally distributed number. */
export const gauss = shared.gauss.bind(shared);
/** A normally distributed number, by another method. */
export const normalvariate = shared.normalvariate.bind(shared);
/** An exponentially distributed number. */
export const expovariate = shared.expovariate.bind(shared);
