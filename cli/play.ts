// Loads a game's program and plays it on some devices.
import { register } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Director } from "../implementations/replay/director.js";
import { seedMathRandom } from "../implementations/replay/random.js";
import {
  image_directories,
  font_directories,
  music_directories,
  sound_directories,
} from "../sge/classic/directories.js";
import { game, STATE } from "../sge/game/current.js";
import { host, use_implementation } from "../sge/implementation.js";
import { EXIT, exitWith, Failure, gameFailure } from "./failure.js";

/** The full path of a game's program, which must exist. */
export function findGame(file: string): string {
  if (!host.files.is_file(file)) throw new Failure(`there is no file "${file}".`);
  return path.resolve(file);
}

/** Makes the process look to the game as if it had been started by `node GAME ARGUMENTS`. */
function impersonate(program: string, args: readonly string[]): void {
  const [before, after] = [host.files.program_directory, path.dirname(program)];
  process.argv = [process.argv[0], program, ...args];
  use_implementation({ files: { ...host.files, program_directory: after } });
  for (const folders of [image_directories, font_directories, sound_directories, music_directories]) {
    folders.splice(0, Infinity, ...folders.map((folder) => after + String(folder).slice(before.length)));
  }
}

/** Plays a game until it has ended. What it throws, or its never starting, ends the process. */
export async function play(file: string, args: readonly string[], director: Director, seed: number): Promise<void> {
  const program = findGame(file);
  const fail = (error: unknown): never =>
    exitWith(error instanceof Failure ? error : gameFailure(error, director.started ? director.frames + 1 : null));
  impersonate(program, args);
  use_implementation(director.devices);
  seedMathRandom(seed);
  process.setSourceMapsEnabled(true);
  Error.stackTraceLimit = 40;
  register(new URL("loader.js", import.meta.url));
  process.on("uncaughtException", fail).on("unhandledRejection", fail);

  // A game need not await its `start`, and may leave timers running, so its end is watched for.
  await new Promise<void>((done) => {
    const watch = (): void =>
      void (director.started && !game?.[STATE].running ? done() : setTimeout(watch, 10).unref());
    process.once("beforeExit", done);
    import(pathToFileURL(program).href).then(watch, fail);
  });
  if (!director.started)
    throw new Failure(`"${file}" ran to its end without starting a game: it must call game.start().`, EXIT.gameFailed);
}
