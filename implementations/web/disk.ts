// What a browser has in place of a disk.
import { Budget, Cache } from "../../sge/core/cache.js";
import type { FileStatus } from "../../sge/core/system.js";
import { findNode, isFolder, newFolder, putNode, splitPath, walk } from "./file-tree.js";
import type { FileNode, FolderNode, TreeNode } from "./file-tree.js";
import { download, encodePath } from "./http.js";
import type { Manifest } from "./manifest.js";

/** No site publishes a name that begins with a dot, so these two are in nobody's way. */
const [HOME_NAME, TEMPORARY_NAME] = [".home", ".tmp"];
/** The player's home folder. */
export const HOME = `/${HOME_NAME}`;
/** The one folder whose files end with the page. */
export const TEMPORARY = `/${TEMPORARY_NAME}`;
const DOWNLOADED_BYTES = 64 * 2 ** 20;

/** One thing that a game did to its files, as it is stored. */
export type Change = { readonly path: string } & (
  | { readonly kind: "file"; readonly bytes: Uint8Array; readonly modified: number }
  | { readonly kind: "folder" }
  /** `hidden` is a published file or folder that was removed, and `gone` any other. */
  | { readonly kind: "hidden" | "gone" }
);

const REASONS = {
  EEXIST: "it exists already.",
  EINVAL: "a folder cannot be moved into itself.",
  EISDIR: "it is a folder.",
  ENOENT: "there is no such file.",
  ENOTDIR: "it is not a folder.",
  ENOTEMPTY: "the folder is not empty.",
  EPERM: "the root folder cannot be changed.",
};

function failure(code: keyof typeof REASONS): Error {
  return Object.assign(new Error(REASONS[code]), { code });
}

const pathOf = (names: readonly string[]): string => `/${names.join("/")}`;

/** The site's files with the game's changes over them. Errors have POSIX's codes. */
export class Disk {
  /** Makes changes last, all or none, or throws. Without it they end with the page. */
  store: ((changes: readonly Change[]) => void) | null = null;
  readonly #root = newFolder();
  readonly #published = new Set<string>();
  readonly #downloaded = new Cache<string, Uint8Array>(new Budget(DOWNLOADED_BYTES));
  #workingDirectory = "/";

  constructor() {
    for (const name of [HOME_NAME, TEMPORARY_NAME]) putNode(this.#root, [name], newFolder());
  }

  get workingDirectory(): string {
    return this.#workingDirectory;
  }
  set workingDirectory(path: string) {
    this.#folder(path);
    this.#workingDirectory = pathOf(this.#split(path));
  }

  /** Adds a site's files. `packs` has the contents of the manifest's packs, if they were fetched. */
  mount({ base, files, sizes, packs: layout = [] }: Manifest, packs: readonly Uint8Array[] = []): void {
    const packed = new Map<number, Uint8Array>();
    packs.forEach((pack, i) => {
      let start = 0;
      for (const file of layout[i].files) packed.set(file, pack.subarray(start, (start += sizes![file])));
    });
    files.forEach((file, i) => {
      const names = splitPath(file);
      const contents = packed.get(i) ?? base + encodePath(file);
      putNode(this.#root, names, { contents, size: sizes?.[i] ?? 0, modified: 0 });
      for (let depth = 1; depth <= names.length; depth++) this.#published.add(pathOf(names.slice(0, depth)));
    });
  }

  /** Does again what was stored on earlier visits. */
  restore(changes: readonly Change[]): void {
    for (const change of changes) {
      const names = splitPath(change.path);
      if (change.kind === "file") {
        putNode(this.#root, names, { contents: change.bytes, size: change.bytes.length, modified: change.modified });
      } else if (change.kind !== "folder") putNode(this.#root, names, null);
      else if (!isFolder(findNode(this.#root, names))) putNode(this.#root, names, newFolder());
    }
  }

  stat(path: string): FileStatus | null {
    const node = this.#find(path);
    if (node === undefined) return null;
    if (isFolder(node)) return { is_directory: true, size: 0, modified: 0 };
    return { is_directory: false, size: node.size, modified: node.modified };
  }

  entries(directory: string): string[] {
    return [...this.#folder(directory).children.keys()].sort();
  }

  /** The names of a folder's files, as the same array until they change. */
  list(directory: string): readonly string[] | null {
    const node = this.#find(directory);
    if (!isFolder(node)) return null;
    return (node.listing ??= this.entries(directory).filter((name) => !isFolder(node.children.get(name))));
  }

  /** A copy of a file's contents. */
  read(path: string): Uint8Array {
    return this.#contentsOf(this.#file(path)).slice();
  }

  /** Replaces a file whole, and makes the folders that lead to it. */
  write(path: string, bytes: Uint8Array): void {
    this.#putFile(path, { contents: new Uint8Array(bytes), size: bytes.length, modified: Date.now() });
  }

  copy(from: string, to: string): void {
    const file = this.#file(from);
    this.#folder(`${to}/..`);
    this.#putFile(to, { ...file, modified: Date.now() });
  }

  makeDirectory(path: string): void {
    if (this.#find(path) !== undefined) throw failure("EEXIST");
    this.#folder(`${path}/..`);
    const [names, folder] = [this.#split(path), newFolder()];
    try {
      this.#keep([[names, folder]]);
    } catch {
      // Games make their folders as they start, and must start without a store. Writing a file reports the trouble.
    }
    putNode(this.#root, names, folder);
  }

  remove(path: string): void {
    const [names, node] = [this.#split(path), this.#existing(path)];
    if (isFolder(node) && node.children.size > 0) throw failure("ENOTEMPTY");
    this.#keep([[names, null]]);
    putNode(this.#root, names, null);
  }

  rename(from: string, to: string): void {
    const [source, target, node, old] = [this.#split(from), this.#split(to), this.#existing(from), this.#find(to)];
    if (pathOf(source) === pathOf(target)) return;
    this.#folder(`${to}/..`);
    if (source.every((name, i) => name === target[i])) throw failure(source.length > 0 ? "EINVAL" : "EPERM");
    if (old !== undefined && isFolder(old) !== isFolder(node)) throw failure(isFolder(old) ? "EISDIR" : "ENOTDIR");
    if (isFolder(old) && old.children.size > 0) throw failure("ENOTEMPTY");
    this.#keep([...Array.from(walk(source, node), ([names]) => [names, null] as const), ...walk(target, node)]);
    putNode(this.#root, source, null);
    putNode(this.#root, target, node);
  }

  #putFile(path: string, file: FileNode): void {
    const names = this.#split(path);
    if (isFolder(this.#find(path))) throw failure("EISDIR");
    const missing: [string[], FolderNode][] = [];
    for (let depth = 1; depth < names.length; depth++) {
      const above = findNode(this.#root, names.slice(0, depth));
      if (above === undefined) missing.push([names.slice(0, depth), newFolder()]);
      else if (!isFolder(above)) throw failure("ENOTDIR");
    }
    this.#keep([...missing, [names, file]]);
    putNode(this.#root, names, file);
  }

  /** Stores what is about to be put at some paths, so that a failure leaves the tree as it was. */
  #keep(puts: readonly (readonly [readonly string[], TreeNode | null])[]): void {
    const lasting = puts.filter(([names]) => names[0] !== TEMPORARY_NAME);
    if (this.store === null || lasting.length === 0) return;
    this.store(lasting.map(([names, node]) => this.#changeFor(pathOf(names), node)));
  }

  #changeFor(path: string, node: TreeNode | null): Change {
    if (node === null) return { path, kind: this.#published.has(path) ? "hidden" : "gone" };
    if (isFolder(node)) return { path, kind: "folder" };
    // A view of a pack would take the whole pack with it.
    return { path, kind: "file", bytes: this.#contentsOf(node).slice(), modified: node.modified };
  }

  #contentsOf({ contents }: FileNode): Uint8Array {
    if (typeof contents !== "string") return contents;
    const known = this.#downloaded.get(contents);
    if (known !== undefined) return known;
    const bytes = download(contents);
    return this.#downloaded.add(contents, bytes, bytes.length);
  }

  #split(path: string): string[] {
    return splitPath(path, this.#workingDirectory);
  }

  #find(path: string): TreeNode | undefined {
    return findNode(this.#root, this.#split(path));
  }

  #existing(path: string): TreeNode {
    const node = this.#find(path);
    if (node === undefined) throw failure("ENOENT");
    return node;
  }

  #file(path: string): FileNode {
    const node = this.#existing(path);
    if (isFolder(node)) throw failure("EISDIR");
    return node;
  }

  #folder(path: string): FolderNode {
    const node = this.#existing(path);
    if (!isFolder(node)) throw failure("ENOTDIR");
    return node;
  }
}
