import type { DeviceEvent, WindowSettings } from "../../../sge/core/devices.js";
import { fitViewport } from "../../../sge/core/viewport.js";
import { SharedPicture } from "../channel.js";

/** The canvas. The whole page is the game's window, and the browser does the scaling. */
export class Screen {
  settings: WindowSettings | null = null;
  readonly canvas = document.querySelector("canvas")!;
  #source: { picture: SharedPicture; image: ImageData } | null = null;
  /** The browser grants fullscreen only soon after a key or a click, so a refused wish waits for the next. */
  #wantsFullscreen = false;

  constructor(send: (event: DeviceEvent) => void) {
    document.addEventListener("fullscreenchange", () => {
      if (document.fullscreenElement !== null || !this.settings?.fullscreen) return;
      // The player left with Esc, which the game must hear of to be able to ask again.
      this.settings = { ...this.settings, fullscreen: false };
      send({ type: "fullscreen", fullscreen: false });
    });
    addEventListener("resize", () => this.#place());
    for (const gesture of ["keydown", "pointerup"]) addEventListener(gesture, () => this.#claim());
  }

  configure(settings: WindowSettings): void {
    const old = this.settings;
    this.settings = settings;
    document.title = settings.title;
    this.canvas.style.cursor = settings.cursor ? "" : "none";
    this.canvas.style.imageRendering = settings.smooth ? "auto" : "pixelated";
    if (settings.icon !== null) {
      const { width, height, data } = settings.icon;
      const icon = Object.assign(document.createElement("canvas"), { width, height });
      icon.getContext("2d")!.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
      document.querySelector("link")!.href = icon.toDataURL();
    }
    if (settings.fullscreen !== (old?.fullscreen ?? false)) this.#wantsFullscreen = settings.fullscreen;
    if (old?.fullscreen && !settings.fullscreen && document.fullscreenElement) void document.exitFullscreen();
    if (!settings.relative && document.pointerLockElement) document.exitPointerLock();
    this.#claim();
    this.#place();
  }

  /** Gives the pointer and the screen back. */
  release(): void {
    if (this.settings !== null) this.configure({ ...this.settings, fullscreen: false, relative: false, cursor: true });
  }

  /** Shows the pictures in some shared memory from now on. */
  attach(memory: SharedArrayBuffer, width: number, height: number): void {
    Object.assign(this.canvas, { width, height });
    this.#source = { picture: new SharedPicture(memory), image: new ImageData(width, height) };
  }

  /** Shows the newest picture. `ImageData` cannot be in shared memory, hence the copy. */
  paint(): void {
    const source = this.#source;
    if (source?.picture.take(source.image.data))
      this.canvas.getContext("2d", { alpha: false })!.putImageData(source.image, 0, 0);
  }

  #place(): void {
    if (this.settings === null) return;
    const { x, y, width, height } = fitViewport(this.settings, innerWidth, innerHeight);
    Object.assign(this.canvas.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  }

  #claim(): void {
    const refused = (): void => {};
    if (this.#wantsFullscreen)
      document.documentElement.requestFullscreen?.().then(() => (this.#wantsFullscreen = false), refused);
    if (this.settings?.relative && !document.pointerLockElement)
      Promise.resolve(this.canvas.requestPointerLock?.()).catch(refused);
  }
}
