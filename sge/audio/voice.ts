import type { Clip, Samples } from "./clip.js";
import type { Loop } from "./format.js";

/** How to play a clip. Times are in milliseconds. */
export interface Playback {
  readonly clip: Clip;
  /** What asked for it, to stop or count it by. */
  readonly owner: object;
  readonly start: number;
  /** `Infinity` for no end. */
  readonly loops: number;
  /** The part that is played `loops` times. What is before it and after it is played once. */
  readonly loop: Loop;
  readonly maxTime: number;
  readonly fadeIn: number;
  /** The volume of each side, read as it plays. */
  readonly gain: { readonly left: number; readonly right: number };
}

/** Catmull-Rom between `b` and `c`. At `t` = 0 it is exactly `b`, so a sound at the device's rate is unchanged. */
function interpolate(a: number, b: number, c: number, d: number, t: number): number {
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

/** One playing of a clip. */
export class Voice {
  paused = false;
  /** The milliseconds played. */
  elapsed = 0;
  /** The sample frames that repeats add to the clip's own. */
  readonly #repeated: number;
  #end: number;
  #fadeOut = { length: 0, end: Infinity };
  /** Held here, so that the cache cannot drop them in mid-play. */
  #samples: Samples | null = null;

  constructor(readonly playback: Playback) {
    const { clip, start, loops, loop, maxTime } = playback;
    this.#repeated = clip.frames === 0 ? 0 : (loops - 1) * (loop.end - loop.start);
    const length = (1000 * (clip.frames + this.#repeated)) / clip.rate;
    this.#end = Math.min(maxTime, Math.max(0, length - start) || 0);
  }

  /** The milliseconds left. Less than a nanosecond is rounding. */
  get remaining(): number {
    return this.#end - this.elapsed < 1e-6 ? 0 : this.#end - this.elapsed;
  }

  /** Ends it, after a fade of some milliseconds unless it is paused. */
  stop(fade: number): void {
    const end = this.elapsed + (this.paused ? 0 : fade);
    if (end < this.#fadeOut.end) this.#fadeOut = { length: fade, end };
    this.#end = Math.min(this.#end, end);
  }

  /** Adds its next samples to stereo `out`, from frame `from` on, and returns the frame after the last that it filled. */
  mixInto(out: Float32Array, from: number, rate: number): number {
    const { clip, start, fadeIn, gain } = this.playback;
    const { samples } = (this.#samples ??= clip.load());
    const { channels } = clip;
    const count = Math.min(out.length / 2 - from, Math.ceil((this.remaining * rate) / 1000 - 1e-6));
    const step = clip.rate / rate;
    const first = Math.round((start * clip.rate) / 1000) + Math.round((this.elapsed * rate) / 1000) * step;
    // It waits for its decoder in silence.
    if (!this.#has(this.#samples, Math.floor(first) - 1, Math.ceil(first + count * step) + 2)) return out.length / 2;

    const { length: fadeOut, end } = this.#fadeOut;
    for (let i = 0; i < count; i++) {
      const position = first + i * step;
      const frame = Math.floor(position);
      const t = position - frame;
      const a = this.#place(frame - 1) * channels;
      const b = this.#place(frame) * channels;
      const c = this.#place(frame + 1) * channels;
      const d = this.#place(frame + 2) * channels;
      const left = interpolate(samples[a], samples[b], samples[c], samples[d], t);
      const right =
        channels === 1 ? left : interpolate(samples[a + 1], samples[b + 1], samples[c + 1], samples[d + 1], t);
      const time = this.elapsed + (1000 * i) / rate;
      const level = (time < fadeIn ? time / fadeIn : 1) * (end - time < fadeOut ? (end - time) / fadeOut : 1);
      out[2 * (from + i)] += left * level * gain.left;
      out[2 * (from + i) + 1] += right * level * gain.right;
    }
    this.elapsed += (1000 * count) / rate;
    return from + count;
  }

  /** Where in the clip a frame is, when frames count on through the repeats. Past either end it is the nearest. */
  #place(frame: number): number {
    const { clip, loop } = this.playback;
    if (frame < loop.end) return Math.max(0, frame);
    if (frame - loop.end < this.#repeated) return loop.start + ((frame - loop.end) % (loop.end - loop.start));
    return Math.min(frame - this.#repeated, clip.frames - 1);
  }

  /** Whether the samples of the frames from `first` to `last` are there. */
  #has({ has }: Samples, first: number, last: number): boolean {
    const { clip, loop } = this.playback;
    const from = this.#place(first);
    const reach = (start: number): number => Math.min(clip.frames, start + last - first + 1);
    const wraps = this.#repeated > 0 && from < loop.end && reach(from) >= loop.end;
    return has(from, reach(from)) && (!wraps || has(loop.start, reach(loop.start)));
  }
}
