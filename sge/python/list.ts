// A list is an array. These are the methods that arrays lack, and a class for those who subclass `list`.
import { nameClass } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { eq } from "./comparison.js";
import { IndexError, ValueError } from "./exceptions.js";
import { type Bound, deleteNativeItem, findItem, nativeItem, place, setNativeItem, Slice } from "./items.js";
import { iterate, sorted, type SortOptions } from "./iteration.js";
import { repr } from "./text.js";
import { whole } from "./values.js";

/** `list.extend`. */
export function extendList(items: unknown[], more: unknown): void {
  for (const item of more === items ? [...items] : iterate(more)) items.push(item);
}

/** `list.remove`. */
export function removeItem(items: unknown[], item: unknown): void {
  const at = findItem(items, item);
  if (at < 0) throw new ValueError("list.remove(x): x not in list");
  items.splice(at, 1);
}

/** `list.pop`. */
export function popItem(items: Dynamic[], index: unknown = -1): Dynamic {
  if (items.length === 0) throw new IndexError("pop from empty list");
  if (index === -1) return items.pop();
  return index === 0 ? items.shift() : items.splice(place(index, items.length, "pop"), 1)[0];
}

/** `list.index`. */
export function indexOfItem(items: readonly unknown[], item: unknown, start?: Bound, stop?: Bound): number {
  const [from, to] = new Slice(start, stop).indices(items.length);
  const at = findItem(items, item, from, to);
  if (at < 0) throw new ValueError(`${repr(item)} is not in list`);
  return at;
}

/** `list.count`. */
export function countItem(items: readonly unknown[], item: unknown): number {
  return items.filter((each) => eq(each, item)).length;
}

/** `list.sort`. */
export function sortList(items: unknown[], options?: SortOptions): void {
  sorted(items, options).forEach((item, i) => (items[i] = item));
}

/** An array with the methods of Python's `list`, to extend. Its slices and copies are plain arrays. */
export class List<Item = Dynamic> extends Array<Item> {
  /** Methods such as `map` give plain arrays. */
  static override readonly [Symbol.species] = Array;

  static {
    nameClass(this, "list");
  }

  /** Takes what `list` takes. */
  constructor(...args: Dynamic[]) {
    super();
    this.__init__(...args);
  }

  /** Makes its items those of an iterable. */
  __init__(...args: Dynamic[]): void {
    this.length = 0;
    extendList(this, args[0] ?? []);
  }

  /** Adds an item at the end. */
  append(item: Item): void {
    this.push(item);
  }

  /** Adds an iterable's items at the end. */
  extend(items: unknown): void {
    extendList(this, items);
  }

  /** Adds an item before an index. */
  insert(index: number, item: Item): void {
    this.splice(whole(index), 0, item);
  }

  /** Removes the first equal item, or raises `ValueError`. */
  remove(item: Item): void {
    removeItem(this, item);
  }

  /** Removes and gives the item at an index, by default the last. */
  override pop(index = -1): Item {
    if (this.length === 0) throw new IndexError("pop from empty list");
    return this.splice(place(index, this.length, "pop"), 1)[0];
  }

  /** Removes every item. */
  clear(): void {
    this.length = 0;
  }

  /** A shallow copy. */
  copy(): Item[] {
    return [...this];
  }

  /** Where the first equal item is, or else it raises `ValueError`. */
  index(item: Item, start?: Bound, stop?: Bound): number {
    return indexOfItem(this, item, start, stop);
  }

  /** How many items equal this one. */
  count(item: Item): number {
    return countItem(this, item);
  }

  /** Sorts it as Python does. */
  override sort(options?: Dynamic): this {
    sortList(this, options);
    return this;
  }

  /** `list[index]`. */
  __getitem__(index: unknown): Dynamic {
    return nativeItem(this, index);
  }

  /** `list[index] = value`. */
  __setitem__(index: unknown, value: unknown): void {
    setNativeItem(this, index, value);
  }

  /** `del list[index]`. */
  __delitem__(index: unknown): void {
    deleteNativeItem(this, index);
  }

  /** `item in list`. */
  __contains__(item: unknown): boolean {
    return findItem(this, item) >= 0;
  }

  /** `len(list)`. */
  __len__(): number {
    return this.length;
  }
}
