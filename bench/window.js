// `node bench/window.js [--frames N]`: what it costs to show a frame of 800×480 in a window, on each of SDL's renderers and
// on the Python SGE. Without a desktop, run it under `xvfb-run -s "-screen 0 3840x2160x24"`, whose GPU is emulated.
import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { here, printHead, printRow, PYTHON, show } from "./processes.js";

const GAME = [800, 480];
/** Its own size, and the heights of Full HD and of 4K. */
const SCALES = [1, 2.25, 4.5];

/** Prints the processor's milliseconds for a frame, as python_window.py does. */
async function measureHere({ game: size, scale, method, folder, frames }) {
  const sge = await import("sge");
  const game = new sge.dsp.Game(...size, { scale, scale_method: method });
  const layer = new sge.gfx.BackgroundLayer(new sge.gfx.Sprite("screen", folder), 0, 0, { repeat_right: true });
  game.start_room = new sge.dsp.Room([], { background: new sge.gfx.Background([layer], "navy") });
  const costOf = (count) => {
    const start = process.cpuUsage();
    for (let i = 0; i < count; i++) {
      game.pump_input();
      game.refresh();
    }
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / count;
  };
  game.event_step = () => {
    costOf(frames >> 2);
    console.log(JSON.stringify(costOf(frames)));
    game.end();
  };
  await game.start();
}

/** Each measurement has a process of its own. Python may be missing. */
function measure(renderer, setting) {
  const [program, ...args] =
    renderer === "python" ? [PYTHON, "-B", here("python_window.py")] : [process.execPath, here("window.js"), "--one"];
  const env = { ...process.env, SGE_HEADLESS: "", SGE_RENDERER: renderer, SDL_AUDIODRIVER: "dummy" };
  const { status, stdout, stderr } = spawnSync(program, [...args, JSON.stringify(setting)], { env, encoding: "utf8" });
  if (status !== 0 && renderer !== "python") throw new Error(stderr);
  return status === 0 ? JSON.parse(stdout) : NaN;
}

const { values } = parseArgs({ options: { frames: { type: "string", default: "60" }, one: { type: "string" } } });
if (values.one) {
  await measureHere(JSON.parse(values.one));
} else {
  printHead("Processor ms", "Scaling", "Software", "GPU", "Python", "× Python");
  for (const scale of SCALES) {
    for (const method of scale === 1 ? [null] : [null, "smooth", "scale2x"]) {
      const setting = { game: GAME, scale, method, folder: here("images"), frames: Number(values.frames) };
      const [software, gpu, python] = ["software", "gpu", "python"].map((renderer) => measure(renderer, setting));
      const size = GAME.map((length) => length * scale).join("×");
      printRow(size, method ?? "plain", ...[software, gpu, python, python / Math.min(software, gpu)].map(show));
    }
  }
}
