// The little that the library does with paths. Either kind of slash separates.

/** A name inside a folder; the name itself if it is absolute or the folder is empty. */
export function joinPath(directory: string, name: string): string {
  if (directory === "" || /^([A-Za-z]+:)?[\\/]/.test(name)) return name;
  return /[\\/]$/.test(directory) ? directory + name : `${directory}/${name}`;
}

/** A path's folder, with its final slash; its file name without the extension; and that extension, in lower case. */
export function splitPath(path: string): { directory: string; stem: string; extension: string } {
  const start = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  const dot = path.lastIndexOf(".");
  const end = dot > start ? dot : path.length;
  return {
    directory: path.slice(0, start),
    stem: path.slice(start, end),
    extension: path.slice(end + 1).toLowerCase(),
  };
}
