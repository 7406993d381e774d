// The types of a function's own variables at one point of its run.
import type { Binding } from "../program/scopes.js";
import type { Type } from "./type.js";

/** What is known of variables on one path through a function. */
export class Locals {
  constructor(
    /** The variables whose assignments are followed. */
    readonly assigned = new Map<Binding, Type>(),
    /** What conditions have shown of variables that never change. */
    readonly narrowed = new Map<Binding, Type>(),
    /** Whether the path has been left, by `return` or the like. */
    public isDead = false,
  ) {}

  /** A copy for a branch. */
  fork(): Locals {
    return new Locals(new Map(this.assigned), new Map(this.narrowed), this.isDead);
  }

  /** Takes in another path that leads to the same point. It tells whether that changed anything. */
  join(other: Locals): boolean {
    if (other.isDead) return false;
    let hasChanged = this.isDead;
    if (this.isDead) {
      this.isDead = false;
      this.assigned.clear();
      this.narrowed.clear();
      for (const [binding, type] of other.narrowed) this.narrowed.set(binding, type);
    }
    for (const [binding, type] of other.assigned) {
      const mine = this.assigned.get(binding);
      if (mine?.covers(type)) continue;
      this.assigned.set(binding, mine?.or(type) ?? type);
      hasChanged = true;
    }
    for (const [binding, type] of this.narrowed) {
      const theirs = other.narrowed.get(binding);
      if (theirs && type.covers(theirs)) continue;
      if (theirs) this.narrowed.set(binding, type.or(theirs));
      else this.narrowed.delete(binding);
      hasChanged = true;
    }
    return hasChanged;
  }
}
