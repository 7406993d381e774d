import { seedSharedRandom } from "../../sge/core/random.js";

/** Numbers from 0 up to 1 that depend on the seed alone: Chris Doty-Humphrey's sfc32. */
export function seededRandom(seed: number): () => number {
  let [a, b, c, counter] = [0x9e3779b9, seed | 0, Math.floor(seed / 2 ** 32) | 0, 1];
  const next = (): number => {
    const sum = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + sum) | 0;
    return (sum >>> 0) / 2 ** 32;
  };
  // Near seeds start out alike.
  for (let i = 0; i < 15; i++) next();
  return next;
}

/** Seeds `Math.random`, which the engine uses too, and Python's `random`. Returns what undoes it. */
export function seedRandom(seed: number): () => void {
  const { random } = Math;
  const unseedShared = seedSharedRandom(seed);
  Math.random = seededRandom(seed);
  return () => {
    Math.random = random;
    unseedShared();
  };
}

/** The seed in `SGE_SEED`, if that is set. */
export function seedFromEnvironment(): number | undefined {
  const text = process.env.SGE_SEED?.trim() ?? "";
  if (text === "") return undefined;
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new RangeError(`SGE_SEED is ${JSON.stringify(text)}, but must be a whole number of at least 0.`);
}
