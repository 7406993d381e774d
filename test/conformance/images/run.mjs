#!/usr/bin/env node
// Loads test files of the image formats with Sprite.from_file and checks their pixels.
// usage: node run.mjs [--package DIR] FOLDER...; a folder holds images and their expected.json.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { package: { type: "string", default: "." } },
});
const manifest = JSON.parse(fs.readFileSync(path.join(options.package, "package.json"), "utf8"));
let entry = manifest.exports?.["."] ?? manifest.exports ?? manifest.main;
while (typeof entry === "object") entry = entry.node ?? entry.import ?? entry.default;
const { Sprite } = (await import(pathToFileURL(path.resolve(options.package, entry)))).gfx;

/** The hash of a frame with its invisible pixels set to zero. */
const hash = (rgba) =>
  createHash("sha256")
    .update(Uint8Array.from(rgba, (byte, i) => (rgba[i | 3] ? byte : 0)))
    .digest("hex");

function problemWith(folder, name, want) {
  const sprite = Sprite.from_file(path.join(folder, name));
  if (sprite.width !== want.width || sprite.height !== want.height)
    return `is ${sprite.width}x${sprite.height}, expected ${want.width}x${want.height}`;
  if (want.reference) {
    const reference = Sprite.from_file(path.join(folder, want.reference)).get_rgba(0);
    const error = sprite.get_rgba(0).reduce((worst, byte, i) => Math.max(worst, Math.abs(byte - reference[i])), 0);
    return error > 2 && `differs from ${want.reference} by up to ${error}`;
  }
  const frames = want.frames ?? [want];
  if (sprite.frames !== frames.length) return `has ${sprite.frames} frames, expected ${frames.length}`;
  const wrong = frames.findIndex((frame, i) => hash(sprite.get_rgba(i)) !== (frame.sha256Cleared ?? frame.sha256));
  return wrong >= 0 && `frame ${wrong} has other pixels`;
}

let [passed, failed] = [0, 0];
for (const folder of positionals) {
  for (const [name, want] of Object.entries(
    JSON.parse(fs.readFileSync(path.join(folder, "expected.json"), "utf8")).files,
  )) {
    let problem;
    try {
      problem = problemWith(folder, name, want);
    } catch (error) {
      problem = error.message;
    }
    if (problem) console.log(`FAIL ${name} ${problem}`);
    if (problem) failed++;
    else passed++;
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exit(failed > 0 || passed === 0 ? 1 : 0);
