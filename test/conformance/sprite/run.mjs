#!/usr/bin/env node
// Replays Sprite cases recorded from the Python SGE against a built package. See README.md.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { inflateSync } from "node:zlib";

const here = path.dirname(fileURLToPath(import.meta.url));
const fonts = path.join(here, "../../../node_modules/dejavu-fonts-ttf/ttf");
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    package: { type: "string", default: "." },
    unclipped: { type: "string" },
    only: { type: "string", default: "" },
    verbose: { type: "boolean" },
  },
});

async function importPackage(folder) {
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  let entry = manifest.exports?.["."] ?? manifest.exports ?? manifest.main;
  while (typeof entry === "object") entry = entry.node ?? entry.import ?? entry.default;
  return import(pathToFileURL(path.resolve(folder, entry)));
}

process.env.SGE_HEADLESS = "1";
const sge = await importPackage(options.package);

function lookup(name) {
  const found = name.split(".").reduce((owner, part) => owner?.[part], sge);
  if (found === undefined) throw new Error(`sge.${name} is not exported`);
  return found;
}

/** Bytes from a 32-bit LCG; a quarter of the alphas are 0 and a quarter 255. */
function noise(seed, count) {
  const bytes = new Uint8ClampedArray(count);
  for (let i = 0; i < count; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    const kind = (seed >>> 16) & 3;
    bytes[i] = i % 4 === 3 && kind < 2 ? 255 * kind : seed >>> 24;
  }
  return bytes;
}

function inkOf(pixels, width) {
  const ink = { total: 0, partial: 0, box: [Infinity, Infinity, -Infinity, -Infinity] };
  for (let i = 0; i < pixels.length / 4; i++) {
    const alpha = pixels[4 * i + 3];
    ink.total += alpha;
    if (alpha > 0 && alpha < 255) ink.partial++;
    if (alpha < 64) continue;
    const [x, y, box] = [i % width, Math.floor(i / width), ink.box];
    ink.box = [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)];
  }
  return ink;
}

/** For smooth shapes and outline fonts: the same place, amount and colour of ink. */
function compareInk(got, want, width, { ink = 0.25, box = 2 }) {
  const [a, b] = [inkOf(got, width), inkOf(want, width)];
  if (!a.box.every((edge, i) => Math.abs(edge - b.box[i]) <= box))
    return `ink spans [${a.box}], expected [${b.box}] within ${box}`;
  if (Math.abs(a.total - b.total) > ink * b.total)
    return `total alpha is ${a.total}, expected ${b.total} within ${ink * 100}%`;
  if (b.partial > 8 && a.partial === 0) return "no edge is smoothed";
  let solid = 0;
  let wrong = 0;
  for (let i = 0; i < got.length; i += 4) {
    if (got[i + 3] < 255 || want[i + 3] < 255) continue;
    solid++;
    if ([0, 1, 2].some((c) => Math.abs(got[i + c] - want[i + c]) > 24)) wrong++;
  }
  if (wrong > solid / 2) return `${wrong} of ${solid} solid pixels have another colour`;
}

function comparePixels(got, want, width, height, { within = 0, share = 0 }) {
  const wrong = [];
  for (let i = 0; i < want.length; i += 4) {
    if (got[i + 3] === 0 && want[i + 3] === 0) continue;
    if ([0, 1, 2, 3].some((c) => !(Math.abs(got[i + c] - want[i + c]) <= within))) wrong.push(i);
  }
  if (wrong.length <= (share * want.length) / 4) return;
  const [i, n] = [wrong[0], wrong[0] / 4];
  const place = `frame ${Math.floor(n / width / height)} (${n % width}, ${Math.floor(n / width) % height})`;
  return `${wrong.length} of ${want.length / 4} pixels differ; ${place} is [${[...got.subarray(i, i + 4)]}], expected [${[...want.subarray(i, i + 4)]}]`;
}

function sideBySide(got, want, width) {
  const row = (pixels, y) =>
    Array.from({ length: width }, (_, x) => ".+#"[Math.ceil(pixels[4 * (y * width + x) + 3] / 254.5)]).join("");
  return Array.from({ length: want.length / 4 / width }, (_, y) => `    ${row(got, y)}   ${row(want, y)}`).join("\n");
}

function check(sprite, step, Sprite) {
  for (const [name, want] of Object.entries(step.attrs)) {
    if (sprite[name] !== want) return `${name} is ${JSON.stringify(sprite[name])}, expected ${JSON.stringify(want)}`;
  }
  const { width, height, frames } = sprite;
  const shown = (frame) => {
    const blank = new Sprite({ width, height });
    blank.draw_sprite(sprite, frame, sprite.origin_x, sprite.origin_y);
    return blank.get_rgba(0);
  };
  const got = Buffer.concat(
    Array.from({ length: frames }, (_, frame) => Buffer.from(step.shown ? shown(frame) : sprite.get_rgba(frame))),
  );
  const want = inflateSync(Buffer.from(step.pixels, "base64"));
  if (got.length !== want.length) return `${got.length} bytes of pixels, expected ${want.length}`;
  const problem =
    "ink" in step || "box" in step ? compareInk(got, want, width, step) : comparePixels(got, want, width, height, step);
  return problem && options.verbose ? `${problem}\n    alpha: got, expected\n${sideBySide(got, want, width)}` : problem;
}

function same(got, want, step) {
  if (Array.isArray(want)) {
    const items = Array.from(got ?? []);
    return items.length === want.length && want.every((item, i) => same(items[i], item, step));
  }
  if (typeof want !== "number" || typeof got !== "number") return got === want;
  return Math.abs(got - want) <= Math.max(step.within ?? 1e-9, (step.relative ?? 0) * want);
}

function play(testCase, folder) {
  for (const [name, data] of Object.entries(testCase.files ?? {})) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), Buffer.from(data, "base64"));
  }
  const flat = testCase.id.startsWith("v0.9/") || testCase.id.endsWith("-flat");
  const Sprite = lookup(flat ? "Sprite" : "gfx.Sprite");
  if (flat) {
    lookup("image_directories").splice(
      0,
      Infinity,
      ...(testCase.image_directories ?? [""]).map((name) => path.join(folder, name)),
    );
    lookup("font_directories").splice(0, Infinity, fonts);
  }
  // Only a game holds the scale method and the table of sprite ids: the other cases run without one.
  if (testCase.scale_method) new (lookup("dsp.Game"))(64, 48).scale_method = testCase.scale_method;
  else if (sge.game?.scale_method) sge.game.scale_method = null;
  if (testCase.steps.some((step) => step.attrs && "id" in step.attrs)) new (lookup("Game"))(64, 48);

  const names = {};
  const readers = {
    ref: (name) => names[name],
    sge: lookup,
    color: (value) => new (lookup("gfx.Color"))(value),
    path: (name) => path.join(folder, name),
    font: (name) => path.join(fonts, name),
  };
  const value = (v) => {
    if (Array.isArray(v)) return v.map(value);
    if (v === null || typeof v !== "object") return v;
    const [[kind, inner]] = Object.entries(v);
    return readers[kind](inner);
  };
  const act = (step) => {
    const args = (step.args ?? []).map(value);
    if (step.kw) args.push(Object.fromEntries(Object.entries(step.kw).map(([name, v]) => [name, value(v)])));
    if (step.noise)
      return Sprite.from_rgba(step.noise[0], step.noise[1], noise(step.noise[2], step.noise[0] * step.noise[1] * 4));
    if (step.new) return new (lookup(step.new))(...args);
    const target = value(step.on);
    if (step.call && typeof target[step.call] !== "function") throw new ReferenceError(`${step.call} is not a method`);
    if (step.call) return target[step.call](...args);
    if (step.get) return target[step.get];
    target[step.set] = args[0];
  };

  for (const [index, step] of testCase.steps.entries()) {
    const fail = (problem) => `step ${index} (${step.new ?? step.call ?? step.get ?? step.set ?? "check"}): ${problem}`;
    try {
      if (step.check) {
        const problem = check(names[step.check], step, Sprite);
        if (problem) return fail(problem);
        continue;
      }
      const result = (names[step.let] = act(step));
      if ("throws" in step) return fail("no error was thrown");
      if ("equals" in step && !same(result, step.equals, step))
        return fail(`gave ${JSON.stringify(result)}, expected ${JSON.stringify(step.equals)}`);
    } catch (error) {
      const missing = error instanceof ReferenceError || /is not exported/.test(error.message);
      if (!("throws" in step) || missing) return fail(options.verbose ? error.stack : error.message);
      if (!error.message.includes(step.throws))
        return fail(`the error "${error.message}" does not name "${step.throws}"`);
    }
  }
}

const files = positionals.length > 0 ? positionals : ["v2.jsonl", "v09.jsonl"].map((name) => path.join(here, name));
const cases = files
  .flatMap((file) =>
    fs
      .readFileSync(file, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  )
  .filter((testCase) => testCase.id.includes(options.only));
// A few recordings hold pygame's clipping bug. Those are judged by what pygame draws where no edge cuts the shape.
const corrections = options.unclipped ?? (positionals.length > 0 ? null : path.join(here, "unclipped.json"));
const unclipped = corrections ? JSON.parse(fs.readFileSync(corrections, "utf8")) : {};
for (const { id, steps } of cases) if (id in unclipped) steps.at(-1).pixels = unclipped[id];
const tally = new Map();
let failed = 0;
for (const testCase of cases) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sge-case-"));
  let problem;
  try {
    problem = play(testCase, folder);
  } catch (error) {
    problem = error.message;
  }
  fs.rmSync(folder, { recursive: true });
  const group = `${testCase.id.split("/")[0]}/${testCase.group}`;
  const count = tally.get(group) ?? { passed: 0, failed: 0 };
  tally.set(group, count);
  count[problem ? "failed" : "passed"]++;
  if (!problem) continue;
  failed++;
  if (count.failed <= 2 || options.verbose) console.log(`FAIL ${testCase.id} ${problem}`);
}
for (const [group, count] of tally)
  if (count.failed > 0) console.log(`${group}: ${count.passed} of ${count.passed + count.failed}`);
console.log(`${cases.length - failed} passed, ${failed} failed`);
process.exit(failed > 0 || cases.length === 0 ? 1 : 0);
