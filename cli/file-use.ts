// How a program under `sge run --watch` tells the watching process which files it uses.
import { builtin } from "../implementations/node/builtin.js";
import type { System } from "../sge/core/system.js";
import type { Implementation } from "../sge/implementation.js";

/** The file descriptor of the pipe to the watching process. Each line on it is a `FileUse`, as JSON. */
export const REPORT_DESCRIPTOR = 3;

/** What was done; to which file, by its real path; and when that had last changed, or 0 if it was not there. */
export type FileUse = [use: "read" | "write", file: string, modified: number];

/** When a file last changed, or 0 if it is not there. */
export function modifiedAt(file: string): number {
  const fs = builtin("fs");
  return fs.existsSync(file) ? fs.statSync(file).mtimeMs : 0;
}

/** Reports the use of a file. It works in any thread. */
export function reportUse(use: FileUse[0], file: string): void {
  const [fs, modified] = [builtin("fs"), modifiedAt(file)];
  const real = fs.existsSync(file) ? fs.realpathSync(file) : builtin("path").resolve(file);
  fs.writeSync(REPORT_DESCRIPTOR, `${JSON.stringify([use, real, modified])}\n`);
}

/** The same files and system, with each read and write reported. */
export function reportingUse({ files, system }: Implementation): Partial<Implementation> {
  const transfer = (method: "copy" | "rename"): PropertyDescriptor => ({
    value(from: string, to: string) {
      reportUse(method === "copy" ? "read" : "write", from);
      reportUse("write", to);
      system[method](from, to);
    },
  });
  return {
    system: Object.create(system, { copy: transfer("copy"), rename: transfer("rename") }) as System,
    files: {
      ...files,
      read(file) {
        reportUse("read", file);
        return files.read(file);
      },
      write(file, bytes) {
        reportUse("write", file);
        files.write(file, bytes);
      },
    },
  };
}
