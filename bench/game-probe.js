// Loaded before the command by game.js. It notes the time and the memory at some frames, and writes them at the end.
import fs from "node:fs";
import { use_implementation } from "sge";
import { headless } from "sge/implementations/headless";
import { peakMegabytes } from "./processes.js";

const setting = JSON.parse(process.env.BENCH_SETTING);
const { now } = Date;
const samples = [];
let [frames, waited] = [0, false];

function endFrame() {
  waited = false;
  if (!setting.samples.includes(++frames)) return;
  const { user, system } = process.cpuUsage();
  const memory = { resident: process.memoryUsage.rss() / 2 ** 20, peak: peakMegabytes() };
  samples.push({ frame: frames, wall: now(), processor: (user + system) / 1000, ...memory });
}

// Frames are counted as a replay counts them: one ends when it is drawn, or else when the next wait begins.
const [{ open }, { tick }] = [headless.display, headless.clock];
headless.display.open = (settings) => ({ ...open(settings), present: endFrame });
headless.clock.tick = (duration, usual) => {
  if (waited) endFrame();
  waited = true;
  return tick(duration, usual);
};
use_implementation({ fonts: { find: () => null } });
process.on("exit", () => fs.writeFileSync(setting.result, JSON.stringify(samples)));
