// Python's built-ins, and the operators and methods in which it differs from JavaScript.
export {
  abs,
  add,
  and,
  div,
  divmod,
  floordiv,
  iadd,
  iand,
  imul,
  imul_,
  inplace,
  invert,
  ior,
  ipow,
  isub,
  ixor,
  lshift,
  matmul,
  mod,
  mul,
  neg,
  or,
  pos,
  pow,
  rshift,
  sub,
  xor,
} from "./arithmetic.js";
export { bind, delattr, dir, getattr, hasattr, inherited, setattr, vars } from "./attributes.js";
export { register } from "./class-registry.js";
export { bytearray, bytes } from "./codecs.js";
export { bool, both, either, eq, ge, gt, hash, id, is, le, lt, ne } from "./comparison.js";
export { exit, exit as quit, input, print } from "./console.js";
export { float_str } from "./decimal.js";
export { Dict, dict, keywords, kwargs, type View } from "./dict.js";
export {
  BaseException,
  SystemExit,
  KeyboardInterrupt,
  GeneratorExit,
  Exception,
  ArithmeticError,
  OverflowError,
  ZeroDivisionError,
  FloatingPointError,
  AssertionError,
  AttributeError,
  EOFError,
  ImportError,
  ModuleNotFoundError,
  LookupError,
  IndexError,
  KeyError,
  MemoryError,
  NameError,
  UnboundLocalError,
  OSError,
  FileExistsError,
  FileNotFoundError,
  IsADirectoryError,
  NotADirectoryError,
  PermissionError,
  TimeoutError,
  ConnectionError,
  ReferenceError,
  RuntimeError,
  NotImplementedError,
  RecursionError,
  StopIteration,
  SyntaxError,
  SystemError,
  TypeError,
  ValueError,
  UnicodeError,
  UnicodeDecodeError,
  UnicodeEncodeError,
  Warning,
  UserWarning,
  DeprecationWarning,
  FutureWarning,
  RuntimeWarning,
  IOError,
  EnvironmentError,
} from "./exceptions.js";
export { module_file, type PathLike, set_source_folder } from "./file-system.js";
export { fmt } from "./format.js";
export { contains, delitem, delslice, getitem, len, setitem, setslice, Slice, slice } from "./items.js";
export {
  all,
  any,
  enumerate,
  filter,
  iter,
  iterate,
  list,
  map,
  max,
  min,
  next,
  reversed,
  sorted,
  type SortOptions,
  sum,
  to_tuple,
  unpack,
  unpack_star,
  zip,
} from "./iteration.js";
export { List } from "./list.js";
export * from "./methods.js";
export { globals, load, module } from "./namespaces.js";
export { bin, float, hex, int, oct, round } from "./numbers.js";
export { def } from "./parameters.js";
export { type Range, range } from "./range.js";
export { frozenset, set, ValueSet as Set } from "./set.js";
export {
  assert,
  assigned,
  caught,
  enter,
  exception,
  type Guard,
  missing_module,
  missing_name,
  unavailable,
  unsupported,
} from "./statements.js";
export { open, type OpenOptions, type Stream } from "./streams.js";
export * from "./string-methods.js";
export { ascii, chr, ord, repr, str } from "./text.js";
export { isinstance, issubclass, mro, object, type } from "./types.js";
export { call, callable, Ellipsis, is_class, is_keywords, NotImplemented, real, tuple, type_name } from "./values.js";
export type { Dynamic } from "../core/dynamic.js";
