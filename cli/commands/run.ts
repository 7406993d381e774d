// `sge run`
import path from "node:path";
import { Option, type Command } from "commander";
import { Director } from "../../implementations/replay/director.js";
import { RecordingFile } from "../../implementations/replay/recording.js";
import { loadScript } from "../../implementations/replay/script.js";
import { NoWindowError } from "../../implementations/sdl/bindings.js";
import { host } from "../../sge/implementation.js";
import { Failure } from "../failure.js";
import { seedOption } from "../options.js";
import { makeFolderFor, refuseToReplace } from "../output.js";
import { chooseSeed, findGame, play } from "../play.js";

interface RunOptions {
  readonly saveInput?: string;
  readonly input?: string;
  readonly seed?: number;
  readonly watch?: boolean;
  /** Whether this process was started by `--watch`. */
  readonly watched?: boolean;
}

function recordTo(file: string, seed: number): RecordingFile {
  makeFolderFor(file);
  const recording = new RecordingFile(path.resolve(file), seed);
  process.on("exit", () => recording.close());
  return recording;
}

async function watch(game: string, args: string[], { input, saveInput, seed }: RunOptions): Promise<void> {
  const flags = Object.entries({ input, "save-input": saveInput, seed }).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}=${value}`],
  );
  const { runOnChanges } = await import("../rerun.js");
  const command = [...process.execArgv, process.argv[1], "run", "--watched", ...flags, "--", game, ...args];
  await runOnChanges(command, input === undefined ? [game] : [game, input]);
}

async function run(game: string, args: string[], options: RunOptions): Promise<void> {
  const { input, saveInput } = options;
  const program = findGame(game);
  if (saveInput !== undefined) refuseToReplace(saveInput, [game]);
  const script = input === undefined ? null : loadScript(input);
  if (options.watch) return watch(game, args, options);
  const seed = chooseSeed(options.seed, script) ?? Math.floor(Math.random() * 2 ** 32);
  const director = new Director({ ...host }, script, saveInput === undefined ? null : recordTo(saveInput, seed));
  try {
    await play(game, director, { args, seed, reportsUse: options.watched });
  } catch (error) {
    // Only a game needs a window, and a program shows that it is one by asking for it.
    if (!(error instanceof NoWindowError)) throw error;
    const inBrowser = `\`sge serve ${game}\` plays the game in a browser.`;
    if (error.lacks === "display" || (input ?? saveInput) !== undefined)
      throw new Failure(`${error.message}\n${inBrowser}`);
    console.log(`${error.message}\nUntil then, the game is served to your browser.`);
    const { serve } = await import("./site.js");
    const settings = { root: path.dirname(program), seed: chooseSeed(options.seed, null), args };
    await serve(program, settings);
  }
}

/** Adds the command. */
export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("run a script, or play a game in a window or, without SDL, in a browser")
    .argument("<program>", "a game or a script, in TypeScript, JavaScript or Python")
    .argument("[arguments...]", "arguments for the program, after --")
    .option("--save-input <file>", "record the input, the timing and the seed")
    .addOption(new Option("--input <file>", "play this input file in place of the devices").conflicts("saveInput"))
    .addOption(seedOption("a random one"))
    .option("-w, --watch", "run it again whenever one of its files changes")
    .addOption(new Option("--watched").hideHelp())
    .action(run);
}
