// `sge shot` and `sge record`
import fs from "node:fs";
import path from "node:path";
import type * as CliProgress from "cli-progress";
import type { Command } from "commander";
import { Replacement } from "../../implementations/node/files.js";
import { headless } from "../../implementations/headless/index.js";
import { Director } from "../../implementations/replay/director.js";
import { EMPTY_SCRIPT, loadScript, type Script } from "../../implementations/replay/script.js";
import { messageOf, withFile } from "../../sge/core/errors.js";
import { splitPath } from "../../sge/core/paths.js";
import { crop } from "../../sge/draw/blit.js";
import type { Box } from "../../sge/draw/box.js";
import { resize } from "../../sge/draw/scale.js";
import { currentEngine } from "../../sge/game/loop/engine.js";
import { Surface } from "../../sge/draw/surface.js";
import { encodeStill, startAnimation } from "../../sge/image/codecs.js";
import type { AnimationEncoder } from "../../sge/image/format.js";
import { host } from "../../sge/implementation.js";
import { EXIT, exitWith, Failure } from "../failure.js";
import { aboveZero, numbered, region, seedOption, whole } from "../options.js";
import { makeFolderFor, Spool } from "../output.js";
import { chooseSeed, play } from "../play.js";

interface CaptureOptions {
  readonly output: string;
  readonly seed?: number;
  readonly input?: string;
  readonly scale: number;
  readonly region?: Box;
}

/** Takes the frames that are captured. */
interface Sink {
  add(picture: Surface): void;
  finish(): void;
}

function saveStill(file: string, picture: Surface): void {
  withFile("save", file, () => host.files.write(file, encodeStill(picture, splitPath(file).extension)));
}

/** An animation that goes to disk a frame at a time, and takes its file's place only when it is whole. */
function animationSink(file: string, every: number): Sink {
  const spool = withFile("save", file, () => new Spool(file));
  let encoder: AnimationEncoder | undefined;
  let size: [number, number];
  return {
    add(picture) {
      if (encoder === undefined) {
        size = [picture.width, picture.height];
        encoder = startAnimation(splitPath(file).extension, ...size, currentEngine()!.fps / every);
        spool.write(encoder.header());
      }
      // The game may change its size, which an animation cannot.
      spool.write(
        encoder.frame(
          picture.width === size[0] && picture.height === size[1] ? picture : resize(picture, ...size, null),
        ),
      );
    },
    finish() {
      spool.write(encoder!.trailer());
      spool.commit(encoder!.header());
    },
  };
}

/** Numbered images. Those of a longer, earlier recording are the user's to remove, but would load with the new ones. */
function sequenceSink(pattern: string): Sink {
  let count = 0;
  return {
    add: (picture) => saveStill(numbered(pattern, count++)!, picture),
    finish() {
      const next = numbered(pattern, count)!;
      if (fs.existsSync(next)) console.warn(`sge: "${next}" is older than this recording, and continues its numbers.`);
    },
  };
}

function pictureOf({ region: box, scale }: CaptureOptions): Surface {
  const { screen } = currentEngine()!;
  if (box && (box.x + box.width > screen.width || box.y + box.height > screen.height)) {
    throw new Error(`the region reaches outside the screen, which has ${screen.width}×${screen.height} pixels.`);
  }
  const part = box ? crop(screen, box.x, box.y, box.width, box.height) : screen;
  return scale === 1
    ? part
    : resize(part, Math.max(1, Math.round(part.width * scale)), Math.max(1, Math.round(part.height * scale)), null);
}

/** Finds out before a long run what would fail after it. */
function checkOutput(file: string, animated: boolean): void {
  withFile("save", file, () => {
    if (animated) startAnimation(splitPath(file).extension, 1, 1, 1);
    else encodeStill(new Surface(1, 1), splitPath(file).extension);
  });
  makeFolderFor(file);
  withFile("save", file, () => new Replacement(numbered(file, 0) ?? file).abandon());
}

/** A bar on a terminal, once the work has taken long enough to need one. */
function progress(total: number): (done: number) => void {
  const showAt = performance.now() + 500;
  let bar: CliProgress.SingleBar | undefined;
  return (done) => {
    if (!process.stderr.isTTY || performance.now() < showAt) return;
    if (bar === undefined) {
      const { SingleBar } = host.packages.load("cli-progress") as typeof CliProgress;
      bar = new SingleBar({ format: "{bar} frame {value} of {total}", clearOnComplete: true });
      process.on("exit", () => bar?.stop());
      bar.start(total, done);
    }
    bar.update(done);
  };
}

/** Plays frames 1 to `last`, and gives the sink those that are wanted. The process ends with the last. */
async function capture(
  game: string,
  args: string[],
  options: CaptureOptions,
  script: Script,
  last: number,
  wants: (frame: number) => boolean,
  sink: Sink,
): Promise<void> {
  const director = new Director(headless, script);
  const report = progress(last);
  director.onFrame = (frame) => {
    try {
      if (wants(frame)) sink.add(pictureOf(options));
      if (frame === last) sink.finish();
    } catch (error) {
      exitWith(new Failure(messageOf(error)));
    }
    report(frame);
    if (frame === last) process.exit(0);
  };
  await play(game, director, { args, seed: chooseSeed(options.seed, script) ?? 0 });
  if (!director.started)
    throw new Failure(`"${game}" ran to its end without starting a game: it must call game.start().`, EXIT.gameFailed);
  throw new Failure(`the game ended after frame ${director.frames}, before frame ${last}.`, EXIT.gameFailed);
}

function addCommand(program: Command, name: string, description: string, output: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<game>", "the game's program, in TypeScript, JavaScript or Python")
    .argument("[arguments...]", "arguments for the game, after --")
    .requiredOption("-o, --output <file>", output)
    .addOption(seedOption("0"))
    .option("--input <file>", "play this input file")
    .option("--scale <factor>", "enlarge or shrink the picture, without smoothing", aboveZero, 1)
    .option("--region <x,y,width,height>", "capture only this part of the screen", region);
}

function scriptOf({ input }: CaptureOptions): Script {
  return input === undefined ? EMPTY_SCRIPT : loadScript(input);
}

/** Adds both commands. */
export function addCaptureCommands(program: Command): void {
  addCommand(program, "shot", "run a game headless and save one frame", "the image to write: png, jpg, bmp, tga or gif")
    .option("--frame <n>", "the frame to save, from 1 (default: a recorded input file's last, or 1)", whole(1))
    .action((game: string, args: string[], options: CaptureOptions & { frame?: number }) => {
      const [script, file] = [scriptOf(options), path.resolve(options.output)];
      const last = options.frame ?? (script.frames || 1);
      checkOutput(file, false);
      return capture(game, args, options, script, last, (frame) => frame === last, {
        add: (picture) => saveStill(file, picture),
        finish() {},
      });
    });

  addCommand(
    program,
    "record",
    "run a game headless and save its frames",
    "a .gif, a .png (APNG), or numbered images, as in frame-%04d.png",
  )
    .option("--frames <n>", "how many of the game's frames to cover (default: all of a recorded input file)", whole(1))
    .option("--from <n>", "the first of them", whole(1), 1)
    .option("--every <n>", "keep every nth; a GIF plays 50 a second at most", whole(1), 1)
    .action(
      (game: string, args: string[], options: CaptureOptions & { frames?: number; from: number; every: number }) => {
        const { from, every } = options;
        const [script, file] = [scriptOf(options), path.resolve(options.output)];
        const last = options.frames === undefined ? (script.frames ?? 0) : from + options.frames - 1;
        if (last < from) throw new Failure("say how many frames to record, with --frames.");
        const isSequence = numbered(file, 0) !== null;
        checkOutput(file, !isSequence);
        const sink = isSequence ? sequenceSink(file) : animationSink(file, every);
        return capture(
          game,
          args,
          options,
          script,
          last,
          (frame) => frame >= from && (frame - from) % every === 0,
          sink,
        );
      },
    );
}
