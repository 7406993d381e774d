import { Voice, type Playback } from "./voice.js";

/** The sounds that are playing, the one music, and the music that is to follow. */
export class Mixer {
  /** Oldest first. */
  voices: Voice[] = [];
  music: Voice | null = null;
  queue: Playback[] = [];

  /** Plays a sound, unless `limit` of its family are playing and `force` is off; with it, the oldest gives way. */
  playSound(playback: Playback, isFamily: (owner: object) => boolean, limit: number, force: boolean): void {
    const family = limit === Infinity ? [] : this.voices.filter((voice) => isFamily(voice.playback.owner));
    if (family.length >= limit && !force) return;
    for (const voice of family.slice(0, Math.max(0, family.length - limit + 1))) voice.stop(0);
    this.voices.push(new Voice(playback));
    this.tidy();
  }

  playMusic(playback: Playback): void {
    this.music = new Voice(playback);
  }

  /** Drops what has ended. */
  tidy(): void {
    if (this.voices.length > 0) this.voices = this.voices.filter((voice) => voice.remaining > 0);
    if (this.music?.remaining === 0) this.music = null;
  }

  /** Starts the next music if none is playing. It waits for time to pass, so a stop can be followed by clearing the queue. */
  #moveOn(): void {
    this.tidy();
    while (this.music === null ? this.queue.length > 0 : this.music.remaining === 0) {
      const next = this.queue.shift();
      this.music = next === undefined ? null : new Voice(next);
    }
  }

  /** Lets time pass without making samples. */
  skip(milliseconds: number): void {
    for (const voice of this.voices) if (!voice.paused) voice.elapsed += milliseconds;
    this.#moveOn();
    for (let left = milliseconds; left > 0 && this.music?.paused === false; this.#moveOn()) {
      const played = Math.min(left, this.music.remaining);
      this.music.elapsed += played;
      left -= played;
    }
  }

  /** Adds the next samples to stereo `out`. Queued music follows without a gap. */
  mixInto(out: Float32Array, rate: number): void {
    for (const voice of this.voices) if (!voice.paused) voice.mixInto(out, 0, rate);
    this.#moveOn();
    for (let done = 0; done < out.length / 2 && this.music?.paused === false; this.#moveOn())
      done = this.music.mixInto(out, done, rate);
  }
}
