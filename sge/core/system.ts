// The part of an implementation that ported games and saved games need: folders, and the running program.

/** What is at a path. */
export interface FileStatus {
  /** Whether it is a folder rather than a file. */
  readonly is_directory: boolean;
  /** The size in bytes. */
  readonly size: number;
  /** When it last changed, in milliseconds since 1970. */
  readonly modified: number;
}

/**
 * Folders and the running program; `Files` reads and writes the files themselves. Every call is synchronous. A failure
 * throws an error whose `code` is POSIX's, such as `"ENOENT"`.
 */
export interface System {
  /** What is at a path, after following links, or `null` if nothing is. */
  stat(path: string): FileStatus | null;
  /** The names of the files and folders in a folder, sorted. */
  entries(directory: string): string[];
  /** Makes a folder inside one that exists. */
  make_directory(path: string): void;
  /** Removes a file, a link or an empty folder. */
  remove(path: string): void;
  /** Moves a file or a folder, in place of any file at `to`. */
  rename(from: string, to: string): void;
  /** Copies a file. A browser does so without fetching it. */
  copy(from: string, to: string): void;
  /** Adds to the end of a file. Without this method, the file is written again whole. */
  append?(path: string, bytes: Uint8Array): void;
  /** The absolute path at which relative paths start. */
  working_directory: string;
  /** The user's own folder. In a browser, what is written below it is there on the next visit. */
  readonly home_directory: string;
  /** A folder for files that need not outlast the program. */
  readonly temporary_directory: string;
  /** The program's path, and then its arguments. */
  readonly arguments: readonly string[];
  /** The environment variables. */
  readonly environment: Record<string, string | undefined>;
  /** The operating system by Node's name for it, such as `"linux"` or `"win32"`, or else `"browser"`. */
  readonly platform: string;
  /** Writes text to the standard output or the standard error. */
  print(stream: "stdout" | "stderr", text: string): void;
  /** Waits for a line of the standard input, and gives it without its end. At the input's end it gives `null`. */
  read_line(): string | null;
  /** Ends the program at once. */
  exit(code: number): never;
}
