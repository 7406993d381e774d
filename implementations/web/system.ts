import type { FileStatus, System } from "../../sge/core/system.js";
import { HOME, TEMPORARY } from "./disk.js";
import type { WebFiles } from "./files.js";

/** A browser's folders, and the program that runs in it. */
export class WebSystem implements System {
  readonly home_directory = HOME;
  readonly temporary_directory = TEMPORARY;
  readonly platform = "browser";
  readonly environment: Record<string, string | undefined> = { HOME, LANG: navigator.language.replace("-", "_") };
  arguments: readonly string[] = [""];
  readonly #files: WebFiles;
  /** The console takes whole lines. */
  readonly #unfinished = { stdout: "", stderr: "" };

  constructor(files: WebFiles) {
    this.#files = files;
  }

  get working_directory(): string {
    return this.#files.disk.workingDirectory;
  }
  set working_directory(path: string) {
    this.#files.disk.workingDirectory = path;
  }

  stat(path: string): FileStatus | null {
    return this.#files.disk.stat(path);
  }

  entries(directory: string): string[] {
    return this.#files.disk.entries(directory);
  }

  make_directory(path: string): void {
    this.#files.disk.makeDirectory(path);
  }

  remove(path: string): void {
    this.#files.disk.remove(path);
  }

  rename(from: string, to: string): void {
    this.#files.disk.rename(from, to);
  }

  copy(from: string, to: string): void {
    this.#files.disk.copy(from, to);
  }

  print(stream: "stdout" | "stderr", text: string): void {
    const lines = (this.#unfinished[stream] + text).split("\n");
    this.#unfinished[stream] = lines.pop()!;
    for (const line of lines) (stream === "stdout" ? console.log : console.error)(line);
  }

  read_line(): null {
    return null;
  }

  /** A page cannot end itself. A game's Worker can, and replaces this. */
  exit = (code: number): never => {
    throw new Error(`The program has ended with the code ${code}.`);
  };
}
