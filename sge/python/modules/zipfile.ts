// Python's `zipfile`.
import { unzipSync, zipSync } from "fflate";
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { messageOf } from "../../core/errors.js";
import { encodeText } from "../codecs.js";
import { Exception, KeyError, OSError, ValueError } from "../exceptions.js";
import { fspath, type PathLike, readFile } from "../file-system.js";
import { list } from "../iteration.js";
import { Closable } from "../statements.js";
import { BytesIO, open, type Stream } from "../streams.js";
import { byName, type Optional } from "../values.js";
import { makedirs } from "./os.js";
import { dirname, isdir, join, normpath, splitdrive } from "./os.path.js";

/** Members are stored as they are. */
export const ZIP_STORED = 0;
/** Members are compressed. */
export const ZIP_DEFLATED = 8;
/** The most that one member may unpack to. */
const MAX_MEMBER_BYTES = 2 ** 30;

/** A file is no zip archive, or is damaged. */
export class BadZipFile extends Exception {}

/** A member of an archive. */
export class ZipInfo {
  constructor(
    /** Its path in the archive. */
    readonly filename: string,
    /** Its size in bytes, unpacked. */
    readonly file_size = 0,
  ) {}

  /** Whether it is a folder. */
  is_dir(): boolean {
    return this.filename.endsWith("/");
  }
}

const nameOf = (member: string | ZipInfo): string => (typeof member === "string" ? member : member.filename);

/** A zip archive. What is added is saved when it is closed. */
export class ZipFile extends Closable {
  readonly #members = new Map<string, ZipInfo>();
  readonly #added = new Map<string, Uint8Array>();
  readonly #stored: Uint8Array;
  readonly #level: 0 | 6;
  #save: ((data: Uint8Array) => void) | null = null;

  /** Opens a path or a stream. `mode` is `"r"`, the default, or `"w"`, `"x"` or `"a"`. */
  constructor(file: PathLike | Stream<Dynamic>, ...args: Optional<{ mode: string; compression: number }>) {
    super();
    const [mode = "r", compression = ZIP_STORED] = byName(args, "mode", "compression", "allowZip64", "compresslevel");
    const stream: Stream<Uint8Array> =
      file instanceof BytesIO ? file : open(file as PathLike, mode === "r" ? "rb" : `${mode}+b`);
    this.#stored = mode === "w" ? new Uint8Array() : stream.getvalue();
    this.#level = compression === ZIP_STORED ? 0 : 6;
    if (mode === "r" || this.#stored.length > 0) this.#unzip((member) => !this.#members.set(member.filename, member));
    if (mode === "r") return;
    this.#save = (data) => {
      stream.truncate(stream.seek(0));
      stream.write(data);
      stream.flush();
    };
  }

  /** The members' paths. */
  namelist(): string[] {
    return [...this.#members.keys()];
  }

  /** The members. */
  infolist(): ZipInfo[] {
    return [...this.#members.values()];
  }

  /** The member with a path, or else it raises `KeyError`. */
  getinfo(name: string): ZipInfo {
    const member = this.#members.get(name);
    if (!member) throw new KeyError(`There is no item named '${name}' in the archive`);
    return member;
  }

  /** A member's contents. */
  read(member: string | ZipInfo): Uint8Array {
    const { filename, file_size } = this.getinfo(nameOf(member));
    if (file_size > MAX_MEMBER_BYTES) throw new BadZipFile(`'${filename}' is larger than the limit of 1 GB`);
    return this.#added.get(filename) ?? this.#unzip((each) => each.filename === filename)[filename];
  }

  /** A stream of a member's contents. */
  open(member: string | ZipInfo): BytesIO {
    return new BytesIO(this.read(member));
  }

  /** Writes a member below a folder, and gives its path. As in Python, no name can lead out of that folder. */
  extract(member: string | ZipInfo, ...args: Optional<{ path: PathLike }>): string {
    const name = nameOf(member);
    const parts = splitdrive(name)[1]
      .split("/")
      .filter((part) => !["", ".", ".."].includes(part));
    const target = join(byName(args, "path")[0] ?? ".", ...parts.map((part) => splitdrive(part)[1]));
    const data = this.read(name);
    makedirs(name.endsWith("/") ? target : dirname(target), { exist_ok: true });
    if (name.endsWith("/")) return normpath(target);
    const file = open(target, "wb");
    file.write(data);
    file.close();
    return normpath(target);
  }

  /** Writes some members, by default all, below a folder. */
  extractall(...args: Optional<{ path: PathLike; members: unknown }>): void {
    const [folder, members] = byName(args, "path", "members");
    for (const member of list(members ?? this.namelist())) this.extract(member, folder);
  }

  /** Adds a file, under its own path or under `arcname`. */
  write(file: PathLike, ...args: Optional<{ arcname: PathLike; compress_type: number }>): void {
    const name = splitdrive(normpath(fspath(byName(args, "arcname", "compress_type")[0] ?? file)))[1].replace(
      /^\/+/,
      "",
    );
    if (isdir(file)) this.writestr(`${name}/`, "");
    else this.writestr(name, readFile(file));
  }

  /** Adds a member with some text or bytes. */
  writestr(member: string | ZipInfo, contents: string | Uint8Array): void {
    if (!this.#save) throw new ValueError("write() requires mode 'w', 'x', or 'a'");
    const [name, data] = [nameOf(member), typeof contents === "string" ? encodeText(contents) : contents];
    this.#members.set(name, new ZipInfo(name, data.length));
    this.#added.set(name, data);
  }

  close(): void {
    this.#save?.(
      zipSync(Object.fromEntries(this.namelist().map((name) => [name, this.read(name)])), { level: this.#level }),
    );
    this.#save = null;
  }

  #unzip(isWanted: (member: ZipInfo) => boolean): Record<string, Uint8Array> {
    try {
      return unzipSync(this.#stored, { filter: ({ name, originalSize }) => isWanted(new ZipInfo(name, originalSize)) });
    } catch (cause) {
      throw new BadZipFile(`File is not a zip file, or is damaged: ${messageOf(cause)}`);
    }
  }
}

for (const [name, kind] of Object.entries({ BadZipFile, ZipInfo, ZipFile })) nameClass(kind, name);

/** Whether a file is a zip archive. */
export function is_zipfile(file: PathLike): boolean {
  try {
    new ZipFile(file).close();
    return true;
  } catch (error) {
    if (error instanceof BadZipFile || error instanceof OSError) return false;
    throw error;
  }
}
