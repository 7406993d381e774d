// Loads a game's program and plays it on some devices.
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Director } from "../implementations/replay/director.js";
import { seedFromEnvironment, seedRandom } from "../implementations/replay/random.js";
import type { Script } from "../implementations/replay/script.js";
import { NoWindowError } from "../implementations/sdl/bindings.js";
import {
  image_directories,
  font_directories,
  music_directories,
  sound_directories,
} from "../sge/classic/directories.js";
import { currentEngine } from "../sge/game/loop/engine.js";
import { host, use_implementation } from "../sge/implementation.js";
import { EXIT, exitWith, Failure, gameFailure } from "./failure.js";
import { reportingUse, reportUse } from "./file-use.js";
import { installLoader } from "./loader/install.js";
import { isPython } from "./port/language.js";

interface PlayOptions {
  /** The program's own arguments. */
  readonly args: readonly string[];
  readonly seed: number;
  /** Whether to tell a watching process which files the program uses. */
  readonly reportsUse?: boolean;
}

/** The full path of a game's program, which must exist. */
export function findGame(file: string): string {
  if (!host.files.is_file(file)) throw new Failure(`there is no file "${file}".`);
  return path.resolve(file);
}

/** The seed that the user asked for: by the option, or else in the input file, or else by `SGE_SEED`. */
export function chooseSeed(option: number | undefined, script: Script | null): number | undefined {
  return option ?? script?.seed ?? seedFromEnvironment();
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

/** Readies the port of a Python program, which finds its data beside the Python, and gives the module to import. */
async function preparePort(program: string, reportsUse: boolean): Promise<string> {
  const { cachedPort } = await import("./port/cached.js");
  const { compiled, data, sources } = await cachedPort(program);
  if (reportsUse) for (const source of sources) reportUse("read", source);
  const { set_source_folder } = await import("../entries/python/index.js");
  set_source_folder(path.dirname(compiled), data);
  process.setSourceMapsEnabled(true);
  return compiled;
}

/**
 * Runs a program until it has ended, and any game that it starts. What it throws ends the process, but for the lack of a
 * window, with which this rejects.
 */
export async function play(
  file: string,
  director: Director,
  { args, seed, reportsUse = false }: PlayOptions,
): Promise<void> {
  const program = findGame(file);
  impersonate(program, args);
  use_implementation(director.devices);
  seedRandom(seed);
  Error.stackTraceLimit = 40;
  if (reportsUse) use_implementation(reportingUse(host));
  const entry = isPython(program) ? await preparePort(program, reportsUse) : program;
  if (!isPython(program)) await installLoader({ reportsUse });

  await new Promise<void>((done, reject) => {
    let evaluated = false;
    const fail = (error: unknown): void => {
      if (error instanceof NoWindowError) return reject(error);
      exitWith(error instanceof Failure ? error : gameFailure(error, director.started ? director.frames + 1 : null));
    };
    // A game need not await its `start`, and may leave timers running, so its end is watched for.
    const watch = (): void => {
      evaluated = true;
      if (director.started && !currentEngine()?.running) done();
      else setTimeout(watch, 10).unref();
    };
    process.on("uncaughtException", fail).on("unhandledRejection", fail);
    process.once("beforeExit", () => {
      if (evaluated) done();
      else reject(new Failure(`"${file}" awaits something that never happens.`, EXIT.gameFailed));
    });
    import(pathToFileURL(entry).href).then(watch, fail);
  });
}
