import fs from "node:fs";
import path from "node:path";
import { replaceFile } from "../implementations/node/files.js";
import { withFile } from "../sge/core/errors.js";
import { Failure } from "./failure.js";

/** Makes the folder that an output goes in, and any above it. */
export function makeFolderFor(file: string): void {
  withFile("save", file, () => {
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (code === "EEXIST" || code === "ENOTDIR") throw new Error("a file has the name of its folder.", { cause });
      throw cause;
    }
  });
}

/** Refuses an output that is one of the command's own inputs, under any name. */
export function refuseToReplace(output: string, inputs: readonly string[]): void {
  const identityOf = (file: string): string | undefined => {
    const stats = fs.existsSync(file) ? fs.statSync(file, { bigint: true }) : undefined;
    return stats && `${stats.dev} ${stats.ino}`;
  };
  const identity = identityOf(output);
  if (identity !== undefined && inputs.some((input) => identityOf(input) === identity))
    throw new Failure(`"${output}" is an input of this command; choose another name for the output.`);
}

const COPY_BYTES = 2 ** 20;

/**
 * A long output on its way to a file. It has no name until it is whole, so nothing is left behind however the process
 * ends, and no signal has to be caught: a game that blocks in a loop of its own could not answer one.
 */
export class Spool {
  readonly #descriptor: number;

  constructor(private readonly file: string) {
    const name = path.join(path.dirname(file), `.sge-${process.pid}-${process.hrtime.bigint()}.tmp`);
    this.#descriptor = fs.openSync(name, "wx+");
    fs.unlinkSync(name);
  }

  /** Adds bytes at the end. */
  write(bytes: Uint8Array): void {
    withFile("save", this.file, () => fs.writeFileSync(this.#descriptor, bytes));
  }

  /** Replaces the file with what was written, and `header` in place of its first bytes. */
  commit(header: Uint8Array): void {
    const buffer = new Uint8Array(COPY_BYTES);
    withFile("save", this.file, () =>
      replaceFile(this.file, (replacement) => {
        replacement.write(header);
        for (let at = header.length, read; (read = fs.readSync(this.#descriptor, buffer, { position: at })); at += read)
          replacement.write(buffer.subarray(0, read));
      }),
    );
    fs.closeSync(this.#descriptor);
  }
}
