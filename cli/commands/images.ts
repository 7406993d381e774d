// `sge compare`, `sge info` and `sge reel`
import path from "node:path";
import { Option, type Command } from "commander";
import { splitPath } from "../../sge/core/paths.js";
import { load_atlas, load_spr, save_atlas } from "../../sge/formats/index.js";
import { host } from "../../sge/implementation.js";
import { resolveName } from "../../sge/sprite/naming.js";
import { Sprite } from "../../sge/sprite/sprite.js";
import { compare } from "../../testing/compare.js";
import { EXIT, Failure } from "../failure.js";
import { aboveZero, grid, numbered, whole } from "../options.js";

const RULES = {
  single: "a single image, NAME",
  sequence: "a sequence, NAME-N or NAME_N",
  aseprite: "an Aseprite file, NAME.aseprite or NAME.ase",
  strip: "a reel, NAME-stripN or NAME_stripN",
};
const FORMS = ["reel", "sequence", "tileset", "animated", "atlas"] as const;

interface NameOptions {
  readonly directory?: string;
}

interface ReelOptions extends NameOptions {
  readonly output: string;
  readonly to?: (typeof FORMS)[number];
  readonly grid?: [number, number];
  readonly animation?: string;
  readonly columns?: number;
  readonly fps?: number;
}

/** A name on the command line may have its folder before it. */
function nameAndFolder(given: string, { directory = "" }: NameOptions): [string, string] {
  const folder = splitPath(given).directory;
  return [given.slice(folder.length), path.isAbsolute(folder) ? folder : path.join(directory, folder)];
}

function load(given: string, options: ReelOptions): Sprite {
  const [name, folder] = nameAndFolder(given, options);
  const file = path.join(folder, name);
  const isFile = host.files.is_file(file);
  const { stem, extension } = splitPath(file);
  if (isFile && extension === "json") return load_atlas(file).sprite(options.animation ?? null);
  if (options.animation !== undefined) throw new Failure("--animation is for an atlas, a .json file.");
  if (isFile && extension === "spr") return load_spr(file).sprite;
  const columns = /[-_]strip(\d+)$/.exec(stem)?.[1];
  if (!isFile && !options.grid) return new Sprite(name, folder);
  const image = isFile ? file : resolveName(name, [folder]).files[0].path;
  if (options.grid) return Sprite.from_grid(image, ...options.grid);
  return columns === undefined ? Sprite.from_file(image) : Sprite.from_grid(image, Number(columns), 1);
}

function formOf({ to, output, columns }: ReelOptions): (typeof FORMS)[number] {
  const { extension } = splitPath(output);
  if (to !== undefined) return to;
  if (numbered(output, 0) !== null) return "sequence";
  if (columns !== undefined) return "tileset";
  return extension === "json" ? "atlas" : extension === "gif" || extension === "apng" ? "animated" : "reel";
}

function saveTileset(sprite: Sprite, file: string, columns: number): void {
  const { width, height, frames } = sprite;
  const sheet = new Sprite({ width: width * columns, height: height * Math.ceil(frames / columns) });
  for (let i = 0; i < frames; i++)
    sheet.draw_sprite(
      sprite,
      i,
      (i % columns) * width + sprite.origin_x,
      Math.floor(i / columns) * height + sprite.origin_y,
    );
  sheet.save(file);
}

function reel(name: string, options: ReelOptions): void {
  const sprite = load(name, options);
  const { output } = options;
  const { directory, stem, extension } = splitPath(output);
  const form = formOf(options);
  const stated = /[-_]strip(\d+)$/.exec(stem)?.[1];
  if (form === "reel" && stated !== undefined && Number(stated) !== sprite.frames) {
    throw new Failure(`"${output}" would be read as ${stated} frames, but the sprite has ${sprite.frames}.`);
  }
  sprite.fps = options.fps ?? (sprite.fps || 60);
  if (form === "atlas")
    save_atlas(output, { [sprite.name.replace(/[-_]strip\d+$/, "").replace("sge-dynamicsprite", stem)]: sprite });
  else if (form === "animated") sprite.save(output, { animated: true });
  else if (form === "sequence")
    sprite
      .get_spritelist()
      .forEach((frame, i) => saveTileset(frame, numbered(output, i) ?? `${directory}${stem}-${i}.${extension}`, 1));
  else
    saveTileset(
      sprite,
      output,
      form === "reel" ? sprite.frames : (options.columns ?? Math.ceil(Math.sqrt(sprite.frames))),
    );
  console.log(
    `${output}: ${form}, ${sprite.frames} frame${sprite.frames === 1 ? "" : "s"} of ${sprite.width}×${sprite.height} pixels`,
  );
}

function info(given: string, options: NameOptions & { json?: boolean }): void {
  const [name, folder] = nameAndFolder(given, options);
  const { rule, files } = resolveName(name, [folder]);
  const paths = files.map((file) => file.path);
  const { width, height, frames } = new Sprite(name, folder);
  if (options.json) console.log(JSON.stringify({ name, rule, files: paths, frames, width, height }));
  else
    console.log(
      [
        `${name}: ${RULES[rule]}; ${frames} frame${frames === 1 ? "" : "s"} of ${width}×${height} pixels`,
        ...paths,
      ].join("\n  "),
    );
}

function compareFiles(first: string, second: string, options: { output?: string; tolerance: number }): void {
  const comparison = compare(Sprite.from_file(first), Sprite.from_file(second), { tolerance: options.tolerance });
  if (options.output !== undefined) comparison.difference().save(options.output);
  console.log(comparison.summary);
  if (!comparison.same) process.exitCode = EXIT.different;
}

/** Adds the three commands. */
export function addImageCommands(program: Command): void {
  const directory = new Option("-d, --directory <folder>", "where to look for the name");
  program
    .command("compare")
    .description("say how many pixels of two images differ, and where; exits with 1 if any do")
    .argument("<a>", "an image or an animation")
    .argument("<b>", "another")
    .option("-o, --output <file>", "write a picture with the differing pixels in red")
    .option("--tolerance <n>", "how much each channel may differ", whole(0, 255), 0)
    .action(compareFiles);
  program
    .command("reel")
    .description("convert among sequences, reels, tilesets, animated GIF or APNG, and atlases")
    .argument("<name>", "a sprite's name, or an image, atlas (.json) or .spr file")
    .requiredOption(
      "-o, --output <file>",
      ".json is an atlas, .gif and .apng are animated, a name with %d is a sequence, the rest reels",
    )
    .addOption(new Option("--to <form>", "the form to write, whatever the name").choices(FORMS))
    .addOption(directory)
    .option("--grid <columns>x<rows>", "read the image as a tileset", grid)
    .option("--animation <name>", "read one animation or frame of an atlas")
    .option("--columns <n>", "write a tileset with this many columns", whole(1))
    .option("--fps <rate>", "the rate to play at (default: the source's, or 60)", aboveZero)
    .action(reel);
  program
    .command("info")
    .description("say which files a sprite's name resolves to, and by which rule")
    .argument("<name>", "a sprite's name, with or without its folder")
    .addOption(directory)
    .option("--json", "print JSON")
    .action(info);
}
