// Finalizers do not run during a synchronous script, so nothing can own WebAssembly memory.
// The arena is a cache instead: a ring that hands out the next stretch and sends whoever is there back to the heap,
// unless they are still in use.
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
  /** The arena's `time` when the ring last came by. */
  passedAt: number;
  /** The arena's `time` when a kernel last needed it. The tenant keeps this up to date. */
  usedAt: number;
}

const ALIGNMENT = 64;
/** Kernels may write this far past the end of a lease. */
const SPARE = 16;
/** Fresh pages are slow and stay committed, so the ring starts this small, and grows when it proves too small. */
const FIRST_REACH = 4 * 2 ** 20;
/** The arena's time goes round at this mask, so that it stays a small integer, which costs nothing to store. */
const TIME_MASK = 2 ** 30 - 1;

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
  readonly #first: Lease = {
    address: ARENA,
    end: ARENA,
    tenant: null,
    next: null,
    previous: null,
    passedAt: 0,
    usedAt: 0,
  };
  /** The next lease starts where this one ends. */
  #cursor = this.#first;

  /** The largest lease in bytes: a third of the arena fits on one side or the other of any second such lease. */
  largest = ARENA_BYTES / 3 - ALIGNMENT;
  /** Counts the leases so far. */
  time = 0;
  /** Counts the times that the ring has gone round. */
  laps = 0;

  /**
   * Finds room for `bytes`, at most `largest`, without disturbing `keep`. `missed` says that the tenant was sent out
   * only lately, which a larger ring would have spared it.
   */
  lease(tenant: Tenant, bytes: number, keep: Lease | null, missed: boolean): Lease {
    const length = Math.ceil((bytes + SPARE) / ALIGNMENT) * ALIGNMENT;
    const time = (this.time = (this.time + 1) & TIME_MASK);
    this.#growTo(Math.max(this.#reach + (missed ? length : 0), 3 * length));
    for (let wraps = 0; ;) {
      const previous = this.#cursor;
      const { next } = previous;
      const end = previous.end + length;
      if (end > ARENA + this.#reach) {
        // A whole lap has found only tenants that are in use.
        if (++wraps > 1 && this.#growTo(this.#reach + 2 * length)) continue;
        if (!this.#hasWrapped) keepFreedPages();
        this.#hasWrapped = true;
        this.laps++;
        this.#cursor = this.#first;
      } else if (next === null || next.address >= end) {
        const lease = { address: previous.end, end, tenant, next, previous, passedAt: time, usedAt: time };
        if (next !== null) next.previous = lease;
        return (this.#cursor = previous.next = lease);
      } else if (next === keep || (wraps < 2 && this.#isInUse(next))) {
        next.passedAt = time;
        this.#cursor = next;
      } else next.tenant!.moveOut();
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

  /** Says whether there was capacity left to grow into. */
  #growTo(reach: number): boolean {
    const before = this.#reach;
    this.#reach = Math.min(this.#capacity, reach);
    return this.#reach > before;
  }

  /** Whether a lease was used in the later half of the time since the ring came by. Garbage is used only at first. */
  #isInUse({ passedAt, usedAt }: Lease): boolean {
    return passedAt === this.time || 2 * ((this.time - usedAt) & TIME_MASK) < ((this.time - passedAt) & TIME_MASK);
  }
}

/** The one arena. */
export const arena = new Arena();
