// How a subclass's fields and accessors meet the engine's attributes of the same names.

const accessorsByPrototype = new WeakMap<object, ReadonlyMap<string, PropertyDescriptor>>();

/** The accessors that an object with this prototype has, by name. */
function accessorsOf(prototype: object | null): ReadonlyMap<string, PropertyDescriptor> {
  if (prototype === null || prototype === Object.prototype) return new Map();
  const known = accessorsByPrototype.get(prototype);
  if (known) return known;
  const accessors = new Map(accessorsOf(Object.getPrototypeOf(prototype) as object | null));
  for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if ("value" in property) accessors.delete(name);
    else accessors.set(name, property);
  }
  accessorsByPrototype.set(prototype, accessors);
  return accessors;
}

function accessorsOfInstance(target: object): ReadonlyMap<string, PropertyDescriptor> {
  return accessorsOf(Object.getPrototypeOf(target) as object);
}

/** The prototype of one of the library's classes, or an instance of a subclass. */
interface Initialized {
  __init__(...args: unknown[]): void;
}

/**
 * Whether a class has an `__init__` of its own, and so expects what Python does: the library's `__init__` calls its
 * setters. A class with an ordinary constructor must not be called that early, as its fields do not exist yet.
 */
export function overridesInit(target: Initialized, library: Initialized): boolean {
  return target.__init__ !== library.__init__;
}

/** Gives a new instance its attributes. A subclass's setter is called only if the subclass overrides `__init__`. */
export function setAttributes(target: Initialized, library: Initialized, values: object): void {
  const [own, inherited] = [accessorsOfInstance(target), accessorsOf(library)];
  const callsOverrides = overridesInit(target, library);
  for (const [name, value] of Object.entries(values)) {
    if (callsOverrides || own.get(name) === inherited.get(name)) Reflect.set(target, name, value);
    else inherited.get(name)?.set?.call(target, value);
  }
}

/** Some attributes of one of the library's classes, and which of them each subclass overrides. */
export class Overridable {
  readonly #byPrototype = new WeakMap<object, readonly string[]>();

  constructor(
    private readonly part: "get" | "set",
    private readonly names: readonly string[],
  ) {}

  /** Those whose getter or setter an instance does not have from `library`, the class's prototype. */
  overriddenBy(target: object, library: object): readonly string[] {
    const prototype = Object.getPrototypeOf(target) as object;
    let overridden = this.#byPrototype.get(prototype);
    if (overridden === undefined) {
      const [own, inherited, part] = [accessorsOf(prototype), accessorsOf(library), this.part];
      overridden = this.names.filter(
        (name) => own.get(name)?.[part] && own.get(name)![part] !== inherited.get(name)?.[part],
      );
      this.#byPrototype.set(prototype, overridden);
    }
    return overridden;
  }
}

/**
 * Finishes an `__init__` that has stored its values directly: if the subclass overrides `__init__`, each setter among
 * `assigned` that it overrides too is called, with the value that was given or else with the stored one.
 */
export function callOverriddenSetters(
  target: Initialized,
  library: Initialized,
  assigned: Overridable,
  given: object,
): void {
  if (!overridesInit(target, library)) return;
  for (const name of assigned.overriddenBy(target, library))
    Reflect.set(target, name, Reflect.get(name in given ? given : library, name, target));
}

/** Stores what a subclass's getters give, through the library's setters. Returns what puts the old values back. */
export function storeOverrides(target: object, library: object, names: readonly string[]): () => void {
  const read = (from: object): unknown[] => names.map((name): unknown => Reflect.get(from, name, target));
  const store = (values: unknown[]): void => names.forEach((name, i) => Reflect.set(library, name, values[i], target));
  const before = read(library);
  store(read(target));
  return () => store(before);
}

/**
 * A subclass's field, such as `visible = false`, hides the accessor of that name. This removes such fields and passes
 * their values to the setters.
 */
export function passFieldsToSetters(target: object): void {
  const accessors = accessorsOfInstance(target);
  for (const name of Object.keys(target)) {
    if (accessors.get(name)?.set === undefined) continue;
    const value: unknown = Reflect.get(target, name);
    Reflect.deleteProperty(target, name);
    Reflect.set(target, name, value);
  }
}
