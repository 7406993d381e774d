// Writes an input file while the game is played.
import type { JoystickInfo } from "../../sge/core/devices.js";
import { withFile } from "../../sge/core/errors.js";
import { builtin } from "../node/builtin.js";
import { files, Replacement } from "../node/files.js";
import type { Recorder } from "./director.js";
import { VERSION, type Cue } from "./script.js";

const fs = builtin("fs");

/** The least room that is left for events to come, in bytes. */
const SPARE_BYTES = 4096;

/**
 * An input file that is whole after every event and every frame. A game that blocks in a loop of its own cannot answer a
 * signal, and one that crashes cannot tidy up, and those are the runs most worth keeping. So each event is written over
 * blanks that are kept for it, and each time is added at the end.
 */
export class RecordingFile implements Recorder {
  #joysticks: readonly JoystickInfo[] = [];
  /** The items of the two lists, as JSON. */
  #events = "";
  #times = "";
  #frames = 0;
  /** The open file, and where its blanks begin and end and where its times end; `null` until the game has a window. */
  #open: { descriptor: number; eventsEnd: number; blanksEnd: number; timesEnd: number } | null = null;

  /** Throws now if the file could not be written later. An older file stays until the game starts. */
  constructor(
    private readonly file: string,
    private readonly seed: number,
  ) {
    withFile("save", file, () => new Replacement(file).abandon());
  }

  start(): void {
    this.#rewrite(SPARE_BYTES + this.#events.length);
  }

  joysticks(joysticks: readonly JoystickInfo[]): void {
    this.#joysticks = joysticks;
    if (this.#open !== null) this.start();
  }

  event({ frame, poll, ...event }: Cue): void {
    const text = `${this.#events && ","}\n    ${JSON.stringify({ frame, poll: poll || undefined, ...event })}`;
    const open = this.#open;
    this.#events += text;
    if (open === null || open.eventsEnd + Buffer.byteLength(text) > open.blanksEnd) this.start();
    else open.eventsEnd += this.#write(text, open.eventsEnd);
  }

  time(milliseconds: number): void {
    const text = `${this.#times && ","}${milliseconds}`;
    this.#times += text;
    if (this.#open === null) return;
    this.#write(text + this.#ending(), this.#open.timesEnd);
    this.#open.timesEnd += text.length;
  }

  frame(frames: number): void {
    this.#frames = frames;
    if (this.#open !== null) this.#write(this.#ending(), this.#open.timesEnd);
  }

  /** Takes the blanks out. */
  close(): void {
    if (this.#open === null) return;
    this.#rewrite(0);
    this.#release();
  }

  #ending(): string {
    return `],\n  "frames": ${this.#frames}\n}\n`;
  }

  #write(text: string, position: number): number {
    return withFile("save", this.file, () => fs.writeSync(this.#open!.descriptor, text, position));
  }

  #rewrite(blanks: number): void {
    const head = `{\n  "version": ${VERSION},\n  "seed": ${this.seed},\n  "joysticks": ${JSON.stringify(this.#joysticks)}`;
    const upToBlanks = `${head},\n  "events": [${this.#events}`;
    const upToEnding = `${upToBlanks}${" ".repeat(blanks)}\n  ],\n  "times": [${this.#times}`;
    const [eventsEnd, timesEnd] = [Buffer.byteLength(upToBlanks), Buffer.byteLength(upToEnding)];
    this.#release();
    withFile("save", this.file, () => {
      files.write(this.file, Buffer.from(upToEnding + this.#ending()));
      this.#open = { descriptor: fs.openSync(this.file, "r+"), eventsEnd, blanksEnd: eventsEnd + blanks, timesEnd };
    });
  }

  #release(): void {
    if (this.#open !== null) fs.closeSync(this.#open.descriptor);
    this.#open = null;
  }
}
