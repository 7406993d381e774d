import fs from "node:fs";
import path from "node:path";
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
