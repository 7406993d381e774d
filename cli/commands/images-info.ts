// `sge info`
import { loadPicture } from "../../sge/image/codecs.js";
import { FRAMES } from "../../sge/draw/frames.js";
import { Sprite } from "../../sge/sprite/sprite.js";
import { Failure } from "../failure.js";
import { findInput, loadAtlas, loadSprite, type InputOptions } from "./images-input.js";

const RULES = {
  single: "a single image, NAME",
  sequence: "a sequence, NAME-N or NAME_N",
  strip: "a reel, NAME-stripN or NAME_stripN",
  aseprite: "an Aseprite file, NAME.aseprite or NAME.ase",
  file: "a file",
  atlas: "an atlas",
};
/** The text lists this many names or times; `--json` has all. */
const MOST_LISTED = 24;

/** What `--json` prints. */
interface Facts {
  readonly name: string;
  readonly rule: keyof typeof RULES;
  readonly files: readonly string[];
  readonly frames: number;
  readonly width: number;
  readonly height: number;
  /** In milliseconds, if the file gives them. */
  readonly frame_times?: readonly number[];
  /** The frames of an animated file of which a name loads only the first. */
  readonly frames_in_file?: number;
  /** Each animation's number of frames. */
  readonly animations?: Record<string, number>;
  readonly slices?: readonly string[];
  readonly layers?: readonly string[];
}

/** A number of things, such as "1 frame". */
export function counted(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

function gather(given: string, options: InputOptions): Facts {
  const input = findInput(given, options);
  if (input.kind === "folder") throw new Failure(`"${given}" is a folder; give a sprite's name or a file.`);
  const { name } = input;
  const files = input.kind === "name" ? input.files.map(({ path }) => path) : [input.path];
  const loaded = loadAtlas(input, options);
  if (loaded !== null) {
    const { atlas, linkedFiles } = loaded;
    const parts = atlas.parts();
    const most = (side: "width" | "height"): number =>
      parts.frames.reduce((size, [, frame]) => Math.max(size, frame[side]), 0);
    return {
      name,
      rule: input.kind === "name" ? input.rule : "atlas",
      files: [...files, ...linkedFiles],
      frames: parts.frames.length,
      width: most("width"),
      height: most("height"),
      frame_times: parts.times.length === parts.frames.length ? parts.times : undefined,
      animations: Object.fromEntries(parts.animations.map(([animation, frames]) => [animation, frames.length])),
      slices: atlas.slice_names,
      layers: atlas.layer_names,
    };
  }
  const sprite = input.kind === "name" ? new Sprite(name, input.folder) : loadSprite(input, options);
  const { frames, width, height } = sprite;
  const facts: Facts = { name, rule: input.kind === "name" ? input.rule : "file", files, frames, width, height };
  if (facts.rule !== "single") return { ...facts, frame_times: sprite[FRAMES].times ?? undefined };
  const whole = loadPicture(files[0], false);
  return whole.frames.length === 1
    ? facts
    : { ...facts, frames_in_file: whole.frames.length, frame_times: whole.times ?? undefined };
}

function listed(label: string, items: readonly (string | number)[] = []): string[] {
  if (items.length === 0) return [];
  return [`${label}: ${items.slice(0, MOST_LISTED).join(", ")}${items.length > MOST_LISTED ? ", …" : ""}`];
}

function describeTimes(times: readonly number[] = []): string[] {
  const short = (milliseconds: number): number => Number(milliseconds.toFixed(2));
  const label = `Frame times, of ${short(times.reduce((a, b) => a + b, 0))} ms in all`;
  return listed(label, new Set(times).size === 1 ? [`${short(times[0])} each`] : times.map(short));
}

/** Prints what a name or a file holds. */
export function info(given: string, options: InputOptions & { json?: boolean }): void {
  const facts = gather(given, options);
  if (options.json) return console.log(JSON.stringify(facts));
  const { name, rule, frames, width, height, frames_in_file: inFile } = facts;
  const lines = [
    `${name}: ${RULES[rule]}; ${counted(frames, "frame")} of ${rule === "atlas" ? "up to " : ""}${width}×${height} pixels`,
    ...facts.files,
    ...(inFile
      ? [`The file is an animation of ${inFile} frames. A name loads the first, and Sprite.from_file all.`]
      : []),
    ...describeTimes(facts.frame_times),
    ...listed(
      "Animations",
      Object.entries(facts.animations ?? {}).map(([one, count]) => `${one} (${counted(count, "frame")})`),
    ),
    ...listed("Slices", facts.slices),
    ...listed("Layers", facts.layers),
  ];
  console.log(lines.join("\n  "));
}
