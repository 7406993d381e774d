import type { Pixels } from "../../core/canvas.js";
import type { DeviceEvent, GameWindow, WindowSettings } from "../../core/devices.js";
import { trunc } from "../../core/numbers.js";
import { notNegative } from "../../core/readers.js";
import { fitViewport } from "../../core/viewport.js";
import { resize, type ScaleMethod } from "../../draw/scale.js";
import type { Surface } from "../../draw/surface.js";
import { host } from "../../implementation.js";
import type { Pointer } from "../../input/state.js";
import type { Body } from "../scene/body.js";

/** The attributes of a game that its window follows from frame to frame. */
export interface WindowAttributes {
  fullscreen: boolean;
  readonly scale: number | null;
  readonly scale_proportional: boolean;
  readonly scale_integer: boolean;
  readonly window_text: string | null;
  grab_input: boolean;
}

/** What the window needs of the engine. */
export interface WindowOwner {
  readonly game: WindowAttributes;
  readonly mouse: Body;
  readonly screen: Surface;
  readonly scaleMethod: ScaleMethod;
}

/** A surface as a window takes it. */
export function pixelsOf({ width, height, bytes }: Surface): Pixels {
  return { width, height, data: bytes };
}

/** The game's window. It opens when it is first needed, and follows the game's attributes from frame to frame. */
export class Window implements Pointer {
  /** The size asked for while the scale is automatic. */
  wanted: readonly [number, number] | null = null;
  icon: Pixels | null = null;
  /** The size that the system last reported, until the game asks for another. */
  #actual: readonly [number, number] | null = null;
  #device: GameWindow | null = null;
  #settings: WindowSettings | null = null;

  constructor(private readonly engine: WindowOwner) {}

  get isOpen(): boolean {
    return this.#device !== null;
  }

  get relative(): boolean {
    return this.engine.game.grab_input && !this.engine.mouse.visible;
  }

  /** The window's size in its own pixels. */
  get size(): readonly [number, number] {
    return (this.engine.game.fullscreen ? this.#actual : null) ?? this.#windowedSize();
  }

  movePointer(x: number, y: number): void {
    this.#device?.move_pointer(x, y);
  }

  /** Opens it if need be, and passes on any changed setting. */
  sync(): GameWindow {
    const { game, mouse, screen, scaleMethod } = this.engine;
    const [window_width, window_height] = this.#windowedSize();
    const settings: WindowSettings = {
      width: screen.width,
      height: screen.height,
      window_width,
      window_height,
      fullscreen: Boolean(game.fullscreen),
      scale: Number(game.scale ?? 0),
      scale_proportional: Boolean(game.scale_proportional),
      scale_integer: Boolean(game.scale_integer),
      smooth: scaleMethod === "smooth",
      title: String(game.window_text ?? "SGE"),
      icon: this.icon,
      cursor: mouse.visible && mouse.graphic === null,
      grab: Boolean(game.grab_input),
      relative: this.relative,
    };
    if (this.#device === null) this.#device = host.display.open(settings);
    else if (differ(settings, this.#settings!)) this.#device.configure(settings);
    this.#settings = settings;
    return this.#device;
  }

  /** The devices' events since the last call. */
  poll(): readonly DeviceEvent[] {
    const events = this.sync().poll();
    for (const event of events) {
      // The player can leave fullscreen without the game, as with Escape in a browser.
      if (event.type === "fullscreen") this.engine.game.fullscreen = event.fullscreen;
      if (event.type !== "resize") continue;
      this.#actual = [event.width, event.height];
      if (!this.engine.game.fullscreen) this.wanted = this.#actual;
    }
    return events;
  }

  /** Shows a frame. The window stretches it, after any whole passes of Scale2x, which is beyond a window. */
  present(screen: Surface): void {
    const device = this.sync();
    const factor = this.engine.scaleMethod === "scale2x" ? this.#scale2xFactor(screen) : 1;
    const picture = factor === 1 ? screen : resize(screen, factor * screen.width, factor * screen.height, "scale2x");
    device.present(pixelsOf(picture));
    if (picture !== screen) picture.discard();
  }

  close(): void {
    const device = this.#device;
    this.#device = null;
    device?.close();
  }

  /** A third pass would cost more than a frame, for steps too fine to see. */
  #scale2xFactor(screen: Surface): number {
    const { width, height } = fitViewport(this.#settings!, ...this.size);
    const zoom = Math.max(width / screen.width, height / screen.height);
    return zoom <= 1 ? 1 : zoom < 3 ? 2 : 4;
  }

  /** A fixed scale decides the size, which then stays if the scale becomes automatic. */
  #windowedSize(): readonly [number, number] {
    const { width, height } = this.engine.screen;
    const scale = notNegative(this.engine.game.scale ?? 0, "Game: scale");
    if (scale > 0) this.wanted = [Math.max(1, trunc(width * scale)), Math.max(1, trunc(height * scale))];
    return this.wanted ?? [width, height];
  }
}

function differ(a: WindowSettings, b: WindowSettings): boolean {
  for (const name in a) if (a[name as keyof WindowSettings] !== b[name as keyof WindowSettings]) return true;
  return false;
}
