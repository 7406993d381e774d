// Python's `heapq`: a list whose first item is its least. Items end up in the places that Python gives them.
import type { Dynamic } from "../../core/dynamic.js";
import { lt } from "../comparison.js";
import { IndexError } from "../exceptions.js";
import { sorted } from "../iteration.js";
import { byName, type Callable, type Optional } from "../values.js";

/** Moves the item at a place toward `top` while it is less than its parent. */
function rise(heap: unknown[], place: number, top: number): void {
  for (let parent; place > top && lt(heap[place], heap[(parent = (place - 1) >> 1)]); place = parent)
    [heap[place], heap[parent]] = [heap[parent], heap[place]];
}

/** Takes the item at `top` down to a leaf along the lesser children, and lets it rise from there. */
function sink(heap: unknown[], top: number): void {
  let place = top;
  for (let child; (child = 2 * place + 1) < heap.length; place = child) {
    if (child + 1 < heap.length && !lt(heap[child], heap[child + 1])) child++;
    [heap[place], heap[child]] = [heap[child], heap[place]];
  }
  rise(heap, place, top);
}

/** Orders a list as a heap. */
export function heapify(heap: unknown[]): void {
  for (let place = (heap.length >> 1) - 1; place >= 0; place--) sink(heap, place);
}

/** Adds an item. */
export function heappush(heap: unknown[], item: unknown): void {
  rise(heap, heap.push(item) - 1, 0);
}

/** Removes and gives the least item, and adds another. */
export function heapreplace(heap: unknown[], item: unknown): Dynamic {
  if (heap.length === 0) throw new IndexError("index out of range");
  const [least] = heap;
  heap[0] = item;
  sink(heap, 0);
  return least;
}

/** Removes and gives the least item. */
export function heappop(heap: unknown[]): Dynamic {
  return heap.length === 1 ? heap.pop() : heapreplace(heap, heap.pop());
}

/** Adds an item, and then removes and gives the least. */
export function heappushpop(heap: unknown[], item: unknown): Dynamic {
  return heap.length > 0 && lt(heap[0], item) ? heapreplace(heap, item) : item;
}

/** The `count` least items, in order. */
export function nsmallest(count: number, items: Dynamic, ...key: Optional<{ key: Callable }>): Dynamic[] {
  return sorted(items, { key: byName(key, "key")[0] }).slice(0, Math.max(count, 0));
}

/** The `count` greatest items, the greatest first. */
export function nlargest(count: number, items: Dynamic, ...key: Optional<{ key: Callable }>): Dynamic[] {
  return sorted(items, { key: byName(key, "key")[0], reverse: true }).slice(0, Math.max(count, 0));
}
