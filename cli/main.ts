import { Command } from "commander";
import { OSError } from "../sge/core/errors.js";
import { EXIT, exitWith, Failure } from "./failure.js";
import { VERSION } from "./package.js";

type AddCommands = (program: Command) => void;

/** The commands, in the order of the help. Only the one that is asked for is loaded. */
const COMMANDS: readonly (readonly [names: readonly string[], load: () => Promise<AddCommands>])[] = [
  [["port"], async () => (await import("./commands/port.js")).addPortCommand],
  [["run"], async () => (await import("./commands/run.js")).addRunCommand],
  [["shot", "record"], async () => (await import("./commands/capture.js")).addCaptureCommands],
  [["compare"], async () => (await import("./commands/compare.js")).addCompareCommand],
  [
    ["reel", "info"],
    async () => {
      const { addImageCommands } = await import("./commands/images.js");
      const all = new Command();
      addImageCommands(all);
      return (program) =>
        all.commands
          .filter((one) => one.name() !== "compare")
          .forEach((one) => program.addCommand(one.copyInheritedSettings(program)));
    },
  ],
  [["serve", "build"], async () => (await import("./commands/site.js")).addSiteCommands],
];

/** Runs the `sge` command with the process's arguments. */
export async function main(): Promise<void> {
  const program = new Command("sge")
    .description("Port, play, capture, compare and publish SGE games, and convert their sprites.")
    .version(VERSION)
    .addHelpText(
      "after",
      "\nExit codes: 0 done, 1 the images differ, 2 bad arguments or files, 3 the game failed or ended early.",
    )
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.badInput));
  const named = COMMANDS.filter(([names]) => names.includes(process.argv[2]));
  for (const [, load] of named.length > 0 ? named : COMMANDS) (await load())(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof OSError || error instanceof RangeError) exitWith(new Failure(error.message));
    if (error instanceof Failure) exitWith(error);
    console.error(error);
    process.exit(EXIT.badInput);
  }
}
