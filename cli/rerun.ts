// `sge run --watch`: runs a program in a process of its own, and again when a file that it depends on changes.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { modifiedAt, REPORT_DESCRIPTOR, type FileUse } from "./file-use.js";
import { watchFiles, type Watcher } from "./watch.js";

/** The system tells of a change a little after it is made. Until then, one may still be the ended program's own. */
const LATE_MILLISECONDS = 250;
/** How long a program gets to answer a request to end. */
const GRACE_MILLISECONDS = 2000;

/** One run of the program, and the files that it has used. */
class Attempt {
  readonly ended: Promise<void>;
  readonly #child;
  /** When each had last changed as it was read. */
  readonly #read: Map<string, number>;
  readonly #written = new Set<string>();
  #endedAt = Infinity;
  #stopping = false;

  constructor(command: readonly string[], inputs: readonly string[], onRead: (file: string) => void) {
    this.#read = new Map(inputs.map((file) => [file, modifiedAt(file)]));
    this.#child = spawn(process.execPath, command, { stdio: ["inherit", "inherit", "inherit", "pipe"] });
    createInterface(this.#child.stdio[REPORT_DESCRIPTOR] as Readable).on("line", (line) => {
      const [use, file, modified] = JSON.parse(line) as FileUse;
      if (use === "write") this.#written.add(file);
      else this.#read.set(file, modified);
      if (!this.#written.has(file)) onRead(file);
    });
    this.ended = new Promise((resolve) => {
      this.#child.once("exit", (status, signal) => {
        this.#endedAt = performance.now();
        const how = status === 0 ? "done" : `ended with ${status ?? signal}`;
        if (!this.#stopping) console.error(`sge: ${how}; waiting for a change (Ctrl-C stops watching).`);
        resolve();
      });
    });
  }

  /**
   * Whether a change is a reason to run again. While the program runs it may write files by any means, so only a change to
   * what it has read counts. Afterwards any change does, such as the arrival of a file that it missed.
   */
  dependsOn(file: string): boolean {
    if (performance.now() > this.#endedAt + LATE_MILLISECONDS) return true;
    if (this.#written.has(file)) return false;
    if (this.#read.has(file)) return this.#read.get(file) !== modifiedAt(file);
    return /\.py$|(^|[\\/])tsconfig\.json$/.test(file);
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    this.#child.kill();
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), GRACE_MILLISECONDS);
    await this.ended;
    clearTimeout(timer);
  }
}

/** Runs Node with `command` until the process is ended. `inputs` are the program and any other files on the command line. */
export async function runOnChanges(command: readonly string[], inputs: readonly string[]): Promise<void> {
  const files = inputs.map((file) => fs.realpathSync(file));
  const folder = path.dirname(files[0]);
  let attempt: Attempt | null = null;
  let restarting = false;

  const start = (): void => {
    attempt = new Attempt(command, files, (file) => {
      if (!file.startsWith(folder + path.sep) && !file.split(path.sep).includes("node_modules")) watcher.add(file);
    });
    restarting = false;
  };
  const watcher: Watcher = await watchFiles([folder, ...files.slice(1)], (changed) => {
    const cause = changed.find((file) => attempt?.dependsOn(file));
    if (cause === undefined || restarting) return;
    restarting = true;
    console.error(`sge: ${path.relative(".", cause)} changed; running again.`);
    void attempt?.stop().then(start);
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      void Promise.all([watcher.close(), attempt?.stop()])
        .then(() => attempt?.stop())
        .then(() => process.kill(process.pid, signal));
    });
  }
  start();
}
