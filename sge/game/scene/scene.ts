// The objects of the running room, kept so that each part of a frame visits only those that it concerns.
import { SpatialIndex } from "../../collision/spatial-index.js";
import { reshapings } from "../../sprite/graphic.js";
import type { Body, BodyWatcher } from "./body.js";

function byOrder(a: Body, b: Body): number {
  return a.order - b.order;
}

/** Some bodies, in the order in which they were added to the room. */
class BodySet {
  readonly #members = new Set<Body>();
  #list: readonly Body[] | null = null;

  get size(): number {
    return this.#members.size;
  }

  /** An array that never changes, so handlers may add and remove bodies while it is walked. */
  get list(): readonly Body[] {
    return (this.#list ??= [...this.#members].sort(byOrder));
  }

  set(body: Body, member: boolean): void {
    if (member === this.#members.has(body)) return;
    if (member) this.#members.add(body);
    else this.#members.delete(body);
    this.#list = null;
  }
}

/** A list that keeps its capacity when it is emptied, so that a steady frame allocates nothing. */
export class BodyList {
  readonly items: (Body | null)[] = [];
  length = 0;

  push(body: Body): void {
    this.items[this.length++] = body;
  }

  /** Takes out an item, and moves the last into its place. */
  drop(index: number): void {
    this.items[index] = this.items[--this.length];
    this.items[this.length] = null;
  }

  /** Sorts by order. Short lists, the usual kind, are sorted in place. */
  sort(): void {
    const items = this.items as Body[];
    if (this.length > 24) {
      items
        .slice(0, this.length)
        .sort(byOrder)
        .forEach((body, i) => (items[i] = body));
      return;
    }
    for (let i = 1; i < this.length; i++) {
      const body = items[i];
      let at = i;
      for (; at > 0 && items[at - 1].order > body.order; at--) items[at] = items[at - 1];
      items[at] = body;
    }
  }

  clear(): void {
    for (let i = 0; i < this.length; i++) this.items[i] = null;
    this.length = 0;
  }
}

/** Whether a body, as it was last measured, reaches outside the box from (0, 0) to a corner. */
export function reachesOutside(body: Body, right: number, bottom: number): boolean {
  return body.left < 0 || body.top < 0 || body.right > right || body.bottom > bottom;
}

let searches = 0;

/** The objects of the running room: listed by what they take part in, and indexed by where they are. */
export class Scene implements BodyWatcher {
  readonly all = new BodySet();
  readonly active = new BodySet();
  readonly checkers = new BodySet();
  /** Bodies whose image can change size or origin without telling them: those with a tile grid or an animator. */
  readonly selfResizing = new BodySet();
  /** Bodies whose look is decided by the getters of a subclass. */
  readonly overridden = new BodySet();
  /** The order that the next body gets. */
  nextOrder = 0;
  /** Counts the times that the index went stale. */
  changes = 0;
  readonly #index = new SpatialIndex<Body>();
  readonly #stale = new BodyList();
  readonly #moved = new BodyList();
  #reshapings = reshapings;
  /** The bodies that reach outside a box from (0, 0). They are kept track of once somebody has asked. */
  #outside: { readonly right: number; readonly bottom: number; readonly bodies: BodySet } | null = null;

  add(body: Body): void {
    body.scene = this;
    body.order = this.nextOrder++;
    this.updateLists(body);
    if (!body.moved) this.noteMove(body);
  }

  remove(body: Body): void {
    body.scene = null;
    this.#index.remove(body);
    this.#outside?.bodies.set(body, false);
    this.updateLists(body);
  }

  /** Lets go of every body, for another scene to take. */
  close(): void {
    for (const body of this.all.list) this.remove(body);
    this.#refresh();
    this.rememberPositions();
  }

  /** Puts a body on the lists that its flags call for. */
  updateLists(body: Body): void {
    const here = body.scene === this;
    this.all.set(body, here);
    this.active.set(body, here && body.active);
    this.checkers.set(body, here && body.tangible && body.checksCollisions);
    this.selfResizing.set(body, here && body.graphic !== null && (body.frames === null || body.animator !== null));
    this.overridden.set(body, here && body.applyOverrides !== null);
    this.changes++;
    body.invalidate();
  }

  /** For `Body.invalidate`. The index catches up at the next search. */
  invalidate(body: Body): void {
    body.stale = true;
    this.#stale.push(body);
    this.changes++;
  }

  /** For `Body.noteMove`. */
  noteMove(body: Body): void {
    body.moved = true;
    this.#moved.push(body);
  }

  /** Makes each position the previous one. */
  rememberPositions(): void {
    const { items, length } = this.#moved;
    for (let i = 0; i < length; i++) {
      const body = items[i]!;
      body.moved = false;
      if (body.scene !== this) continue;
      body.xPrevious = body.x;
      body.yPrevious = body.y;
    }
    this.#moved.clear();
  }

  /** Fills `found` with the bodies whose box or image is in or touches a box, in no order. */
  search(left: number, top: number, right: number, bottom: number, found: BodyList): void {
    this.#refresh();
    found.clear();
    found.length = this.#index.search(left, top, right, bottom, found.items);
  }

  /** Puts some of the scene's bodies in the order in which they were added. */
  sort(found: BodyList): void {
    if (found.length <= 24 || 8 * found.length < this.all.size) {
      found.sort();
      return;
    }
    // With so many found, picking them out of the whole list is quicker than sorting them.
    const search = ++searches;
    for (let i = 0; i < found.length; i++) found.items[i]!.seenIn = search;
    found.length = 0;
    for (const body of this.all.list) if (body.seenIn === search) found.push(body);
  }

  /** The bodies whose box or image reaches outside the box from (0, 0) to a corner, in order. */
  outside(right: number, bottom: number): readonly Body[] {
    this.#refresh();
    if (this.#outside?.right !== right || this.#outside.bottom !== bottom) {
      this.#outside = { right, bottom, bodies: new BodySet() };
      for (const body of this.all.list) this.#outside.bodies.set(body, reachesOutside(body, right, bottom));
    }
    return this.#outside.bodies.list;
  }

  #refresh(): void {
    if (this.#reshapings !== reshapings) {
      this.#reshapings = reshapings;
      for (const body of this.all.list) body.invalidate();
    }
    // Nothing may follow the loop. V8 compiles it during a large room's first search, and code that had not run by
    // then made every later search fall out of the compiled code, for seconds.
    const { items, length } = this.#stale;
    this.#stale.length = 0;
    for (let i = 0; i < length; i++) {
      const body = items[i]!;
      items[i] = null;
      body.stale = false;
      if (body.scene !== this) continue;
      body.measure();
      this.#index.update(body);
      this.#outside?.bodies.set(body, reachesOutside(body, this.#outside.right, this.#outside.bottom));
    }
  }
}
