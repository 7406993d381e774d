// `npm run bench -- [--only REGEX] [--seconds S] [--rounds N]`: times sge beside its peers. docs/speed.md has the method.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { Sprite } from "sge/sprite";
import { BUDGETS } from "./budgets.js";
import { FONT, here, printHead, printRow, PYTHON, resultOf, show } from "./processes.js";

const NAMES =
  `blit-256 blit-32 add-256 multiply-256 screen-256 shapes smooth-circle text text-new rotate-256 load-sheet save-sheet
  generate objects-2000 collide-200 spin-300 tiles`.split(/\s+/);
const LIBRARIES = ["sge", "python", "canvas", "@napi-rs/canvas"];
const text = (fallback) => ({ type: "string", default: fallback });
const { values } = parseArgs({ options: { only: text(""), seconds: text("1"), rounds: text("3") } });
const isWanted = (name) => new RegExp(values.only).test(name);

/** A folder of the images, each tiled to `size` times its pixels. Objects and tiles grow in number instead. */
function images(folder, size) {
  fs.cpSync(here("images"), folder, { recursive: true });
  for (const name of size > 1 ? ["noise", "layer", "screen", "sheet", "ball"] : []) {
    const tile = new Sprite(name, folder);
    const [width, height] = tile.size.map((length) => length * Math.sqrt(size));
    const large = new Sprite({ width, height });
    for (let y = 0; y < height; y += tile.height)
      for (let x = 0; x < width; x += tile.width) large.draw_sprite(tile, 0, x, y);
    large.save(path.join(folder, `${name}.png`));
  }
  return folder;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sge-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));
const [plain, large] = [1, 10].map((size) => images(path.join(scratch, String(size)), size));

function measure(library, name, size) {
  const folder = size > 1 && NAMES.indexOf(name) < NAMES.indexOf("generate") ? large : plain;
  const setting = { folder, font: FONT, seconds: Number(values.seconds), size };
  const command =
    library === "python"
      ? [PYTHON, "-B", "python_sge.py", folder, FONT, values.seconds, name]
      : [process.execPath, "measure.js", library, name, JSON.stringify(setting)];
  return resultOf(command, { peer: library !== "sge" });
}

/** The libraries take turns, and each keeps its best round: other work on the machine only ever slows one. */
function bestOfRounds(name) {
  const runs = [...LIBRARIES.map((library) => [library, name, 1]), ["sge", name, 10]];
  const rounds = Array.from({ length: Number(values.rounds) }, () => runs.map((run) => measure(...run)));
  return runs.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => b.rate - a.rate)[0]);
}

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}\n`);
printHead("Per second", "sge", "Python", "Cairo", "Skia", "× Python", "× best", "Peak MB", "Python MB", "Cost at 10×");
const gains = NAMES.filter(isWanted).map((name) => {
  const [own, python, cairo, skia, tenfold] = bestOfRounds(name);
  const peers = [python, cairo, skia].map(({ rate }) => rate);
  const ratios = [python.rate, Math.max(...peers.map((rate) => rate ?? 0))].map((rate) => own.rate / rate);
  printRow(
    name,
    ...[own.rate, ...peers, ...ratios, own.megabytes, python.megabytes, own.rate / tenfold.rate].map(show),
  );
  return ratios[0];
});
const mean = Math.exp(gains.reduce((sum, gain) => sum + Math.log(gain), 0) / gains.length);
console.log(`\nGeometric mean against Python: ${show(mean)}×\n`);

for (const [name, report] of Object.entries(BUDGETS)) if (isWanted(name)) console.log(`- ${name}: ${report(plain)}`);
