import type { Pixels } from "../../sge/core/canvas.js";
import type { DeviceEvent, GameWindow, WindowSettings } from "../../sge/core/devices.js";
import { clamp } from "../../sge/core/numbers.js";
import { fitViewport, type Viewport } from "../../sge/core/viewport.js";
import { MOUSE_BUTTONS } from "../../sge/input/key-names.js";
import { bufferOf, type Sdl, type SdlEvent, type SdlWindow } from "./bindings.js";
import type { Joysticks } from "./joysticks.js";
import { Keyboard } from "./keys.js";
import { chooseRenderer, Presenter } from "./presenter.js";

const SIMPLE_EVENTS = new Map<string, DeviceEvent>([
  ["focus", { type: "keyboard_focus", focused: true }],
  ["blur", { type: "keyboard_focus", focused: false }],
  ["hover", { type: "mouse_focus", focused: true }],
  ["leave", { type: "mouse_focus", focused: false }],
]);

/** A window of SDL's. */
export class Window implements GameWindow {
  readonly #window: SdlWindow;
  readonly #presenter: Presenter;
  readonly #keyboard = new Keyboard();
  readonly #queue: SdlEvent[] = [];
  #settings: WindowSettings;
  /** The size last reported to the game, in points. */
  #size: readonly [number, number];
  /** The pointer in the window, in points. */
  #pointer: [number, number] = [0, 0];
  /** The pointer as the game has it. In relative mode it wanders without bounds. */
  #position: [number, number] = [0, 0];
  /** Where the pointer was sent, until SDL reports it there. */
  #warpedTo: [number, number] | null = null;

  constructor(
    private readonly sdl: Sdl,
    private readonly joysticks: Joysticks,
    settings: WindowSettings,
  ) {
    const { title, window_width: width, window_height: height } = settings;
    const renderer = chooseRenderer();
    // The game's clock sets the pace, not the screen.
    this.#window = sdl.video.createWindow({
      title,
      width,
      height,
      resizable: settings.scale === 0,
      accelerated: renderer !== "software",
      vsync: false,
    });
    this.#presenter = new Presenter(this.#window, renderer);
    this.#window.on("beforeClose", (event) => event.prevent());
    this.#window.on("*", (_type, event) => this.#queue.push(event));
    this.#size = [width, height];
    this.#settings = { ...settings, fullscreen: false, icon: null };
    this.configure(settings);
  }

  configure(settings: WindowSettings): void {
    const [window, old] = [this.#window, this.#settings];
    const { icon, window_width: width, window_height: height, fullscreen } = (this.#settings = settings);
    if (settings.title !== old.title) window.setTitle(settings.title);
    if (icon !== null && icon !== old.icon)
      window.setIcon(icon.width, icon.height, 4 * icon.width, "rgba32", bufferOf(icon.data));
    if (fullscreen !== old.fullscreen) window.setFullscreen(fullscreen);
    if (!fullscreen) {
      if (old.fullscreen || (settings.scale === 0) !== (old.scale === 0)) window.setResizable(settings.scale === 0);
      if (width !== window.width || height !== window.height) {
        if (old.fullscreen || width !== old.window_width || height !== old.window_height) window.setSize(width, height);
      }
      if (width !== old.window_width || height !== old.window_height) this.#size = [width, height];
    }
    this.sdl.mouse.showCursor(settings.cursor);
    if (settings.grab !== old.grab || settings.grab) this.#capture();
  }

  poll(): DeviceEvent[] {
    // Asking for the keyboard's state runs every pending listener, even while the event loop is blocked.
    this.sdl.keyboard.getState();
    const events = this.joysticks.poll();
    const queued = this.#queue.splice(0);
    for (const event of queued) this.#translate(event, events);
    // For one click on the last window's close button, SDL sends a close and then a quit.
    if (queued.some(({ type }) => type === "beforeClose")) events.push({ type: "quit" });
    const { width, height } = this.#window;
    if (width !== this.#size[0] || height !== this.#size[1]) events.push({ type: "resize", width, height });
    this.#size = [width, height];
    if (this.#settings.grab && this.#window.focused) this.#holdPointer();
    return events;
  }

  present(picture: Pixels): void {
    const density = this.#window.pixelWidth / this.#window.width;
    const box = this.#viewport();
    const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((points) => Math.round(points * density));
    this.#presenter.show(picture, { x, y, width, height }, this.#settings.smooth);
  }

  move_pointer(x: number, y: number): void {
    const box = this.#viewport();
    this.#position = [x, y];
    this.#warp(box.x + (x * box.width) / this.#settings.width, box.y + (y * box.height) / this.#settings.height);
  }

  close(): void {
    this.joysticks.close();
    this.sdl.mouse.showCursor(true);
    if (!this.#window.destroyed) this.#window.destroy();
  }

  #viewport(): Viewport {
    return fitViewport(this.#settings, this.#window.width, this.#window.height);
  }

  #translate(event: SdlEvent, out: DeviceEvent[]): void {
    const { type } = event;
    if (type === "keyDown" || type === "keyUp" || type === "textInput") this.#keyboard.translate(event, out);
    else if (type === "mouseMove") this.#move(event.x, event.y, out);
    else if (type === "mouseWheel")
      out.push({
        type: "mouse_wheel",
        x: event.flipped ? 0 - event.dx : event.dx,
        y: event.flipped ? event.dy : 0 - event.dy,
      });
    else if ((type === "mouseButtonDown" || type === "mouseButtonUp") && event.button <= MOUSE_BUTTONS.length) {
      out.push({
        type: type === "mouseButtonDown" ? "mouse_press" : "mouse_release",
        button: MOUSE_BUTTONS[event.button - 1],
      });
    } else if (SIMPLE_EVENTS.has(type)) out.push(SIMPLE_EVENTS.get(type)!);
    if (type === "focus" && this.#settings.grab) this.#capture();
  }

  #move(x: number, y: number, out: DeviceEvent[]): void {
    const [from, warped] = [this.#pointer, this.#warpedTo?.[0] === x && this.#warpedTo[1] === y];
    this.#pointer = [x, y];
    if (warped) {
      this.#warpedTo = null;
      return;
    }
    const { relative, grab, width, height } = this.#settings;
    const box = this.#viewport();
    const [inX, inY] = grab ? this.#confined() : [x, y];
    const [perX, perY] = [width / box.width, height / box.height];
    this.#position = relative
      ? [this.#position[0] + (x - from[0]) * perX, this.#position[1] + (y - from[1]) * perY]
      : [(inX - box.x) * perX, (inY - box.y) * perY];
    out.push({ type: "mouse_move", x: this.#position[0], y: this.#position[1] });
  }

  #confined(): [number, number] {
    return [clamp(this.#pointer[0], 0, this.#window.width - 1), clamp(this.#pointer[1], 0, this.#window.height - 1)];
  }

  /** @kmamal/sdl can neither grab the pointer nor make it relative, so it is followed outside and sent back. */
  #holdPointer(): void {
    const [x, y] = this.#settings.relative ? [this.#window.width >> 1, this.#window.height >> 1] : this.#confined();
    if (x !== this.#pointer[0] || y !== this.#pointer[1]) this.#warp(x, y);
  }

  #warp(x: number, y: number): void {
    this.#warpedTo = [Math.round(x), Math.round(y)];
    this.sdl.mouse.setPosition(this.#window.x + this.#warpedTo[0], this.#window.y + this.#warpedTo[1]);
  }

  #capture(): void {
    try {
      this.sdl.mouse.capture(this.#settings.grab);
    } catch {
      // Only a window with the focus can; it is tried again when the focus comes.
    }
  }
}
