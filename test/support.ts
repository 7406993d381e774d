import { execFile, spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import * as sge from "sge";
import { launch } from "sge/testing";
import { assert, onTestFinished, test, vi } from "vitest";
import { seededRandom } from "../implementations/replay/random.js";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const require = createRequire(import.meta.url);
export const DEJAVU = path.join(root, "node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
export const SEEDED = { seed: 2024, numRuns: 200 };

/** A fresh folder that goes when the test ends. `files` maps names to contents, or to sprites to save. */
export function folder(files = {}, name = "sge-") {
  const made = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), name)));
  onTestFinished(() => fs.rmSync(made, { recursive: true, force: true }));
  const inside = (...names) => path.join(made, ...names);
  for (const [file, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(inside(file)), { recursive: true });
    fs.writeFileSync(inside(file), contents.encode?.() ?? contents);
  }
  return inside;
}

const loads = (name) =>
  spawnSync(process.execPath, ["-e", "require(process.argv[1]); process.exit()", name], { cwd: root }).status === 0;
export const onPath = (program) =>
  process.env.PATH.split(path.delimiter)
    .map((place) => path.join(place, program))
    .find((file) => fs.existsSync(file));
const DEBIAN = {
  identify: "imagemagick",
  import: "imagemagick",
  cc: "build-essential",
  Xvfb: "xvfb",
  oggenc: "vorbis-tools",
  cwebp: "webp",
  opusenc: "opus-tools",
};

/** A `test` that skips, saying what to run, if a native package or a program is missing. Under CI it fails instead. */
export function testWith(...needs) {
  const missing = needs.find((need) => (need === "canvas" || need.startsWith("@") ? !loads(need) : !onPath(need)));
  if (missing === undefined) return test;
  const advice = `${missing} is missing: ${missing === "canvas" || missing.startsWith("@") ? "npm run natives" : `apt-get install ${DEBIAN[missing] ?? missing}`}`;
  return (name) =>
    test(name, ({ skip }) => {
      if (process.env.CI === "true") throw new Error(advice);
      skip(advice);
    });
}

/** Random pixels, a quarter of them clear and a quarter opaque. */
export function noise(width, height, seed = 1, Sprite = sge.gfx.Sprite) {
  const random = seededRandom(seed);
  const byte = () => Math.floor(256 * random());
  return Sprite.from_rgba(
    width,
    height,
    Array.from({ length: 4 * width * height }, (_, i) => (i % 4 === 3 ? ([0, 255][byte() % 4] ?? byte()) : byte())),
  );
}

export function solid(width, height, fill, options = {}) {
  const sprite = new sge.gfx.Sprite({ width, height, ...options });
  sprite.draw_rectangle(0, 0, width, height, { fill });
  return sprite;
}

/** A sprite whose frames have these colours. */
export function frames(colors, width = 2, height = 2) {
  const sprite = solid(width, height, colors[0]);
  for (const color of colors.slice(1)) sprite.extend(solid(width, height, color));
  return sprite;
}

/** Every stored byte of every frame, as text, which compares quickly. */
export const bytesOf = (sprite) =>
  `${sprite.size} ${Array.from({ length: sprite.frames }, (_, i) => Buffer.from(sprite.get_rgba(i)).toString("base64"))}`;
export const colorAt = (sprite, x, y, frame = 0) => String(sprite.get_pixel(x, y, frame));
export const colorsOf = (sprite) => Array.from({ length: sprite.frames }, (_, frame) => colorAt(sprite, 0, 0, frame));

/** The rows of a frame, with `#` for each pixel that shows. */
export function art(sprite, frame = 0) {
  const mask = sprite.get_mask(frame);
  return mask[0].map((_, y) => mask.map((column) => (column[y] ? "#" : ".")).join(""));
}

/** The first and last column and row that show. */
export function inkBox(sprite) {
  const rows = art(sprite);
  const inked = rows.filter((row) => row.includes("#"));
  const [top, bottom] = [rows.findIndex((row) => row.includes("#")), rows.findLastIndex((row) => row.includes("#"))];
  return [
    Math.min(...inked.map((row) => row.indexOf("#"))),
    top,
    Math.max(...inked.map((row) => row.lastIndexOf("#"))),
    bottom,
  ];
}

export function crop(sprite, x, y, width, height) {
  const part = new sge.gfx.Sprite({ width, height });
  part.draw_sprite(sprite, 0, sprite.origin_x - x, sprite.origin_y - y);
  return part;
}

/** Swaps parts of the implementation for one test. */
export function using(parts) {
  const replaced = sge.use_implementation(parts);
  onTestFinished(() => void sge.use_implementation(replaced));
}

/** Launches a game, and stops it when the test ends. */
export async function started(game, options) {
  const run = await launch(game, options);
  onTestFinished(() => run.stop());
  return run;
}

/** Launches a 64×48 game with one room. `make` gets the game, and gives the objects. */
export function playing(make = () => [], roomOptions = {}, gameOptions = {}) {
  const game = new sge.dsp.Game(64, 48, gameOptions);
  game.start_room = new sge.dsp.Room(make(game), roomOptions);
  return started(game);
}

/** Runs a program to its end, whatever its status. */
export function execute(program, args, options = {}) {
  return new Promise((resolve) => {
    const settings = { cwd: root, maxBuffer: 2 ** 28, ...options, env: { ...process.env, ...options.env } };
    execFile(program, args, settings, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export const CLI = path.join(root, "dist/cli.js");
export const command = (args, options) => execute(process.execPath, [CLI, ...args], options);

/** A 16-bit WAV file. */
export function wav(samples, rate = 44100, channels = 1) {
  const header = Buffer.from("RIFF....WAVEfmt ....................data....");
  const fields = {
    4: 36 + 2 * samples.length,
    16: 16,
    20: 1 + (channels << 16),
    24: rate,
    28: 2 * rate * channels,
    32: 2 * channels + (16 << 16),
    40: 2 * samples.length,
  };
  for (const [at, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(at));
  return Buffer.concat([header, Buffer.from(Int16Array.from(samples).buffer)]);
}

/** A file with a few bytes changed, dropped or repeated. */
export function mutate(bytes, random) {
  const pick = (count) => Math.floor(random() * count);
  const changed = [...bytes];
  for (let i = pick(4); i >= 0; i--) {
    const at = pick(changed.length);
    changed.splice(
      at,
      [1, 1, pick(12), 0][pick(4)],
      ...[[pick(256)], [0x30 + pick(10)], [], changed.slice(at, at + pick(12))][pick(4)],
    );
  }
  return Buffer.from(changed);
}

/** The messages of the errors that `load` throws, over some damaged copies of `clean` written to `file`. */
export function errorsWhenDamaged(file, clean, { seed, runs }, load) {
  const [random, messages] = [seededRandom(seed), []];
  for (let i = 0; i < runs; i++) {
    fs.writeFileSync(file, mutate(Buffer.from(clean), random));
    try {
      load(file);
    } catch (error) {
      messages.push(error.message);
    }
  }
  return messages;
}

export const GAMES = fs
  .readdirSync(path.join(root, "examples/games"))
  .flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

/** Starts a program, and ends it with the test. `said` waits until its output matches. */
export function background(program, args, env = {}) {
  const child = spawn(program, args, { cwd: root, env: { ...process.env, ...env } });
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve(status ?? signal)));
  onTestFinished(() => (child.kill(), ended));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const said = (pattern) =>
    vi.waitFor(() => pattern.exec(output) ?? assert.fail(`no ${pattern} in: ${output}`), 20_000);
  return { child, ended, said };
}

/** A game's folder, in which `sge` resolves to this project. */
export function project(files) {
  const inside = folder({ "package.json": '{ "type": "module" }', "node_modules/.keep": "", ...files });
  fs.symlinkSync(root, inside("node_modules/sge"));
  return inside;
}

export const imageAt = (file) => bytesOf(sge.gfx.Sprite.from_file(file));

/** Other people's files, which lie beside the project where they are to be had, and are no part of it. */
export const sample = (name) => path.join(root, "../shared/samples", name);
export const testWithSamples = test.skipIf(!fs.existsSync(sample("")));

/** The ways in which editors save a text. */
export const ENCODINGS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big-endian UTF-16 without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
};
