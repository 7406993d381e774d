// Where the flat API looks for files. The arrays can be changed in place.
import { OSError } from "../core/errors.js";
import { joinPath } from "../core/paths.js";
import { path } from "../core/readers.js";
import { host } from "../implementation.js";

function inData(...names: string[]): (string | URL)[] {
  return names.map((name) => joinPath(host.files.program_directory, `data/${name}`));
}

/** The folders with images; by default `data/images`, `data/sprites` and `data/backgrounds` beside the program. */
export const image_directories = inData("images", "sprites", "backgrounds");
/** The folders with font files; by default `data/fonts` beside the program. */
export const font_directories = inData("fonts");
/** The folders with sounds; by default `data/sounds` beside the program. */
export const sound_directories = inData("sounds");
/** The folders with music; by default `data/music` beside the program. */
export const music_directories = inData("music");

/** One of those arrays, as paths. */
export function pathsOf(directories: readonly (string | URL)[]): string[] {
  return directories.map((directory) => path(directory, "A directory"));
}

/** The path of the file of some name in the first of the folders that has it. */
export function findFile(name: string, directories: readonly (string | URL)[]): string {
  const folders = pathsOf(directories);
  const found = folders.map((folder) => joinPath(folder, name)).find((candidate) => host.files.is_file(candidate));
  if (found === undefined)
    throw new OSError(
      `There is no file "${name}" in ${folders.map((folder) => `"${folder}"`).join(", ") || "any folder"}.`,
    );
  return found;
}
