// The devices of a game that runs in a Worker, where it can block as it does in Node.
import type {
  Audio,
  Clock,
  DeviceEvent,
  Devices,
  Display,
  JoystickInfo,
  WindowSettings,
} from "../../sge/core/devices.js";
import { exitIfAsked, runExitHandlers } from "../../sge/core/exit.js";
import { currentEngine } from "../../sge/game/loop/engine.js";
import { use_implementation } from "../../sge/implementation.js";
import { Pacer } from "../pacer.js";
import { Director } from "../replay/director.js";
import { seedRandom } from "../replay/random.js";
import { EMPTY_SCRIPT, loadScript } from "../replay/script.js";
import { Reply, Ring, SharedPicture, type Report, type Start } from "./channel.js";
import type { Change } from "./disk.js";
import { files, system } from "./index.js";

function report(message: Report): void {
  postMessage(message);
}

/** Sends a last report. A Worker that closed itself would first run to the end of its task, which may never come. */
function halt(last: Report): never {
  report(last);
  for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

/** Returns once the page has stored the changes, as a write to a disk does. */
function store(changes: readonly Change[]): void {
  const reply = new Reply();
  report({ type: "save", changes, reply: reply.memory });
  const problem = reply.wait();
  if (problem !== "") throw Object.assign(new Error(problem), { code: problem.includes("full") ? "ENOSPC" : "EACCES" });
}

function displayFor({ input, screen }: Start): Display {
  const events = new Ring(input);
  let joysticks: readonly JoystickInfo[] = [];
  let shown: { picture: SharedPicture; width: number; height: number } | null = null;
  const configure = (settings: WindowSettings): void => report({ type: "settings", settings });
  const poll = (): DeviceEvent[] => {
    const lines = events.length === 0 ? [] : new TextDecoder().decode(events.read()).split("\n").slice(0, -1);
    const polled = lines.map((line) => JSON.parse(line) as DeviceEvent);
    for (const event of polled) if (event.type === "joysticks") ({ joysticks } = event);
    return polled;
  };
  return {
    open(settings) {
      configure(settings);
      return {
        configure,
        poll,
        present({ width, height, data }) {
          if (shown?.width !== width || shown.height !== height) {
            shown = { picture: SharedPicture.create(width, height), width, height };
            report({ type: "picture", memory: shown.picture.memory, width, height });
          }
          shown.picture.put(data);
        },
        // A page cannot move the pointer.
        move_pointer() {},
        close: () => report({ type: "closed" }),
      };
    },
    fullscreen_modes: () => [screen],
    joysticks: () => joysticks,
  };
}

const audio: Audio = {
  open(rate, channels) {
    // Two seconds: more than the mixer ever queues.
    const ring = Ring.create(4 * rate * channels);
    report({ type: "sound", memory: ring.memory, rate, channels });
    return {
      get queued() {
        return ring.length / (2 * channels);
      },
      write: (samples) => void ring.write(new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength)),
      close: () => report({ type: "silence" }),
    };
  },
  decode: (job) => report({ type: "decode", job }),
  audible: true,
};

class WorkerClock extends Pacer implements Clock {
  /** A message comes back at once, where a timer would be held back. */
  readonly #channel = new MessageChannel();

  async run_frame(frame: () => void): Promise<boolean> {
    frame();
    await new Promise((resume) => {
      this.#channel.port1.onmessage = resume;
      this.#channel.port2.postMessage(null);
    });
    return true;
  }
}

/** `?seed=N`, `?input=FILE` and `?frame=N` do what the command's options of those names do. */
function direct(devices: Devices, query: URLSearchParams): Devices {
  const [seed, input, last] = ["seed", "input", "frame"].map((name) => query.get(name));
  if (seed !== null && input === null && last === null) seedRandom(Number(seed));
  if (input === null && last === null) return devices;
  const script = input === null ? EMPTY_SCRIPT : loadScript(input);
  const director = new Director(devices, script);
  seedRandom(seed === null ? (script.seed ?? 0) : Number(seed));
  director.onFrame = (frame) => {
    if (frame === Number(last)) halt({ type: "stopped" });
  };
  return director.devices;
}

function fail(error: unknown): void {
  exitIfAsked(error);
  const { message, stack = "" } = error instanceof Error ? error : new Error(String(error));
  report({ type: "error", text: stack.includes(message) ? stack : `${message}\n${stack}` });
  const engine = currentEngine();
  if (engine !== null) engine.running = false;
}

function openSystem({ manifest, packs, saved }: Start): void {
  files.mount(manifest, packs);
  files.disk.restore(saved);
  files.disk.store = store;
  system.arguments = manifest.arguments ?? [""];
  system.exit = (code) =>
    halt(code === 0 ? { type: "closed" } : { type: "error", text: `The game ended with the exit code ${code}.` });
  // The build puts this in the place of `process.argv`.
  Reflect.set(globalThis, "sgeArguments", ["sge", ...system.arguments]);
}

/** Waits for the page, and then loads the game with the page as its devices. */
export function runInWorker(loadGame: () => Promise<unknown>): void {
  addEventListener("unhandledrejection", (event) => fail(event.reason));
  const start = async ({ data }: MessageEvent<Start>): Promise<void> => {
    openSystem(data);
    use_implementation(
      direct({ display: displayFor(data), audio, clock: new WorkerClock() }, new URLSearchParams(data.query)),
    );
    await loadGame();
    if (!currentEngine()?.running) runExitHandlers();
    report({ type: "loaded" });
  };
  addEventListener("message", (event: MessageEvent<Start>) => void start(event).catch(fail), { once: true });
}
