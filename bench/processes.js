// Each measurement has a process of its own, so that none warms up or weighs down another.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export const FONT = createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
export const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";
const env = { ...process.env, SGE_HEADLESS: "1", SDL_VIDEODRIVER: "dummy", SDL_AUDIODRIVER: "dummy" };

/** The path of a file in this folder. */
export const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** A program's output; `null` if it fails and is a peer, which may be missing. */
export function outputOf([program, ...args], { peer = false } = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", env, cwd: here(".") });
  if (status !== 0 && !peer) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  return status === 0 ? stdout : null;
}

/** The JSON on a program's last line. */
export const resultOf = (command, options) => JSON.parse(outputOf(command, options)?.trim().split("\n").at(-1) ?? "{}");

/** This process's peak memory. On Linux, `maxRSS` starts at that of its parent. */
export function peakMegabytes() {
  const status = fs.existsSync("/proc/self/status") ? fs.readFileSync("/proc/self/status", "utf8") : "";
  return (/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

/** The value that a share of some values lie below. */
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

/** Three digits, or a dash for what was not measured. */
export const show = (value) => (Number.isFinite(value) ? Number(value.toPrecision(3)).toLocaleString("en") : "–");

/** Prints a row of a Markdown table. */
export const printRow = (...cells) =>
  console.log(`| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(14) : cell.padStart(10))).join(" | ")} |`);

/** Prints the head of one. */
export function printHead(...titles) {
  printRow(...titles);
  printRow(...titles.map((_, i) => (i === 0 ? "---" : "--:")));
}
