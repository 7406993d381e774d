/** Paces frames by real time, blocking the thread. It works wherever `Atomics.wait` does: in Node and in a Worker. */
export class Pacer {
  /** Null until the first use: loading `performance` would cost every script two milliseconds. */
  #lastTick: number | null = null;
  /** When the last tick was due. Counting from here, not from when it came, keeps the rate exact. */
  #due = 0;
  #sleeper: Int32Array | undefined;

  /** As `Clock.restart`. */
  restart(): void {
    this.#due = this.#lastTick = performance.now();
  }

  /** As `Clock.tick`. The time is in whole microseconds, which keeps a recording of it short. */
  tick(duration: number): number {
    this.#sleeper ??= new Int32Array(new SharedArrayBuffer(4));
    const before = this.#lastTick ?? (this.#due = performance.now());
    // A frame that is late is not made up for.
    this.#due = Math.max(this.#due + duration, performance.now());
    for (let left; (left = this.#due - performance.now()) > 0;) Atomics.wait(this.#sleeper, 0, 0, left);
    this.#lastTick = performance.now();
    return Math.round(1000 * (this.#lastTick - before)) / 1000;
  }
}
