// Writes pickles of protocol 4, which Python reads too.
import { viewOf } from "../../core/bytes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { registeredName } from "../class-registry.js";
import { encodeText } from "../codecs.js";
import { Dict } from "../dict.js";
import { range, Range } from "../range.js";
import { reduce, type Reduction } from "../reduction.js";
import { FrozenSet, ValueSet } from "../set.js";
import { BytesIO } from "../streams.js";
import { repr } from "../text.js";
import { isTuple, Real, tuple } from "../values.js";
import { Op, PicklingError } from "./format.js";

/** The protocol that is written. */
export const PROTOCOL = 4;

class Pickler {
  readonly #output = new BytesIO();
  /** The number of each object that has been written, by which it is referred to from then on. */
  readonly #memo = new Map<unknown, number>();

  pickle(value: unknown): Uint8Array {
    this.#emit(Op.PROTO, PROTOCOL);
    this.#save(value);
    this.#emit(Op.STOP);
    return this.#output.getvalue();
  }

  #emit(...codes: number[]): void {
    this.#output.write(Uint8Array.from(codes));
  }

  #withWord(code: number, word: number): void {
    this.#emit(code, word, word >> 8, word >> 16, word >> 24);
  }

  #withBytes(code: number, data: Uint8Array): void {
    this.#withWord(code, data.length);
    this.#output.write(data);
  }

  #remember(value: unknown): void {
    // What contains itself through its arguments has been written on the way, and that one stands.
    if (this.#memo.has(value)) {
      this.#emit(Op.POP);
      return this.#save(value);
    }
    this.#memo.set(value, this.#memo.size);
    this.#emit(Op.MEMOIZE);
  }

  /** Writes values, and the instruction that takes them all. */
  #group(values: Iterable<unknown>, code: number): void {
    this.#emit(Op.MARK);
    for (const value of values) this.#save(value);
    this.#emit(code);
  }

  #save(value: Dynamic): void {
    if (value == null) this.#emit(Op.NONE);
    else if (typeof value === "boolean") this.#emit(value ? Op.NEWTRUE : Op.NEWFALSE);
    else if (typeof value === "bigint" || Number.isSafeInteger(value)) this.#integer(BigInt(value));
    else if (typeof value === "number" || value instanceof Real) this.#float(Number(value));
    else if (typeof value === "string") this.#withBytes(Op.BINUNICODE, encodeText(value));
    else if (this.#memo.has(value)) this.#withWord(Op.LONG_BINGET, this.#memo.get(value)!);
    else if (value instanceof Uint8Array) this.#withBytes(Op.BINBYTES, value);
    else if (typeof value === "object") this.#object(value);
    else this.#global(value);
  }

  #integer(value: bigint): void {
    if (BigInt.asIntN(32, value) === value) return this.#withWord(Op.BININT, Number(value));
    const length = (value.toString(2).length >> 3) + 1;
    const lowestFirst = Uint8Array.from({ length }, (_, i) => Number((value >> BigInt(8 * i)) & 255n));
    this.#withBytes(Op.LONG4, lowestFirst);
  }

  #float(value: number): void {
    const data = new Uint8Array(8);
    viewOf(data).setFloat64(0, value);
    this.#emit(Op.BINFLOAT, ...data);
  }

  #global(value: Dynamic): void {
    const names = registeredName(value);
    if (!names) throw new PicklingError(`Can't pickle ${repr(value)}: it is not a class at the top of a module`);
    for (const name of names) this.#save(name);
    this.#emit(Op.STACK_GLOBAL);
    this.#remember(value);
  }

  #object(value: Dynamic): void {
    const kind = value.constructor;
    if (kind === FrozenSet || (kind === Array && isTuple(value))) {
      this.#group(value, kind === Array ? Op.TUPLE : Op.FROZENSET);
      this.#remember(value);
    } else if (kind === Array) this.#filled(value, Op.EMPTY_LIST, value, Op.APPENDS);
    else if (kind === Set || kind === ValueSet) this.#filled(value, Op.EMPTY_SET, value, Op.ADDITEMS);
    else if (kind === Map || kind === Dict) this.#filled(value, Op.EMPTY_DICT, [...value].flat(), Op.SETITEMS);
    else if (kind !== Range) this.#reduced(value, reduce(value));
    else {
      const args = tuple(value.start, value.stop, value.step);
      this.#reduced(value, { make: range, args, state: null, items: [], entries: [] });
    }
  }

  #filled(container: unknown, empty: number, parts: Iterable<unknown>, fill: number): void {
    this.#emit(empty);
    this.#remember(container);
    this.#group(parts, fill);
  }

  #reduced(value: unknown, { make, args, state, items, entries }: Reduction): void {
    this.#save(make);
    this.#group(args, Op.TUPLE);
    this.#emit(Op.REDUCE);
    this.#remember(value);
    if (items.length > 0) this.#group(items, Op.APPENDS);
    if (entries.length > 0) this.#group(entries.flat(), Op.SETITEMS);
    if (state === null) return;
    this.#save(state);
    this.#emit(Op.BUILD);
  }
}

/** A value as a pickle. */
export function writePickle(value: unknown): Uint8Array {
  return new Pickler().pickle(value);
}
