// Replays a Python game headless, with every frame drawn, here and on the Python SGE. docs/speed.md has the method.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { here, printHead, printRow, PYTHON, show } from "./processes.js";

const USAGE = `usage: node bench/game.js GAME.py --input FILE [options] [-- the game's arguments]
  --frames N       how many frames to play (default: the input file's)
  --home FILE      what the home folder holds at the start, as JSON: { path: that file's JSON }
  --rounds N       how often each side plays; it keeps its best (default: 3)
  --only SIDE      "sge" or "python"
  --profile FILE   write a .cpuprofile of sge's last round
The Python side needs Linux and pygame, and SGE and xSGE on PYTHONPATH.`;

const text = { type: "string" };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { input: text, frames: text, home: text, rounds: { ...text, default: "3" }, only: text, profile: text },
});
const [game, ...gameArguments] = positionals;
const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
const frames = Number(values.frames ?? (values.input && readJson(values.input).frames));
if (!game || !values.input || !(frames >= 8)) {
  console.error(USAGE);
  process.exit(2);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sge-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));
const inScratch = (...names) => path.join(scratch, ...names);
const font = (name) => createRequire(import.meta.url).resolve(`@expo-google-fonts/${name}`);
const setting = {
  input: path.resolve(values.input),
  result: inScratch("result.json"),
  sans: font("arimo/400Regular/Arimo_400Regular.ttf"),
  mono: font("cousine/400Regular/Cousine_400Regular.ttf"),
};
// A game may write into its own folder.
const copy = inScratch("game", path.basename(game));
fs.cpSync(path.dirname(game), path.dirname(copy), {
  recursive: true,
  filter: (file) => path.basename(file) !== ".git",
});

const SIDES = {
  sge: (last) => [
    process.execPath,
    ...(values.profile ? ["--cpu-prof", `--cpu-prof-dir=${inScratch("profiles")}`] : []),
    ...["--import", new URL("game-probe.js", import.meta.url).href, here("../dist/cli.js"), "shot", copy],
    ...["--input", setting.input, "--frame", String(last), "-o", inScratch("last.bmp"), "--"],
  ],
  python: () => [PYTHON, here("python_game.py"), copy],
};

/** An environment with a fresh home folder. Only the caches of the port and of Python's bytecode outlast a run. */
function freshEnvironment() {
  for (const name of ["home", "tmp", "profiles"]) {
    fs.rmSync(inScratch(name), { recursive: true, force: true });
    fs.mkdirSync(inScratch(name));
  }
  for (const [name, content] of Object.entries(values.home ? readJson(values.home) : {})) {
    fs.mkdirSync(path.dirname(inScratch("home", name)), { recursive: true });
    fs.writeFileSync(inScratch("home", name), JSON.stringify(content));
  }
  const kept = Object.entries(process.env).filter(([name]) => !/^(XDG_|LC_|LANG|PYTHONDONTWRITE)/.test(name));
  const caches = { XDG_CACHE_HOME: inScratch("cache"), PYTHONPYCACHEPREFIX: inScratch("bytecode") };
  return { ...Object.fromEntries(kept), ...caches, HOME: inScratch("home"), TMPDIR: inScratch("tmp") };
}

/** Plays up to the last of some frames, and gives a sample for each, with its wall time counted from the start. */
function play(side, samples) {
  const env = { ...freshEnvironment(), BENCH_SETTING: JSON.stringify({ ...setting, samples }) };
  const [program, ...args] = [...SIDES[side](samples.at(-1)), ...gameArguments];
  fs.writeFileSync(setting.result, "[]");
  const start = Date.now();
  const { stderr, error } = spawnSync(program, args, { env, cwd: path.dirname(copy), maxBuffer: 2 ** 28 });
  const taken = readJson(setting.result);
  if (taken.length < samples.length)
    throw new Error(`On ${side}, the game did not reach frame ${samples[taken.length]}.\n${error ?? stderr}`);
  return taken.map((sample) => ({ ...sample, wall: sample.wall - start }));
}

function measure(side) {
  const samples = play(side, [1, Math.round(frames / 4), Math.round(frames / 2), frames]);
  const [first, quarter, half, last] = samples;
  if (side === "sge" && values.profile) {
    // The main thread's is the first.
    fs.copyFileSync(inScratch("profiles", fs.readdirSync(inScratch("profiles")).sort()[0]), values.profile);
  }
  return {
    "Frames a second": (1000 * (frames - 1)) / (last.wall - first.wall),
    "Frames a processor second": (1000 * (frames - 1)) / (last.processor - first.processor),
    "First frame, ms": first.wall,
    "First frame, processor ms": first.processor,
    "MB after a quarter": quarter.resident,
    "MB after half": half.resident,
    "MB at the end": last.resident,
    "Peak MB": last.peak,
  };
}

const sides = Object.keys(SIDES).filter((side) => side === (values.only ?? side));
for (const side of sides) play(side, [1]);
// The sides take turns, and each keeps its best round: other work on the machine only ever slows one.
const rounds = Array.from({ length: Number(values.rounds) }, () => sides.map(measure));
console.log(`${path.basename(game)}, ${frames} frames; ${os.cpus()[0].model}, Node ${process.versions.node}\n`);
printHead("".padEnd(25), ...sides, "Ratio");
for (const name of Object.keys(rounds[0][0])) {
  const best = name.startsWith("Frames") ? Math.max : Math.min;
  const figures = sides.map((_, i) => best(...rounds.map((round) => round[i][name])));
  printRow(name.padEnd(25), ...[...figures, figures[0] / figures[1]].map(show));
}
