// Python's `tempfile`.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { host } from "../../implementation.js";
import type { PathLike } from "../file-system.js";
import { Closable } from "../statements.js";
import { BytesIO, open, type Stream, StringIO } from "../streams.js";
import { byName, type Optional } from "../values.js";
import { mkdir, remove, urandom } from "./os.js";
import { abspath, exists, join } from "./os.path.js";
import { rmtree } from "./shutil.js";

/** How a temporary file or folder is named. */
export interface NameOptions {
  /** The end of its name. Default: none. */
  suffix: string;
  /** The start of its name. Default: `"tmp"`. */
  prefix: string;
  /** The folder that it goes in. Default: `gettempdir()`. */
  dir: PathLike;
}

/** The folder for temporary files. */
export function gettempdir(): string {
  return host.system.temporary_directory;
}

/** The name does not come from `random`, so that making it changes nothing in a replay. */
function freshPath([suffix, prefix, folder]: Dynamic[]): string {
  const letters = Array.from(urandom(8), (byte) => (byte % 36).toString(36)).join("");
  return abspath(join(folder ?? gettempdir(), (prefix ?? "tmp") + letters + (suffix ?? "")));
}

/** Makes a new folder, and gives its path. */
export function mkdtemp(...args: Optional<NameOptions>): string {
  const path = freshPath(byName(args, "suffix", "prefix", "dir"));
  mkdir(path);
  return path;
}

/** A new folder that goes, with all that is in it, when it is closed. */
export class TemporaryDirectory extends Closable {
  /** Its path. */
  readonly name: string;

  static {
    nameClass(this, "TemporaryDirectory");
  }

  constructor(...args: Optional<NameOptions>) {
    super();
    this.name = mkdtemp(...args);
  }

  /** Removes it. */
  cleanup(): void {
    if (exists(this.name)) rmtree(this.name);
  }

  close(): void {
    this.cleanup();
  }

  /** Gives its path. */
  override __enter__(): string {
    return this.name;
  }
}

const FILE_OPTIONS = ["mode", "buffering", "encoding", "newline", "suffix", "prefix", "dir", "delete"];

/** A stream in memory. `mode` is `"w+b"` by default. */
export function TemporaryFile(...args: Dynamic[]): Stream<Dynamic> {
  return (byName(args, ...FILE_OPTIONS)[0] ?? "b").includes("b") ? new BytesIO() : new StringIO();
}

/** Opens a new file, which goes when it is closed unless `delete` is false. Its path is its `name`. */
export function NamedTemporaryFile(...args: Dynamic[]): Stream<Dynamic> {
  const [mode = "w+b", , encoding, newline, suffix, prefix, folder, goes = true] = byName(args, ...FILE_OPTIONS);
  const file = open(freshPath([suffix, prefix, folder]), { mode, encoding, newline });
  const close = file.close.bind(file);
  file.close = () => {
    close();
    if (goes && exists(file.name)) remove(file.name);
  };
  return file;
}
