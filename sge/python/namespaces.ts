// Modules as objects, for games whose imports are circular or conditional, and `globals()`.
import { nameClass } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { Dict, type View } from "./dict.js";
import { KeyError, NotImplementedError } from "./exceptions.js";

class Module {
  #body: ((module: Dynamic) => void) | null;

  static {
    nameClass(this, "module");
  }

  constructor(
    readonly __name__: string,
    body: (module: Dynamic) => void,
  ) {
    this.#body = body;
  }

  static load(module: Module): void {
    const body = module.#body;
    module.#body = null;
    try {
      body?.(module);
    } catch (error) {
      // As in Python, a module that failed is run again by the next import.
      module.#body = body;
      throw error;
    }
  }

  __repr__(): string {
    return `<module '${this.__name__}'>`;
  }
}

/** A module whose globals are its properties. `body` runs when it is first given to `load`. */
export function module(name: string, body: (module: Dynamic) => void): Dynamic {
  return new Module(name, body);
}

/** Imports what `module` made: runs its body unless that has begun, and returns it. */
export function load(imported: Dynamic): Dynamic {
  if (imported instanceof Module) Module.load(imported);
  return imported;
}

/** A module's globals. Names that the module lacks are held as ordinary entries. */
class Globals extends Dict<string> {
  readonly #namespace: Dynamic;
  readonly #setters: Partial<Record<string, (value: Dynamic) => void>>;

  constructor(namespace: object, setters: Record<string, (value: Dynamic) => void>) {
    super();
    this.#namespace = namespace;
    this.#setters = setters;
  }

  override has(name: Dynamic): boolean {
    return this.#read(name) !== undefined || super.has(name);
  }

  override get(name: Dynamic, fallback?: unknown): Dynamic {
    const value = this.#read(name);
    return value === undefined ? super.get(name, fallback) : value;
  }

  override set(name: string, value: unknown): this {
    const namespace = this.#namespace;
    const key = [name, `${name}_`].find((each) => Object.hasOwn(this.#setters, each));
    if (key !== undefined) this.#setters[key]!(value);
    else if (namespace instanceof Module) (namespace as Dynamic)[name] = value;
    else if (namespace.variables && name in namespace.variables) namespace.variables[name] = value;
    else if (this.#read(name) === undefined) super.set(name, value);
    else
      throw new NotImplementedError(`"${name}" is a constant in the port, so it cannot be assigned through globals()`);
    return this;
  }

  override __getitem__(name: unknown): Dynamic {
    if (!this.has(name)) throw new KeyError(name);
    return this.get(name);
  }

  override copy(): Dict<string> {
    const names = [...Object.getOwnPropertyNames(this.#namespace), ...Object.keys(this.#namespace.variables ?? {})];
    return new Dict(
      names.filter((name) => this.has(name)).map((name) => [name, this.get(name)]),
      [...super.entries()],
    );
  }

  override keys(): View<string> {
    return this.copy().keys();
  }

  override values(): View<Dynamic> {
    return this.copy().values();
  }

  override items(): View<[string, Dynamic]> {
    return this.copy().items();
  }

  __iter__(): Iterable<string> {
    return this.keys()[Symbol.iterator]();
  }

  #read(name: string): unknown {
    for (const holder of [this.#namespace, this.#namespace.variables ?? {}]) {
      for (const key of [name, `${name}_`]) {
        try {
          if (Object.hasOwn(holder, key) && holder[key] !== undefined) return holder[key];
        } catch (error) {
          // An export cannot be read until its declaration has run.
          if (!(error instanceof ReferenceError)) throw error;
        }
      }
    }
    return undefined;
  }
}

const knownGlobals = new WeakMap<object, Globals>();

/** A live dict of a module's globals. `setters` assign those of an ES module's variables that may be assigned. */
export function globals(namespace: object, setters: Record<string, (value: Dynamic) => void> = {}): Dict<string> {
  if (!knownGlobals.has(namespace)) knownGlobals.set(namespace, new Globals(namespace, setters));
  return knownGlobals.get(namespace)!;
}
