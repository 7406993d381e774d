// What reading and writing pickles share. Python's `pickletools` documents the format.
import { nameClass } from "../../core/classes.js";
import { Color } from "../../draw/color.js";
import { register } from "../class-registry.js";
import { bytes, encodeText } from "../codecs.js";
import { dict } from "../dict.js";
import { Exception } from "../exceptions.js";
import { list, to_tuple } from "../iteration.js";
import { float, int } from "../numbers.js";
import { range } from "../range.js";
import { blank } from "../reduction.js";
import { frozenset, set } from "../set.js";
import { bool } from "../comparison.js";
import { str } from "../text.js";
import { object } from "../types.js";

/** The base of the errors of pickling. */
export class PickleError extends Exception {}
/** A value cannot be pickled. */
export class PicklingError extends PickleError {}
/** Data is not a pickle, or names something that a pickle may not make. */
export class UnpicklingError extends PickleError {}
for (const [name, kind] of Object.entries({ PickleError, PicklingError, UnpicklingError })) nameClass(kind, name);

/** The instructions of protocols 2 to 5. */
// prettier-ignore
export const Op = {
  MARK: 0x28, EMPTY_TUPLE: 0x29, STOP: 0x2e, POP: 0x30, POP_MARK: 0x31, BINBYTES: 0x42, SHORT_BINBYTES: 0x43,
  BINFLOAT: 0x47, BININT: 0x4a, BININT1: 0x4b, BININT2: 0x4d, NONE: 0x4e, REDUCE: 0x52, BINUNICODE: 0x58,
  EMPTY_LIST: 0x5d, APPEND: 0x61, BUILD: 0x62, GLOBAL: 0x63, APPENDS: 0x65, BINGET: 0x68, LONG_BINGET: 0x6a,
  BINPUT: 0x71, LONG_BINPUT: 0x72, SETITEM: 0x73, TUPLE: 0x74, SETITEMS: 0x75, EMPTY_DICT: 0x7d, PROTO: 0x80,
  NEWOBJ: 0x81, TUPLE1: 0x85, TUPLE2: 0x86, TUPLE3: 0x87, NEWTRUE: 0x88, NEWFALSE: 0x89, LONG1: 0x8a, LONG4: 0x8b,
  SHORT_BINUNICODE: 0x8c, EMPTY_SET: 0x8f, ADDITEMS: 0x90, FROZENSET: 0x91, STACK_GLOBAL: 0x93, MEMOIZE: 0x94,
  FRAME: 0x95, BYTEARRAY8: 0x96,
} as const;

const BUILT_IN_TYPES = { bool, bytes, dict, float, frozenset, int, list, object, range, set, str, tuple: to_tuple };
register(bytes, "builtins", "bytearray");
for (const [name, kind] of Object.entries(BUILT_IN_TYPES)) register(kind, "builtins", name);
register(blank, "copyreg", "__newobj__");
register(encodeText, "_codecs", "encode");
register(Color, "sge.gfx", "Color");
