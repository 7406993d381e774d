#!/usr/bin/env node
// Ports each Python program that has a NAME.out beside it, runs the result headless, and compares what it prints.
// usage: node run.mjs [FOLDER] [--package DIR] [--only REGEX] [--verbose]
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    package: { type: "string", default: "." },
    only: { type: "string", default: "" },
    verbose: { type: "boolean" },
  },
});
const folder = path.resolve(positionals[0] ?? path.dirname(fileURLToPath(import.meta.url)));
const root = path.resolve(options.package);
const SECONDS = 30;
const NUMBER = /(?<![\w.])(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)(?![\w.])/;

/** A line with a bar in it must match to the letter. In any other, numbers match to 1e-9, so `4` equals `4.0`. */
function same(expected, actual) {
  if (expected === actual) return true;
  if (expected === undefined || actual === undefined || expected.includes("|")) return false;
  const [wanted, got] = [expected.split(NUMBER), actual.split(NUMBER)];
  return (
    wanted.length === got.length &&
    wanted.every((part, i) => (i % 2 ? Math.abs(part - got[i]) <= 1e-9 : part === got[i]))
  );
}

function differences(expected, actual) {
  const [wanted, got] = [expected, actual].map((text) =>
    text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/),
  );
  return Array.from({ length: Math.max(wanted.length, got.length) }, (_, i) => i)
    .filter((i) => !same(wanted[i], got[i]))
    .map((i) => `line ${i + 1}\nexpected: ${wanted[i] ?? "(the end)"}\n     got: ${got[i] ?? "(the end)"}`);
}

function sge(args, cwd) {
  const env = { ...process.env, SGE_HEADLESS: "1" };
  const limits = { timeout: SECONDS * 1000, killSignal: "SIGKILL", maxBuffer: 2 ** 24 };
  return spawnSync(process.execPath, [path.join(root, "dist/cli.js"), ...args], {
    cwd,
    env,
    encoding: "utf8",
    ...limits,
  });
}

function describe(step, { error, status, signal, stderr }) {
  const how = error?.code === "ETIMEDOUT" ? `took over ${SECONDS} s` : `ended with ${error?.code ?? status ?? signal}`;
  const lines = (stderr ?? "").trim().split("\n");
  return [`${step} ${how}`, ...lines.slice(0, options.verbose ? Infinity : 4)].join("\n").trim();
}

/** What is wrong with one program's port; nothing if it passes. */
function check(name, target) {
  const ported = sge(["port", path.join(folder, `${name}.py`), "-o", target], root);
  if (ported.status !== 0) return [describe("port", ported)];
  const data = path.join(folder, "data");
  if (fs.existsSync(data) && !fs.existsSync(path.join(target, "data")))
    fs.cpSync(data, path.join(target, "data"), { recursive: true });
  const ran = sge(["run", path.join(target, "main.ts")], target);
  // `sge run` complains of a program that starts no game, and the language programs start none.
  const finished =
    ran.status === 0 ||
    (name.startsWith("language-") && ran.status === 3 && ran.stderr.includes("without starting a game"));
  const wrong = differences(fs.readFileSync(path.join(folder, `${name}.out`), "utf8"), ran.stdout ?? "");
  return [...(finished ? [] : [describe("run", ran)]), ...wrong.slice(0, options.verbose ? Infinity : 1)];
}

const names = fs
  .readdirSync(folder)
  .filter((file) => file.endsWith(".out"))
  .map((file) => path.basename(file, ".out"))
  .filter((name) => new RegExp(options.only).test(name))
  .sort();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sge-programs-"));
fs.writeFileSync(path.join(scratch, "package.json"), '{ "type": "module" }\n');
fs.mkdirSync(path.join(scratch, "node_modules"));
fs.symlinkSync(root, path.join(scratch, "node_modules/sge"), "junction");

let failed = 0;
for (const name of names) {
  const problems = check(name, path.join(scratch, name));
  if (problems.length > 0) console.log(`failed: ${name}\n${problems.join("\n").replace(/^/gm, "  ")}`);
  failed += Math.min(problems.length, 1);
}
if (options.verbose && failed > 0) console.log(`The ports are kept in ${scratch}`);
else fs.rmSync(scratch, { recursive: true });
console.log(`${names.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || names.length === 0 ? 1 : 0;
