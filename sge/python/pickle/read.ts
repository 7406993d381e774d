// Reads pickles of protocols 2 to 5. It calls only what has been registered, so a file cannot run code of its own.
import { viewOf } from "../../core/bytes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { registered } from "../class-registry.js";
import { decodeBytes } from "../codecs.js";
import { Dict } from "../dict.js";
import { EOFError } from "../exceptions.js";
import { setitem } from "../items.js";
import { append } from "../methods.js";
import { int } from "../numbers.js";
import { blank, restoreState } from "../reduction.js";
import { FrozenSet, ValueSet } from "../set.js";
import { asTuple, call } from "../values.js";
import { Op, UnpicklingError } from "./format.js";

/** An open binary file. */
export interface Source {
  read(size: number): Uint8Array;
  readline(): Uint8Array;
}

/** Protocol 2 has the names of Python 2. */
const OLD_NAMES: Partial<Record<string, string>> = {
  __builtin__: "builtins",
  xrange: "range",
  long: "int",
  unicode: "str",
};

function find(module: string, name: string): unknown {
  const isOld = module === "__builtin__";
  const found = isOld ? registered("builtins", OLD_NAMES[name] ?? name) : registered(module, name);
  if (found === undefined) throw new UnpicklingError(`the pickle needs ${module}.${name}, which it may not make`);
  return found;
}

class Unpickler {
  #stack: Dynamic[] = [];
  /** The stacks that marks have set aside. */
  readonly #outer: Dynamic[][] = [];
  readonly #memo = new Map<number, unknown>();

  constructor(private readonly source: Source) {}

  load(): unknown {
    const [first] = this.source.read(1);
    if (first === undefined) throw new EOFError("Ran out of input");
    if (first !== Op.PROTO || this.#unsigned(1) > 5) throw new UnpicklingError("this is no pickle of protocol 2 to 5");
    for (let code; (code = this.#unsigned(1)) !== Op.STOP;) {
      const value = this.#value(code);
      if (value === undefined) this.#change(code);
      else this.#stack.push(value);
    }
    return this.#take(1)[0];
  }

  #bytes(count: number): Uint8Array {
    const data = this.source.read(count);
    if (data.length < count) throw new UnpicklingError("pickle data was truncated");
    return data;
  }

  #unsigned(size: number): number {
    return this.#bytes(size).reduceRight((total, byte) => 256 * total + byte, 0);
  }

  /** Bytes that follow their own count, which takes `size` bytes. */
  #counted(size: number): Uint8Array {
    return this.#bytes(this.#unsigned(size));
  }

  #line(): string {
    return decodeBytes(this.source.readline(), "utf-8", "replace").trimEnd();
  }

  #take(count: number): Dynamic[] {
    if (this.#stack.length < count) throw new UnpicklingError("unpickling stack underflow");
    return this.#stack.splice(-count);
  }

  #sinceMark(): Dynamic[] {
    const [values, outer] = [this.#stack, this.#outer.pop()];
    if (!outer) throw new UnpicklingError("could not find MARK");
    this.#stack = outer;
    return values;
  }

  /** The value that an instruction puts on the stack, if it is one that does. */
  #value(code: number): unknown {
    switch (code) {
      case Op.NONE:
        return null;
      case Op.NEWTRUE:
      case Op.NEWFALSE:
        return code === Op.NEWTRUE;
      case Op.BININT:
        return this.#unsigned(4) | 0;
      case Op.BININT1:
      case Op.BININT2:
        return this.#unsigned(code === Op.BININT1 ? 1 : 2);
      case Op.LONG1:
      case Op.LONG4:
        return int.from_bytes(this.#counted(code === Op.LONG1 ? 1 : 4), "little", true);
      case Op.BINFLOAT:
        return viewOf(this.#bytes(8)).getFloat64(0);
      case Op.SHORT_BINUNICODE:
      case Op.BINUNICODE:
        return decodeBytes(this.#counted(code === Op.BINUNICODE ? 4 : 1));
      case Op.SHORT_BINBYTES:
      case Op.BINBYTES:
        return this.#counted(code === Op.BINBYTES ? 4 : 1);
      case Op.BYTEARRAY8:
        return this.#counted(8);
      case Op.EMPTY_LIST:
        return [];
      case Op.EMPTY_DICT:
        return new Dict();
      case Op.EMPTY_SET:
        return new ValueSet();
      case Op.EMPTY_TUPLE:
        return asTuple([]);
      case Op.TUPLE1:
      case Op.TUPLE2:
      case Op.TUPLE3:
        return asTuple(this.#take(code - Op.TUPLE1 + 1));
      case Op.TUPLE:
        return asTuple(this.#sinceMark());
      case Op.FROZENSET:
        return new FrozenSet(this.#sinceMark());
      case Op.BINGET:
      case Op.LONG_BINGET:
        return this.#recall(this.#unsigned(code === Op.BINGET ? 1 : 4));
      case Op.GLOBAL:
        return find(this.#line(), this.#line());
      case Op.STACK_GLOBAL:
        return find(...(this.#take(2) as [string, string]));
      case Op.REDUCE:
      case Op.NEWOBJ: {
        const [make, args] = this.#take(2);
        return (code === Op.REDUCE ? call : blank)(make, ...args) ?? null;
      }
      default:
        return undefined;
    }
  }

  #recall(number: number): unknown {
    if (!this.#memo.has(number)) throw new UnpicklingError(`Memo value not found at index ${number}`);
    return this.#memo.get(number);
  }

  /** Runs an instruction that puts nothing on the stack. */
  #change(code: number): void {
    const top = (): Dynamic => this.#stack.at(-1);
    switch (code) {
      case Op.MARK:
        this.#outer.push(this.#stack);
        this.#stack = [];
        break;
      case Op.POP:
        this.#take(1);
        break;
      case Op.POP_MARK:
        this.#sinceMark();
        break;
      case Op.FRAME:
        this.#bytes(8);
        break;
      case Op.MEMOIZE:
        this.#memo.set(this.#memo.size, top());
        break;
      case Op.BINPUT:
      case Op.LONG_BINPUT:
        this.#memo.set(this.#unsigned(code === Op.BINPUT ? 1 : 4), top());
        break;
      case Op.APPEND:
      case Op.APPENDS:
        for (const item of code === Op.APPEND ? this.#take(1) : this.#sinceMark()) append(top(), item);
        break;
      case Op.ADDITEMS:
        for (const item of this.#sinceMark()) top().add(item);
        break;
      case Op.SETITEM:
      case Op.SETITEMS: {
        const parts = code === Op.SETITEM ? this.#take(2) : this.#sinceMark();
        for (let i = 0; i < parts.length; i += 2) setitem(top(), parts[i], parts[i + 1]);
        break;
      }
      case Op.BUILD: {
        const [state] = this.#take(1);
        if (typeof top() !== "object") throw new UnpicklingError("only an instance can be given a state");
        restoreState(top(), state);
        break;
      }
      default:
        throw new UnpicklingError(`invalid load key 0x${code.toString(16)}`);
    }
  }
}

/** The next value in a file. */
export function readPickle(source: Source): Dynamic {
  return new Unpickler(source).load();
}
