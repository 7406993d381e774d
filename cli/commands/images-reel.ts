// `sge reel`
import { withFile } from "../../sge/core/errors.js";
import { splitPath } from "../../sge/core/paths.js";
import { warnOnce } from "../../sge/core/warnings.js";
import { paste } from "../../sge/draw/blit.js";
import { FRAMES, Frames } from "../../sge/draw/frames.js";
import { resize } from "../../sge/draw/scale.js";
import { checkSize, Surface } from "../../sge/draw/surface.js";
import { frameNames, ownSheetName, writeAtlas, type Packing } from "../../sge/formats/atlas/writer.js";
import { encodeStill } from "../../sge/image/codecs.js";
import { host } from "../../sge/implementation.js";
import { assemble } from "../../sge/sprite/base-sprite.js";
import { splitStem } from "../../sge/sprite/naming.js";
import { Sprite } from "../../sge/sprite/sprite.js";
import { Failure } from "../failure.js";
import { numbered } from "../options.js";
import { makeFolderFor } from "../output.js";
import { counted } from "./images-info.js";
import { findInput, listFolder, loadAtlas, loadSprite, type Input, type InputOptions } from "./images-input.js";

/** The forms that a sprite can be written in. */
export const FORMS = ["reel", "sequence", "tileset", "animated", "atlas"] as const;
const ANIMATED = ["gif", "apng", "webp", "aseprite", "ase"];

interface ReelOptions extends InputOptions {
  readonly output: string;
  readonly to?: (typeof FORMS)[number];
  readonly columns?: number;
  readonly fps?: number;
  readonly scale: number;
  readonly frames?: [first: number, last: number];
  readonly padding: number;
  readonly trim: boolean;
}

/** The sprites and further animations of an atlas. */
type Parts = Pick<Packing, "sprites" | "animations">;

function formOf({ to, output, columns }: ReelOptions): (typeof FORMS)[number] {
  const { extension } = splitPath(output);
  if (to !== undefined) return to;
  if (numbered(output, 0) !== null) return "sequence";
  if (columns !== undefined) return "tileset";
  return extension === "json" ? "atlas" : ANIMATED.includes(extension) ? "animated" : "reel";
}

/** A sprite's frames as they show, after `--frames`, `--scale` and `--fps`. */
function adjust(sprite: Sprite, { frames: range = [0, Infinity], scale, fps }: ReelOptions): Sprite {
  const [first, last] = [range[0], range[1] === Infinity ? sprite.frames - 1 : range[1]];
  if (Math.max(first, last) >= sprite.frames)
    throw new Failure(`--frames counts from 0, and the last frame is ${sprite.frames - 1}.`);
  const [width, height] = sprite.size.map((side) => Math.max(1, Math.round(side * scale)));
  withFile("scale", sprite.name, () => checkSize(width, height, last - first + 1));
  const surfaces = Array.from({ length: last - first + 1 }, (_, i) =>
    resize(sprite[FRAMES].shown(first + i), width, height, null),
  );
  const times = sprite[FRAMES].times?.slice(first, last + 1);
  const keepsTimes = fps === undefined && times !== undefined && times.some((time) => time > 0);
  const origin = { origin_x: sprite.origin_x * scale, origin_y: sprite.origin_y * scale };
  const attributes = keepsTimes ? origin : { ...origin, fps: fps ?? (sprite.fps || 60) };
  return assemble(Sprite, new Frames(width, height, surfaces, keepsTimes ? times : null), attributes);
}

function loadWhole(input: Input, options: ReelOptions): Sprite {
  return adjust(
    loadAtlas(input, options)?.atlas.sprite(options.animation ?? null) ?? loadSprite(input, options),
    options,
  );
}

/** An atlas keeps its frames' names and its animations, which among several inputs get its name before theirs. */
function partsOf(input: Input, options: ReelOptions, isAlone: boolean): Parts {
  const loaded = options.animation === undefined && options.frames === undefined ? loadAtlas(input, options) : null;
  if (loaded === null)
    return { sprites: [[options.animation ?? input.name, loadWhole(input, options)]], animations: [] };
  const { frames, animations } = loaded.atlas.parts();
  const qualify = (name: string): string => (isAlone ? name : `${input.name}/${name}`);
  // An Aseprite file is one sprite, and its tags are animations of that sprite's frames.
  const isOneSprite = loaded.linkedFiles.length === 0;
  const sprites = (
    isOneSprite
      ? [[input.name, loaded.atlas.sprite()] as const]
      : frames.map(([name, frame]) => [qualify(name), frame] as const)
  ).map(([name, sprite]) => [name, adjust(sprite, options)] as const);
  const newNames = new Map(sprites.flatMap(frameNames).map((name, index) => [frames[index][0], name]));
  const kept = animations.map(([name, members]): [string, string[]] => [
    isOneSprite && qualify(name) === input.name ? `${name}/${name}` : qualify(name),
    members.map((member) => newNames.get(member)!),
  ]);
  return { sprites, animations: kept };
}

function saveAtlas(inputs: readonly Input[], options: ReelOptions): string {
  const { output, padding, trim } = options;
  const isAlone = inputs.length === 1 && inputs[0].kind !== "folder";
  if (!isAlone && (options.frames ?? options.animation ?? options.layer) !== undefined)
    throw new Failure("--frames, --animation and --layer are for one sprite.");
  const oldSheet = ownSheetName(output);
  const parts = inputs.flatMap((input): Parts[] => {
    if (input.kind !== "folder") return [partsOf(input, options, isAlone)];
    const listing = listFolder(input.path, oldSheet === undefined ? null : splitPath(output).directory + oldSheet);
    if (listing.inputs.length === 0) throw new Failure(`there is no image in "${input.path}".`);
    const each = listing.inputs.map((one) => partsOf(one, options, false));
    const framesOf = new Map(each.flatMap(({ sprites }) => sprites).map((entry) => [entry[0], frameNames(entry)]));
    const animations = listing.sequences.map(
      ([name, files]) => [name, files.flatMap((file) => framesOf.get(file)!)] as const,
    );
    return [...each, { sprites: [], animations }];
  });
  const [sprites, animations] = [parts.flatMap((part) => part.sprites), parts.flatMap((part) => part.animations)];
  makeFolderFor(output);
  const sheet = writeAtlas(output, { sprites, animations, padding, trim });
  const frames = counted(sprites.flatMap(frameNames).length, "frame");
  return `${frames}${sprites.length === 1 ? ` of ${sprites[0][1].size.join("×")} pixels` : ""}, on ${sheet}`;
}

function encodeGrid(frames: readonly Surface[], columns: number, file: string): Uint8Array {
  const [{ width, height }] = frames;
  return withFile("save", file, () => {
    const sheet = new Surface(width * columns, height * Math.ceil(frames.length / columns));
    frames.forEach((frame, i) => paste(sheet, frame, (i % columns) * width, Math.floor(i / columns) * height));
    return encodeStill(sheet, splitPath(file).extension);
  });
}

function write(file: string, bytes: Uint8Array): void {
  makeFolderFor(file);
  withFile("save", file, () => host.files.write(file, bytes));
}

/** Without `%d` the files' names are ours, not the user's, so they never replace other pictures. */
function saveSequence(frames: readonly Surface[], output: string): void {
  const { directory, stem, extension } = splitPath(output);
  const files = frames.map((frame, i) => {
    const file = numbered(output, i) ?? `${directory}${stem}-${i}.${extension}`;
    const bytes = encodeGrid([frame], 1, file);
    if (numbered(output, i) === null && host.files.is_file(file) && Buffer.compare(host.files.read(file), bytes) !== 0)
      throw new Failure(
        `"${file}" is another picture; to replace it, give the output as "${directory}${stem}-%d.${extension}".`,
      );
    return { file, bytes };
  });
  for (const { file, bytes } of files) write(file, bytes);
}

function saveSprite(inputs: readonly Input[], form: (typeof FORMS)[number], options: ReelOptions): string {
  const { output } = options;
  if (inputs.length > 1 || inputs[0].kind === "folder")
    throw new Failure("several sprites, or a folder, go only into an atlas: give an output that ends in .json.");
  const sprite = loadWhole(inputs[0], options);
  const { surfaces, times } = sprite[FRAMES];
  const { stem, extension } = splitPath(output);
  const stated = splitStem(stem);
  if (form === "reel" && stated.rule === "strip" && stated.number !== sprite.frames)
    throw new Failure(`"${output}" would be read as ${stated.number} frames, but the sprite has ${sprite.frames}.`);

  if (form === "animated")
    write(
      output,
      withFile("save", output, () => sprite.encode(extension, { animated: true })),
    );
  else if (form === "sequence") saveSequence(surfaces, output);
  else {
    const columns = form === "reel" ? sprite.frames : (options.columns ?? Math.ceil(Math.sqrt(sprite.frames)));
    write(output, encodeGrid(surfaces, columns, output));
  }
  // A GIF's times differ by a hundredth even at a steady rate.
  if (form !== "animated" && times?.some((time) => Math.abs(time - times[0]) > 10))
    warnOnce(`The frames have different times, which a ${form} cannot hold: an atlas or an animated file keeps them.`);
  return `${counted(sprite.frames, "frame")} of ${sprite.width}×${sprite.height} pixels`;
}

/** Converts one sprite to another form, or packs several into an atlas. */
export function reel(names: readonly string[], options: ReelOptions): void {
  const inputs = names.map((name) => findInput(name, options));
  const form = formOf(options);
  console.log(
    `${options.output}: ${form}, ${form === "atlas" ? saveAtlas(inputs, options) : saveSprite(inputs, form, options)}`,
  );
}
