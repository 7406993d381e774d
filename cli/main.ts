import { Command } from "commander";
import { packages } from "../implementations/node/packages.js";
import { OSError } from "../sge/core/errors.js";
import { addCaptureCommands } from "./commands/capture.js";
import { addImageCommands } from "./commands/images.js";
import { addRunCommand } from "./commands/run.js";
import { addSiteCommands } from "./commands/site.js";
import { EXIT, exitWith, Failure } from "./failure.js";

/** Runs the `sge` command with the process's arguments. */
export async function main(): Promise<void> {
  const program = new Command("sge")
    .description("Play, capture, compare and publish SGE games, and convert their sprites.")
    .version((packages.load("sge/package.json") as { version: string }).version)
    .addHelpText(
      "after",
      "\nExit codes: 0 done, 1 the images differ, 2 bad arguments or files, 3 the game failed or ended early.",
    )
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.badInput));
  for (const add of [addRunCommand, addCaptureCommands, addImageCommands, addSiteCommands]) add(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof OSError || error instanceof RangeError) exitWith(new Failure(error.message));
    if (error instanceof Failure) exitWith(error);
    console.error(error);
    process.exit(EXIT.badInput);
  }
}
