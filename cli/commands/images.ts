// The arguments of `sge reel` and `sge info`
import { InvalidArgumentError, Option, type Command } from "commander";
import { aboveZero, grid, whole } from "../options.js";
import { info } from "./images-info.js";
import { FORMS, reel } from "./images-reel.js";

/** `FIRST-LAST`, `FIRST-` or one number. */
function frameRange(text: string): [first: number, last: number] {
  const [, first, dash, last] = /^(\d+)(?:(-|\.\.|,|:)(\d*))?$/.exec(text) ?? [];
  const range: [number, number] = [Number(first), Number(dash ? last || Infinity : first)];
  if (range[0] <= range[1]) return range;
  throw new InvalidArgumentError("It must be FIRST-LAST, such as 2-5, counted from 0.");
}

/** Adds the two commands. */
export function addImageCommands(program: Command): void {
  const directory = new Option("-d, --directory <folder>", "where to look for a name");
  program
    .command("reel")
    .description("convert among sequences, reels, tilesets, animated files and atlases, or pack sprites into an atlas")
    .argument("<names...>", "a sprite's name, or an image, atlas or .spr file; for an atlas, also several, or a folder")
    .requiredOption(
      "-o, --output <file>",
      ".json is an atlas; .gif, .apng, .webp and .aseprite are animated; a name with %d is a sequence; the rest are reels",
    )
    .addOption(new Option("--to <form>", "the form to write, whatever the name").choices(FORMS))
    .addOption(directory)
    .option("--grid <columns>x<rows>", "read the image as a tileset", grid)
    .option("--animation <name>", "read one animation, tag or frame of an atlas or an Aseprite file")
    .option(
      "--layer <name>",
      "draw only this layer of an Aseprite file; may be repeated",
      (name, names: string[] = []) => [...names, name],
    )
    .option("--frames <first>-<last>", "keep only these frames, counted from 0", frameRange)
    .option("--scale <factor>", "enlarge or shrink the frames, without smoothing", aboveZero, 1)
    .option("--fps <rate>", "the rate to play at (default: the source's frame times, or 60)", aboveZero)
    .option("--columns <n>", "write a tileset with this many columns", whole(1))
    .option("--padding <pixels>", "the gap between an atlas's frames", whole(0, 4096), 1)
    .option("--no-trim", "keep the clear edges of an atlas's frames")
    .action(reel);
  program
    .command("info")
    .description("say which files a sprite's name resolves to, or what a file holds: frames, times and animations")
    .argument("<name>", "a sprite's name, with or without its folder; or an image, atlas or .spr file")
    .addOption(directory)
    .option("--json", "print JSON")
    .action(info);
}
