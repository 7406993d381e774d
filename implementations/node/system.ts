import type { FileStatus, System } from "../../sge/core/system.js";
import { builtin } from "./builtin.js";
import { files } from "./files.js";

const fs = builtin("fs");
const LINE_FEED = 10;
const INPUT_POLL_MS = 20;

function stat(path: string): FileStatus | null {
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    return stats ? { is_directory: stats.isDirectory(), size: stats.size, modified: stats.mtimeMs } : null;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EACCES") throw error;
    return null;
  }
}

/** Node removes the target when a copy fails, so one that exists is replaced whole instead. */
function copy(from: string, to: string): void {
  if (stat(to)?.is_directory === false) files.write(to, fs.readFileSync(from));
  else fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
}

/** One byte at a time, so that nothing past the line is taken from whoever reads next. */
function readLine(): string | null {
  const bytes: number[] = [];
  const byte = new Uint8Array(1);
  for (;;) {
    try {
      if (fs.readSync(0, byte) === 0) return bytes.length > 0 ? Buffer.from(bytes).toString() : null;
    } catch (error) {
      // A terminal that another process has made non-blocking has nothing yet.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, INPUT_POLL_MS);
      continue;
    }
    if (byte[0] === LINE_FEED) return Buffer.from(bytes).toString().replace(/\r$/, "");
    bytes.push(byte[0]);
  }
}

/** The machine's folders, and this process. */
export const system: System = {
  stat,
  entries: (directory) => fs.readdirSync(directory).sort(),
  make_directory: (path) => fs.mkdirSync(path),
  remove: (path) => (fs.lstatSync(path).isDirectory() ? fs.rmdirSync(path) : fs.unlinkSync(path)),
  rename: (from, to) => fs.renameSync(from, to),
  copy,
  append: (path, bytes) => fs.appendFileSync(path, bytes),
  get working_directory() {
    return process.cwd();
  },
  set working_directory(path) {
    process.chdir(path);
  },
  get home_directory() {
    return builtin("os").homedir();
  },
  get temporary_directory() {
    return builtin("os").tmpdir();
  },
  get arguments() {
    return process.argv.slice(1);
  },
  environment: process.env,
  platform: process.platform,
  print: (stream, text) => void process[stream].write(text),
  read_line: readLine,
  exit: (code) => process.exit(code),
};
