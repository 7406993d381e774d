// `npm run bench`: times sge beside its peers, or beside another build of itself. docs/speed.md has the method.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { Sprite } from "sge/sprite";
import { BUDGETS } from "./budgets.js";
import { FONT, here, printHead, printRow, PYTHON, resultOf, show } from "./processes.js";

const USAGE = `usage: npm run bench -- [options]
  --only REGEX     the workloads and budgets to run (default: all)
  --seconds S      how long each round is (default: 1)
  --rounds N       how many rounds each side has; it keeps its best (default: 3)
  --against DIR    compare with the built package in that folder, and fail if a workload is a tenth slower here
  --python-only    leave out the canvas libraries, the tenfold sizes and the budgets
  --cpu-time       count the processor's time in place of the clock's, for a busy machine
The Python side needs pygame, and SGE on PYTHONPATH.`;

/** These work on images, which grow with the size. */
const IMAGE_WORKLOADS = [
  ...["blit-256", "blit-32", "add-256", "multiply-256", "screen-256", "shapes", "smooth-circle", "text", "text-new"],
  ...["rotate-256", "load-sheet", "save-sheet"],
];
const WORKLOADS = [...IMAGE_WORKLOADS, "generate", "objects-2000", "collide-200", "spin-300", "tiles"];
/** The mean is that of the other 16, so that it can be compared from one release to the next. */
const OUTSIDE_THE_MEAN = "text-new";
/** The least share of another build's rate that `--against` accepts. */
const LEAST_RATIO = 0.9;

const text = (fallback) => ({ type: "string", default: fallback });
const flag = { type: "boolean", default: false };
const { values: options } = parseArgs({
  options: {
    only: text(""),
    seconds: text("1"),
    rounds: text("3"),
    against: text(""),
    "python-only": flag,
    "cpu-time": flag,
    help: flag,
  },
});
if (options.help || !(options.seconds > 0 && options.rounds >= 1)) {
  console.log(USAGE);
  process.exit(options.help ? 0 : 2);
}
const isWanted = (name) => new RegExp(options.only).test(name);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sge-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** A folder of the images, each tiled to `size` times its pixels. */
function imagesAt(size) {
  const folder = path.join(scratch, String(size));
  if (fs.existsSync(folder)) return folder;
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

/** One round of a workload on a side: a library, at a size, and for sge perhaps another build. */
function measure(name, { library, size = 1, build }) {
  const folder = imagesAt(IMAGE_WORKLOADS.includes(name) ? size : 1);
  const setting = { folder, font: FONT, seconds: Number(options.seconds), size, build, cpuTime: options["cpu-time"] };
  const program = library === "python" ? [PYTHON, "-B", "python_sge.py"] : [process.execPath, "measure.js", library];
  return resultOf([...program, name, JSON.stringify(setting)], { peer: library !== "sge" });
}

/** The sides take turns, and each keeps its best round: other work on the machine only ever slows one. */
function bestOfRounds(name, sides) {
  const rounds = Array.from({ length: Number(options.rounds) }, () => sides.map((side) => measure(name, side)));
  return sides.map((_, side) => rounds.map((round) => round[side]).sort((one, other) => other.rate - one.rate)[0]);
}

function compareWithBuild(build) {
  printHead("Per second", "This build", "The other", "Ratio", "Peak MB", "Its MB");
  const slower = WORKLOADS.filter(isWanted).filter((name) => {
    const [own, other] = bestOfRounds(name, [{ library: "sge" }, { library: "sge", build }]);
    printRow(name, ...[own.rate, other.rate, own.rate / other.rate, own.megabytes, other.megabytes].map(show));
    return own.rate < LEAST_RATIO * other.rate;
  });
  console.log(`\nMore than a tenth slower: ${slower.join(", ") || "none"}.`);
  if (slower.length > 0) process.exitCode = 1;
}

function compareWithPeers(pythonOnly) {
  const sides = ["sge", "python", "canvas", "@napi-rs/canvas"].map((library) => ({ library }));
  sides.push({ library: "sge", size: 10 });
  printHead("Per second", "sge", "Python", "Cairo", "Skia", "× Python", "× best", "Peak MB", "Python MB", "Cost at 10×"); // prettier-ignore
  const gains = [];
  for (const name of WORKLOADS.filter(isWanted)) {
    const [own, python, cairo, skia, tenfold] = bestOfRounds(name, pythonOnly ? sides.slice(0, 2) : sides);
    const peers = [python?.rate, cairo?.rate, skia?.rate];
    const ratios = [own.rate / python.rate, own.rate / Math.max(...peers.map((rate) => rate ?? 0))];
    const memory = [own.megabytes, python.megabytes];
    printRow(name, ...[own.rate, ...peers, ...ratios, ...memory, own.rate / tenfold?.rate].map(show));
    if (name !== OUTSIDE_THE_MEAN) gains.push(ratios[0]);
  }
  const mean = Math.exp(gains.reduce((sum, gain) => sum + Math.log(gain), 0) / gains.length);
  console.log(`\nGeometric mean of ${gains.length} against Python: ${show(mean)}×\n`);
}

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}\n`);
if (options.against) compareWithBuild(path.resolve(process.env.INIT_CWD ?? ".", options.against));
else compareWithPeers(options["python-only"]);
if (!options.against && !options["python-only"]) {
  for (const [name, report] of Object.entries(BUDGETS))
    if (isWanted(name)) console.log(`- ${name}: ${report(imagesAt(1))}`);
}
