// Python's `bisect`: places in a sorted list.
import type { Dynamic } from "../../core/dynamic.js";
import { lt } from "../comparison.js";
import { getitem, len } from "../items.js";
import { insert } from "../methods.js";
import { byName, call, type Callable, type Optional } from "../values.js";

/** The stretch to search, and what gives an item's rank. */
export type SearchOptions = Optional<{ lo: number; hi: number; key: Callable }>;

function rankOf(item: unknown, options: SearchOptions): unknown {
  const key = byName(options, "lo", "hi", "key")[2];
  return key == null ? item : call(key, item);
}

/** The first place whose rank does not pass a test. */
function search(items: unknown, options: SearchOptions, isBefore: (rank: unknown) => boolean): number {
  const [lo, hi] = byName(options, "lo", "hi", "key");
  let [low, high] = [lo ?? 0, hi ?? len(items)];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(rankOf(getitem(items, middle), options))) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where a value belongs, before any that equal it. */
export function bisect_left(items: Dynamic, value: unknown, ...options: SearchOptions): number {
  return search(items, options, (rank) => lt(rank, value));
}

/** Where a value belongs, after any that equal it. */
export function bisect_right(items: Dynamic, value: unknown, ...options: SearchOptions): number {
  return search(items, options, (rank) => !lt(value, rank));
}

/** Inserts an item before any that equal it. */
export function insort_left(items: Dynamic, item: unknown, ...options: SearchOptions): void {
  insert(items, bisect_left(items, rankOf(item, options), ...options), item);
}

/** Inserts an item after any that equal it. */
export function insort_right(items: Dynamic, item: unknown, ...options: SearchOptions): void {
  insert(items, bisect_right(items, rankOf(item, options), ...options), item);
}

export { bisect_right as bisect, insort_right as insort };
