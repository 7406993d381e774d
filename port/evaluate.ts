// `eval` and `exec` for ported games: translates Python text when it is run. It needs no formatter, and no Node.
import * as sge from "../sge/core/classes.js";
import type { Dynamic } from "../sge/core/dynamic.js";
import * as py from "../sge/python/index.js";
import * as gettext from "../sge/python/modules/gettext.js";
import { Context } from "./emit/context.js";
import { block } from "./emit/statements.js";
import { withoutMarks } from "./format.js";
import { specifierOf } from "./library/index.js";
import { Plan } from "./plan/index.js";
import { PortError } from "./problems.js";
import { Modules } from "./program/modules.js";

/** How many translations are kept. */
const CACHE_SIZE = 500;
const IDENTIFIER = /[\p{L}_][\p{L}\p{N}_]*/gu;

/** The variables that a text can use. */
type Names = Map<string, unknown>;

/** A translated text. */
interface Fragment {
  run(names: object, globals: Names, imported: (module: string, name?: string) => unknown): void;
  /** The names in its `global` statements. */
  globalNames: Set<string>;
}

const fragments = new Map<string, Fragment>();
/** The variable that an expression's value is assigned to. */
const RESULT = "__result__";

/** `outer` are the names in the text that its caller has variables for, which hide the built-ins. */
function translate(text: string, outer: string[]): Fragment {
  const modules = new Modules("<string>", text, () => null, outer);
  const c = new Context(new Plan(modules, true), modules.entry);
  const code = withoutMarks(block(c, modules.entry.source.tree.body).join("\n"));
  const available = new Map<string, unknown>([
    ["sge/python", py],
    ["sge", sge],
    [specifierOf("gettext"), gettext],
    [specifierOf("eval"), { evaluate, execute }],
  ]);
  const parameters = [...c.namespaces.values(), c.holder, c.spare("globals"), c.spare("imported")];
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Running the game's own text is this file's job.
  const run = new Function(...parameters, `"use strict";\n${code}`) as (...args: unknown[]) => void;
  const given = [...c.namespaces.keys()].map((specifier) => available.get(specifier));
  return { run: (...args) => run(...given, ...args), globalNames: modules.entry.scope.globals };
}

function fragmentFor(text: string, has: (name: string) => boolean): Fragment {
  const outer = [...new Set(text.match(IDENTIFIER))].filter(has);
  const key = `${outer.join()}\n${text}`;
  let fragment = fragments.get(key);
  try {
    fragment ??= translate(text, outer);
  } catch (error) {
    throw error instanceof PortError ? new py.SyntaxError(`${error.message} (<string>, line ${error.line})`) : error;
  }
  fragments.delete(key);
  if (fragments.set(key, fragment).size > CACHE_SIZE) fragments.delete(fragments.keys().next().value!);
  return fragment;
}

function run(text: string, globals: Names, locals: Names): unknown {
  // A variable that its function has not assigned yet is there, as `undefined`.
  const isLocal = (name: string): boolean => locals.has(name) && Map.prototype.get.call(locals, name) !== undefined;
  const holderOf = (name: string): Names | undefined =>
    locals !== globals && isLocal(name) ? locals : globals.has(name) ? globals : undefined;
  const fragment = fragmentFor(text, (name) => holderOf(name) !== undefined);
  let result: unknown;
  const names = new Proxy(
    {},
    {
      get(_, name: string): unknown {
        const holder = fragment.globalNames.has(name) && globals.has(name) ? globals : holderOf(name);
        if (!holder) throw new py.NameError(`name '${name}' is not defined`);
        return holder.get(name);
      },
      set(_, name: string, value: unknown): boolean {
        if (name === RESULT) result = value;
        else (fragment.globalNames.has(name) ? globals : locals).set(name, value);
        return true;
      },
    },
  );
  // Nothing can be loaded without waiting, so only what the game has imported under its own name is there.
  const imported = (module: string, name?: string): unknown => {
    const [root, ...path] = module.split(".");
    const found: unknown = globals.has(root) ? globals.get(root) : py.missing_module(module);
    return name === undefined
      ? found
      : [...path, name].reduce<unknown>((owner, each) => py.getattr(owner, each), found);
  };
  fragment.run(names, globals, imported);
  return result;
}

/** Python's `eval`: the value of an expression, whose names are looked up in `locals` and then in `globals`. */
export function evaluate(text: string, globals: Names = py.dict(), locals: Names = globals): Dynamic {
  if (typeof text !== "string") throw new py.TypeError("eval() arg 1 must be a string");
  const trimmed = text.trim();
  if (/^(0|-?[1-9]\d{0,14})$/.test(trimmed)) return Number(trimmed);
  return run(`${RESULT} = (${trimmed || "?"}\n)`, globals, locals);
}

/** Python's `exec`: runs statements. They assign to `locals`, and to `globals` what they declare `global`. */
export function execute(text: string, globals: Names = py.dict(), locals: Names = globals): null {
  if (typeof text !== "string") throw new py.TypeError("exec() arg 1 must be a string");
  run(text, globals, locals);
  return null;
}
