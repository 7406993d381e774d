// `sge run`
import path from "node:path";
import type { Command } from "commander";
import { Replacement } from "../../implementations/node/files.js";
import { Director } from "../../implementations/replay/director.js";
import { formatScript, loadScript } from "../../implementations/replay/script.js";
import { loadSdl, loadVideo } from "../../implementations/sdl/bindings.js";
import { isSet } from "../../implementations/environment.js";
import { messageOf, withFile } from "../../sge/core/errors.js";
import { host } from "../../sge/implementation.js";
import { Failure } from "../failure.js";
import { seedOption } from "../options.js";
import { findGame, play } from "../play.js";
import { serve } from "./site.js";

interface RunOptions {
  readonly saveInput?: string;
  readonly input?: string;
  readonly seed?: number;
}

function problemWith(load: () => unknown): string | null {
  try {
    load();
    return null;
  } catch (error) {
    return messageOf(error);
  }
}

/** The recording is written however the game ends: the input that led to a crash is the most useful of all. */
function saveAtExit(file: string, text: () => string): void {
  const replacement = withFile("save", file, () => new Replacement(file));
  process.on("exit", () => {
    const contents = text();
    if (contents === "") return replacement.abandon();
    replacement.write(new TextEncoder().encode(contents));
    replacement.commit();
  });
}

async function run(game: string, args: string[], options: RunOptions): Promise<void> {
  findGame(game);
  if (!isSet("SGE_HEADLESS")) {
    if (problemWith(loadSdl) !== null && options.saveInput === undefined && options.input === undefined) {
      console.log(
        "@kmamal/sdl is missing or not built, so there is no window: the game is served to your browser instead.",
      );
      return serve(game, {});
    }
    const problem = problemWith(loadVideo);
    if (problem !== null) throw new Failure(problem);
  }
  const script = options.input === undefined ? null : loadScript(options.input);
  const seed = options.seed ?? script?.seed ?? Math.floor(Math.random() * 2 ** 32);
  const director = new Director({ ...host }, script, options.saveInput !== undefined);
  if (options.saveInput !== undefined)
    saveAtExit(path.resolve(options.saveInput), () => (director.started ? formatScript(director.recording(seed)) : ""));
  await play(game, args, director, seed);
}

/** Adds the command. */
export function addRunCommand(program: Command): void {
  const command = program
    .command("run")
    .description("play a game in a window, or, without SDL, in a browser")
    .argument("<game>", "the game's program, in TypeScript or JavaScript")
    .argument("[arguments...]", "arguments for the game, after --")
    .option("--save-input <file>", "record the input, the timing and the seed")
    .addOption(seedOption("a random one"))
    .action(run);
  command.addOption(
    command.createOption("--input <file>", "play this input file in place of the devices").conflicts("saveInput"),
  );
}
