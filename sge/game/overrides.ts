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

const overriddenByPrototype = new WeakMap<object, readonly string[]>();

/**
 * Finishes an `__init__` that has stored its values directly: if the subclass overrides `__init__`, each setter among
 * `names` that it overrides too is called, with the value that was given or else with the stored one.
 */
export function callOverriddenSetters(
  target: Initialized,
  library: Initialized,
  names: readonly string[],
  given: object,
): void {
  if (!overridesInit(target, library)) return;
  const prototype = Object.getPrototypeOf(target) as object;
  let overridden = overriddenByPrototype.get(prototype);
  if (overridden === undefined) {
    const [own, inherited] = [accessorsOf(prototype), accessorsOf(library)];
    overridden = names.filter((name) => own.get(name)?.set && own.get(name)?.set !== inherited.get(name)?.set);
    overriddenByPrototype.set(prototype, overridden);
  }
  for (const name of overridden) Reflect.set(target, name, Reflect.get(name in given ? given : library, name, target));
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
