// The part of @kmamal/sdl in use. It is an optional package, so its own types may not be there to import.
import { messageOf } from "../../sge/core/errors.js";
import { loadNative } from "../node/packages.js";

/** Every field that some event in use has. */
export interface SdlEvent {
  readonly type: string;
  readonly key: string | null;
  readonly scancode: number;
  readonly repeat: boolean;
  readonly capslock: boolean;
  readonly numlock: boolean;
  readonly altgr: boolean;
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly flipped: boolean;
  readonly button: number;
  readonly axis: number;
  readonly hat: number;
  readonly ball: number;
  readonly value: number | string;
  prevent(): void;
}

/** Listeners must only queue: one that throws stops all polling for good. */
interface Emitter {
  on(type: "*", listener: (type: string, event: SdlEvent) => void): void;
  on(type: "beforeClose" | "deviceAdd" | "deviceRemove", listener: (event: SdlEvent) => void): void;
}

/** A window. Its width, height and the pointer's positions are in points, which on some screens are several pixels. */
export interface SdlWindow extends Emitter {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  readonly focused: boolean;
  readonly destroyed: boolean;
  readonly accelerated: boolean;
  setAccelerated(accelerated: boolean): void;
  setTitle(title: string): void;
  setSize(width: number, height: number): void;
  setFullscreen(fullscreen: boolean): void;
  setResizable(resizable: boolean): void;
  setIcon(width: number, height: number, stride: number, format: string, pixels: Buffer): void;
  render(width: number, height: number, stride: number, format: string, pixels: Buffer, options: object): void;
  destroy(): void;
}

/** An open joystick. */
export interface SdlJoystick extends Emitter {
  readonly device: { readonly name: string | null };
  readonly axes: readonly unknown[];
  readonly hats: readonly unknown[];
  readonly balls: readonly unknown[];
  readonly buttons: readonly unknown[];
  readonly closed: boolean;
  close(): void;
}

/** An open sound device. `queued` is in bytes. */
export interface SdlAudio {
  readonly queued: number;
  readonly closed: boolean;
  enqueue(bytes: Buffer): void;
  play(): void;
  close(): void;
}

/** The package. */
export interface Sdl {
  readonly info: { readonly drivers: { readonly video: { readonly current: string | null } } };
  readonly video: {
    readonly displays: readonly { readonly geometry: { readonly width: number; readonly height: number } }[];
    createWindow(options: object): SdlWindow;
  };
  readonly keyboard: { getState(): unknown };
  readonly mouse: {
    showCursor(show: boolean): void;
    capture(capture: boolean): void;
    setPosition(x: number, y: number): void;
  };
  readonly joystick: Emitter & { readonly devices: readonly object[]; openDevice(device: object): SdlJoystick };
  readonly audio: { openDevice(device: object, options: object): SdlAudio };
}

/** Why there can be no window. */
export class NoWindowError extends Error {
  constructor(
    readonly lacks: "package" | "display",
    message: string,
    options?: ErrorOptions,
  ) {
    super(`${message} With SGE_HEADLESS=1, a game runs without a window.`, options);
  }
}

/** The package, loaded on first use. */
export function loadSdl(): Sdl {
  try {
    return loadNative<Sdl>("@kmamal/sdl");
  } catch (cause) {
    throw new NoWindowError("package", messageOf(cause), { cause });
  }
}

/** The package if it can show a window; it would open an invisible one without complaint. */
export function loadVideo(): Sdl {
  const sdl = loadSdl();
  if (["offscreen", "dummy", "evdev", null].includes(sdl.info.drivers.video.current))
    throw new NoWindowError("display", "There is no display to show a window on.");
  return sdl;
}

/** The same memory as a Buffer. */
export function bufferOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}
