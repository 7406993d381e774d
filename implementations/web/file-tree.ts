// A browser's folders and files: those that the site published, and over them what the game has written.

/** A file: its contents, or the address at which they are. */
export interface FileNode {
  readonly contents: Uint8Array | string;
  readonly size: number;
  readonly modified: number;
}

/** A folder. */
export interface FolderNode {
  readonly children: Map<string, TreeNode>;
  /** The names of its files, until they change. */
  listing?: readonly string[];
}

/** A file or a folder. */
export type TreeNode = FileNode | FolderNode;

/** Whether a node is a folder. */
export function isFolder(node: TreeNode | undefined): node is FolderNode {
  return node !== undefined && "children" in node;
}

/** An empty folder. */
export function newFolder(): FolderNode {
  return { children: new Map() };
}

/** The names that lead from the root to a path, without `.` and `..`. A relative path starts at `from`. */
export function splitPath(path: string, from = "/"): string[] {
  const names: string[] = [];
  for (const name of (path.startsWith("/") ? path : `${from}/${path}`).normalize().split("/")) {
    if (name === "..") names.pop();
    else if (name !== "." && name !== "") names.push(name);
  }
  return names;
}

/** What is at a path below a folder. */
export function findNode(root: FolderNode, names: readonly string[]): TreeNode | undefined {
  let node: TreeNode | undefined = root;
  for (const name of names) node = isFolder(node) ? node.children.get(name) : undefined;
  return node;
}

/** Puts a node at a path, with any folders that lead there; `null` removes what is there. */
export function putNode(root: FolderNode, names: readonly string[], node: TreeNode | null): void {
  let folder = root;
  for (const name of names.slice(0, -1)) {
    let child = folder.children.get(name);
    if (!isFolder(child)) {
      if (node === null) return;
      folder.children.set(name, (child = newFolder()));
    }
    folder = child;
  }
  if (node === null) folder.children.delete(names.at(-1)!);
  else folder.children.set(names.at(-1)!, node);
  folder.listing = undefined;
}

/** A node and all below it, each with its path, parents first. */
export function* walk(names: readonly string[], node: TreeNode): Generator<[readonly string[], TreeNode]> {
  yield [names, node];
  if (isFolder(node)) for (const [name, child] of node.children) yield* walk([...names, name], child);
}
