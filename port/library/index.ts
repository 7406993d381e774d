// What ported code can import: SGE, xSGE and sge/python. describe.js writes the table from their types.
import table from "./table.json" with { type: "json" };

/**
 * Descriptions by name. One is `module`, `class PATH` for a class of the engine, `class` for any other,
 * `(PARAMETER;…) RESULT` for a function, or else a type such as `null|list<number>`.
 */
export type Members = Readonly<Record<string, string | undefined>>;

/** A class of SGE or xSGE. It lists only the members that its bases lack. */
export interface LibraryClass {
  bases: string[];
  members: Members;
  statics: Members;
}

const MODULES = new Map<string, Members>(Object.entries(table.modules));

/** The classes of SGE and xSGE, by their dotted names. */
export const LIBRARY_CLASSES = new Map<string, LibraryClass>(Object.entries(table.classes));

/** Python's built-in functions and types that sge/python has under the same name. */
const BUILT_INS = new Set(
  `abs all any ascii bin bool bytes bytearray callable chr delattr dict dir divmod enumerate filter float frozenset getattr
  hasattr hash hex id input int isinstance issubclass iter len list map max min next object oct open ord pow print range
  repr reversed round set setattr sorted str sum type vars zip NotImplemented Ellipsis`.split(/\s+/),
);
const RENAMED_BUILT_INS = new Map([
  ["tuple", "to_tuple"],
  ["format", "fmt"],
  ["slice", "Slice"],
  ["IOError", "OSError"],
  ["EnvironmentError", "OSError"],
]);

/** Built-in names that the porter translates itself. */
export const INTRINSICS = new Set(
  "super property staticmethod classmethod eval exec globals locals exit quit __name__ __doc__ __debug__".split(" "),
);

/** The names that `gettext.install` can add to the built-ins. */
export const INSTALLED = new Set(["_", "gettext", "ngettext", "pgettext", "npgettext"]);

/** The methods of built-in types that sge/python has as functions of their receiver. */
export const BUILT_IN_METHODS = new Set(
  `append extend insert remove pop clear copy count index sort reverse get keys values items setdefault update popitem
  discard union intersection difference symmetric_difference intersection_update difference_update
  symmetric_difference_update issubset issuperset isdisjoint format format_map join split rsplit splitlines strip lstrip
  rstrip replace find rfind rindex startswith endswith partition rpartition removeprefix removesuffix lower upper title
  capitalize swapcase casefold center ljust rjust zfill expandtabs translate encode decode isdigit isdecimal isnumeric
  isalpha isalnum isspace isupper islower istitle isascii isprintable isidentifier is_integer bit_length to_bytes`.split(
    /\s+/,
  ),
);

/** The description of a member, which is never one of `Object.prototype`. */
export function own(members: Members | undefined, name: string): string | undefined {
  return members && Object.hasOwn(members, name) ? members[name] : undefined;
}

/** The members of a module, such as `sge.gfx` or `os.path`. */
export function libraryModule(path: string): Members | undefined {
  return MODULES.get(path);
}

/** The description of a dotted name. A module's assignable variables count as its members. */
export function describe(path: string): string | undefined {
  if (MODULES.has(path)) return "module";
  const dot = path.lastIndexOf(".");
  const [module, name] = [path.slice(0, dot), path.slice(dot + 1)];
  return own(MODULES.get(module), name) ?? own(MODULES.get(`${module}.variables`), name);
}

/** What sge/python calls one of Python's built-in names, if it has it. */
export function builtInExport(name: string): string | undefined {
  const isException = /^[A-Z]\w*(Error|Exception|Warning|Exit|Interrupt|Iteration)$|^(Exception|Warning)$/.test(name);
  if (RENAMED_BUILT_INS.has(name)) return RENAMED_BUILT_INS.get(name);
  return BUILT_INS.has(name) || (isException && describe(`builtins.${name}`)) ? name : undefined;
}

/** Where a top-level module is imported from. */
export function specifierOf(module: string): string {
  if (module === "sge") return "sge";
  return module.startsWith("xsge_") ? `sge/xsge/${module.slice(5)}` : `sge/python/${module}`;
}
