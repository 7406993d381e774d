// Python's `shutil`: copying, moving and removing files and folders.
import { host } from "../../implementation.js";
import { OSError } from "../exceptions.js";
import { existing, fileError, fspath, onPath, type PathLike, translateErrors } from "../file-system.js";
import { byName, type Optional } from "../values.js";
import { listdir, makedirs, rename } from "./os.js";
import { abspath, basename, isdir, join } from "./os.path.js";

export { OSError as Error };

/** Copies a file to a path, and gives that. */
export function copyfile(from: PathLike, to: PathLike): string {
  if (existing(from).is_directory) throw fileError("EISDIR", fspath(from));
  if (abspath(from) === abspath(to)) throw new OSError(`'${fspath(from)}' and '${fspath(to)}' are the same file`);
  onPath(to, (target) => host.system.copy(fspath(from), target));
  return fspath(to);
}

const targetOf = (from: PathLike, to: PathLike): string => (isdir(to) ? join(to, basename(from)) : fspath(to));

/** Copies a file to a path or into a folder, and gives the copy's path. */
export function copy(from: PathLike, to: PathLike): string {
  return copyfile(from, targetOf(from, to));
}

/** As `copy`: a file's times are not kept. */
export const copy2 = copy;

/** Copies a folder with all that is in it. Unless `dirs_exist_ok` is true, the copy must not exist yet. */
export function copytree(from: PathLike, to: PathLike, { dirs_exist_ok = false } = {}): string {
  const names = listdir(from);
  makedirs(to, { exist_ok: dirs_exist_ok });
  for (const name of names) {
    if (isdir(join(from, name))) copytree(join(from, name), join(to, name), { dirs_exist_ok });
    else copyfile(join(from, name), join(to, name));
  }
  return fspath(to);
}

/** Removing comes first, because that takes a link away without following it. */
function removeAll(path: string): void {
  try {
    host.system.remove(path);
  } catch (error) {
    if (!/^(ENOTEMPTY|EEXIST)$/.test((error as { code?: string }).code ?? "")) throw error;
    for (const name of listdir(path)) removeAll(join(path, name));
    host.system.remove(path);
  }
}

/** Removes a folder with all that is in it. Links are removed, not followed. */
export function rmtree(folder: PathLike, ...args: Optional<{ ignore_errors: boolean }>): void {
  try {
    if (!existing(folder).is_directory) throw fileError("ENOTDIR", fspath(folder));
    translateErrors(fspath(folder), removeAll);
  } catch (error) {
    if (!byName(args, "ignore_errors")[0]) throw error;
  }
}

/** Moves a file or a folder to a path or into a folder, also to another disk, and gives its new path. */
export function move(from: PathLike, to: PathLike): string {
  const target = targetOf(from, to);
  try {
    rename(from, target);
  } catch (error) {
    if ((error as OSError).errno !== fileError("EXDEV", target).errno) throw error;
    (isdir(from) ? copytree : copyfile)(from, target);
    translateErrors(fspath(from), removeAll);
  }
  return target;
}
