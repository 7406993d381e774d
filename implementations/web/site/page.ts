// The page of a built site: it starts the game's Worker, shows its pictures, and sends it the input.
import type { DeviceEvent } from "../../../sge/core/devices.js";
import { messageOf } from "../../../sge/core/errors.js";
import { Ring, type Report, type Start } from "../channel.js";
import { watchGamepads } from "../page/gamepads.js";
import { listenToKeys } from "../page/keyboard.js";
import { listenToPointer } from "../page/pointer.js";
import { Screen } from "../page/screen.js";
import { Speaker } from "../page/speaker.js";

const RELOADED = "sge reloaded for isolation";

/** `loading`, `running`, `stopped` at the frame asked for, `ended` or `failed`; for styles and for tests. */
function setState(state: string): void {
  if (document.body.dataset.state !== "failed") document.body.dataset.state = state;
}

function showError(text: string): void {
  Object.assign(document.querySelector("pre")!, { textContent: text, hidden: false });
  setState("failed");
}

/** Shared memory needs two headers. Where the host does not send them, a service worker adds them from the next load on. */
async function isolate(): Promise<void> {
  if (!isSecureContext || !("serviceWorker" in navigator))
    throw new Error("This game must be served over HTTPS or from localhost, in a browser that allows service workers.");
  if (sessionStorage.getItem(RELOADED) !== null) {
    sessionStorage.removeItem(RELOADED);
    throw new Error(
      "This game needs shared memory, which the browser refuses here. If it is inside another page, open it in a tab of its own.",
    );
  }
  await navigator.serviceWorker.register("isolate.js");
  await navigator.serviceWorker.ready;
  sessionStorage.setItem(RELOADED, "");
  location.reload();
}

function play(): void {
  sessionStorage.removeItem(RELOADED);
  const [display, speaker, input] = [new Screen(), new Speaker(), Ring.create(2 ** 18)];
  const send = (event: DeviceEvent): void => void input.write(new TextEncoder().encode(`${JSON.stringify(event)}\n`));
  const worker = new Worker("game.js", { type: "module" });
  worker.onerror = (event) => showError(event.message || "The game's script could not be loaded.");
  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    if (data.type === "settings") {
      display.configure(data.settings);
      setState("running");
    } else if (data.type === "picture") display.attach(data.memory, data.width, data.height);
    else if (data.type === "sound")
      speaker
        .open(data.memory, data.rate, data.channels)
        .catch((error: unknown) => console.warn("sge: the game runs silent.", error));
    else if (data.type === "decode") speaker.decode(data.job);
    else if (data.type === "silence") speaker.close();
    else if (data.type === "error") showError(data.text);
    else {
      display.paint();
      display.release();
      setState(data.type === "closed" ? "ended" : "stopped");
    }
  };
  worker.postMessage({
    input: input.memory,
    screen: [screen.width, screen.height],
    query: location.search,
  } satisfies Start);

  listenToKeys(send);
  listenToPointer(display, send);
  addEventListener("resize", () => send({ type: "resize", width: innerWidth, height: innerHeight }));
  const pollGamepads = watchGamepads(send);
  const refresh = (): void => {
    requestAnimationFrame(refresh);
    display.paint();
    pollGamepads();
  };
  refresh();
}

setState("loading");
if (crossOriginIsolated) play();
else isolate().catch((error: unknown) => showError(messageOf(error)));
