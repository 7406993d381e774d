// The page of a built site: it starts the game's Worker, shows its pictures, and sends it the input.
import type { DeviceEvent } from "../../../sge/core/devices.js";
import { messageOf } from "../../../sge/core/errors.js";
import { Reply, Ring, type Report, type Start } from "../channel.js";
import { watchGamepads } from "../page/gamepads.js";
import { isolate } from "../page/isolation.js";
import { listenToKeys } from "../page/keyboard.js";
import { listenToPointer } from "../page/pointer.js";
import { fetchManifest, fetchPacks } from "../page/preload.js";
import { Saves } from "../page/saves.js";
import { Screen } from "../page/screen.js";
import { Speaker } from "../page/speaker.js";

type State = "loading" | "running" | "stopped" | "ended" | "failed";

/** A page of the user's own need not have a bar. */
const bar = document.querySelector("progress") ?? document.createElement("progress");

/** For styles and for tests. `stopped` is at the frame that the address asked for. */
function setState(state: State): void {
  if (document.body.dataset.state !== "failed") document.body.dataset.state = state;
  bar.hidden = state !== "loading";
}

function showError(text: string): void {
  Object.assign(document.querySelector("pre")!, { textContent: text, hidden: false });
  setState("failed");
}

/** Shows what the game threw. The source map is only fetched now, and the error shows without it too. */
async function showGameError(stack: string): Promise<void> {
  showError(await import("../page/stack.js").then(({ inSource }) => inSource(stack)).catch(() => stack));
}

/** Starts listening to the player. */
function listen(screen: Screen, send: (event: DeviceEvent) => void): void {
  listenToKeys(send);
  listenToPointer(screen, send);
  const sendSize = (): void => send({ type: "resize", width: innerWidth, height: innerHeight });
  addEventListener("resize", sendSize);
  sendSize();
  const pollGamepads = watchGamepads(send);
  const refresh = (): void => {
    requestAnimationFrame(refresh);
    screen.paint();
    pollGamepads();
  };
  refresh();
}

/** What the page does with each of the Worker's reports. */
function obey(report: Report, display: Screen, speaker: Speaker, saves: Saves): void {
  switch (report.type) {
    case "settings":
      display.configure(report.settings);
      return setState("running");
    case "picture":
      return display.attach(report.memory, report.width, report.height);
    case "sound":
      return void speaker
        .open(report.memory, report.rate, report.channels)
        .catch((error: unknown) => console.warn("sge: the game runs silent.", error));
    case "decode":
      return speaker.decode(report.job);
    case "silence":
      return speaker.close();
    case "save":
      return void saves.save(report.changes).then((problem) => new Reply(report.reply).give(problem));
    case "error":
      return void showGameError(report.text);
    case "loaded":
      // A script that starts no game is done.
      return display.settings === null ? setState("ended") : undefined;
    case "closed":
    case "stopped":
      display.paint();
      display.release();
      return setState(report.type === "closed" ? "ended" : "stopped");
  }
}

async function play(): Promise<void> {
  // The game's script loads while its files do.
  const worker = new Worker("game.js", { type: "module" });
  worker.onerror = (event) => showError(event.message || "The game's script could not be loaded.");
  const input = Ring.create(2 ** 18);
  const send = (event: DeviceEvent): void => void input.write(new TextEncoder().encode(`${JSON.stringify(event)}\n`));
  const [display, speaker] = [new Screen(send), new Speaker()];

  const manifest = await fetchManifest();
  const saves = new Saves(manifest.saves ?? new URL(".", location.href).pathname);
  const [packs, saved] = await Promise.all([fetchPacks(manifest, bar), saves.load()]);
  worker.onmessage = ({ data }: MessageEvent<Report>) => obey(data, display, speaker, saves);
  const size = [screen.width, screen.height] as const;
  const start: Start = { input: input.memory, screen: size, query: location.search, manifest, packs, saved };
  listen(display, send);
  worker.postMessage(start, { transfer: packs.map((pack) => pack.buffer) });
}

setState("loading");
isolate()
  .then((isolated) => (isolated ? play() : undefined))
  .catch((error: unknown) => showError(messageOf(error)));
