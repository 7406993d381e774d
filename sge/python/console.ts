// The standard streams, `print`, `input` and `exit`.
import type { Dynamic } from "../core/dynamic.js";
import { host } from "../implementation.js";
import { EOFError, SystemExit } from "./exceptions.js";
import { iterate } from "./iteration.js";
import { str } from "./text.js";
import { takeKeywords } from "./values.js";

/** The standard output or the standard error. */
export class Output {
  /** Always `"utf-8"`. */
  readonly encoding = "utf-8";

  constructor(private readonly stream: "stdout" | "stderr") {}

  /** Writes text, and gives its length. */
  write(text: string): number {
    host.system.print(this.stream, text);
    return text.length;
  }

  /** Writes each item, without adding line ends. */
  writelines(lines: Dynamic): void {
    for (const line of iterate(lines)) this.write(line);
  }

  /** Does nothing: nothing is held back. */
  flush(): void {}

  /** Always `false`. */
  isatty(): boolean {
    return false;
  }
}

/** The streams in use. `sys` shows them, and a program may replace them there. */
export const standard: Record<"stdin" | "stdout" | "stderr", Dynamic> = {
  stdin: {
    readline(): string {
      const line = host.system.read_line();
      return line === null ? "" : `${line}\n`;
    },
  },
  stdout: new Output("stdout"),
  stderr: new Output("stderr"),
};

/** Writes values as `str` shows them. It takes `sep`, `end` and `file` by name. */
export function print(...values: unknown[]): void {
  const { sep, end, file } = takeKeywords(values);
  (file ?? standard.stdout)?.write(values.map((value) => str(value)).join(sep ?? " ") + (end ?? "\n"));
}

/** Shows a prompt, and waits for a line of the standard input. At the input's end it raises `EOFError`. */
export function input(prompt: unknown = ""): string {
  print(prompt, { end: "" });
  const line: string = standard.stdin.readline();
  if (line === "") throw new EOFError("EOF when reading a line");
  return line.replace(/\n$/, "");
}

/** Ends the program by raising `SystemExit`, with a status or a message. */
export function exit(...code: [code?: unknown]): never {
  throw new SystemExit(...code);
}
