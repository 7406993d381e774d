// Python's `types`.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { vars } from "../attributes.js";
import { eq } from "../comparison.js";
import type { AnyFunction } from "../parameters.js";
import { repr } from "../text.js";
import { type_name } from "../values.js";

/** An object with whatever attributes it is given. */
export class SimpleNamespace {
  [attribute: string]: Dynamic;

  static {
    nameClass(this, "namespace");
  }

  constructor(attributes: object = {}) {
    Object.assign(this, attributes);
  }

  /** @internal */
  __eq__(other: unknown): boolean {
    return other instanceof SimpleNamespace && eq(vars(this), vars(other));
  }

  /** @internal */
  __repr__(): string {
    const attributes = Array.from(vars(this), ([name, value]) => `${name}=${repr(value)}`);
    return `${type_name(this.constructor)}(${attributes.join(", ")})`;
  }
}

/** A function with an object as its first argument. */
export function MethodType(method: AnyFunction, self: unknown): AnyFunction {
  return Object.assign((...args: unknown[]) => method(self, ...args), { __self__: self, __func__: method });
}
