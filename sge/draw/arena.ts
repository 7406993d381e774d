// Finalizers do not run during a synchronous script, so nothing can own WebAssembly memory.
// The arena is a cache instead: a ring that hands out the next stretch and sends whoever is there back to the heap.
import { ARENA, ARENA_BYTES } from "./kernels.js";

/** What lives in the arena for a while. */
export interface Tenant {
  /** Takes its contents out; its lease ends. */
  moveOut(): void;
}

/** A stretch of the arena, linked to the one after it. */
export interface Lease {
  readonly address: number;
  readonly end: number;
  tenant: Tenant | null;
  next: Lease | null;
  previous: Lease | null;
}

const ALIGNMENT = 64;
/** Kernels may write this far past the end of a lease. */
const SPARE = 16;
/** Fresh pages are slow and stay committed, so the ring starts this small, and grows when it proves too small. */
const FIRST_REACH = 4 * 2 ** 20;

/**
 * Evicted pixels mostly turn out to be garbage. glibc gives their pages back to the system, only to fault them in again,
 * unless it has seen a larger block freed (mallopt(3), M_MMAP_THRESHOLD). This block is never touched, and is no cost.
 */
function keepFreedPages(): void {
  new ArrayBuffer(31 * 2 ** 20);
}

class Arena {
  #hasWrapped = false;
  #capacity = ARENA_BYTES;
  /** How much of the capacity the ring goes through. */
  #reach = FIRST_REACH;
  /** An empty lease that heads the list. */
  readonly #first: Lease = { address: ARENA, end: ARENA, tenant: null, next: null, previous: null };
  /** The next lease starts where this one ends. */
  #cursor = this.#first;

  /** The largest lease in bytes: a third of the arena fits on one side or the other of any second such lease. */
  largest = ARENA_BYTES / 3 - ALIGNMENT;

  /** Finds room for `bytes`, at most `largest`, without disturbing `keep`. `returning`: the tenant was sent out before. */
  lease(tenant: Tenant, bytes: number, keep: Lease | null, returning: boolean): Lease {
    const length = Math.ceil((bytes + SPARE) / ALIGNMENT) * ALIGNMENT;
    this.#reach = Math.min(this.#capacity, Math.max(this.#reach + (returning ? length : 0), 3 * length));
    for (;;) {
      const previous = this.#cursor;
      const { next } = previous;
      const end = previous.end + length;
      if (end > ARENA + this.#reach) {
        if (!this.#hasWrapped) keepFreedPages();
        this.#hasWrapped = true;
        this.#cursor = this.#first;
      } else if (next === null || next.address >= end) {
        const lease = { address: previous.end, end, tenant, next, previous };
        if (next !== null) next.previous = lease;
        return (this.#cursor = previous.next = lease);
      } else if (next === keep) this.#cursor = next;
      else next.tenant!.moveOut();
    }
  }

  /** Ends a lease. The room of the newest one is handed out again at once, while it is still in the processor's cache. */
  release(lease: Lease): void {
    const { previous, next } = lease;
    previous!.next = next;
    if (next !== null) next.previous = previous;
    if (this.#cursor === lease) this.#cursor = previous!;
  }

  /** Empties the arena and uses only about `bytes` of it from now on; tests force evictions and strips with this. */
  limitTo(bytes: number = ARENA_BYTES): void {
    while (this.#first.next !== null) this.#first.next.tenant!.moveOut();
    this.largest = (Math.floor(bytes / 3 / ALIGNMENT) - 1) * ALIGNMENT;
    this.#capacity = bytes;
    this.#reach = Math.min(bytes, FIRST_REACH);
  }
}

/** The one arena. */
export const arena = new Arena();
