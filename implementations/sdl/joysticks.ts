import type { DeviceEvent, JoystickInfo } from "../../sge/core/devices.js";
import type { Sdl, SdlEvent, SdlJoystick } from "./bindings.js";

function translate(joystick: number, type: string, event: SdlEvent): DeviceEvent | null {
  // @kmamal/sdl measures an axis from where it was when it was opened, and gives NaN for a pedal that is back at its top.
  if (type === "axisMotion")
    return { type: "joystick_axis", joystick, axis: event.axis, value: Number(event.value) || 0 };
  if (type === "ballMotion") return { type: "joystick_ball", joystick, ball: event.ball, x: event.x, y: event.y };
  if (type === "buttonDown" || type === "buttonUp")
    return { type: type === "buttonDown" ? "joystick_press" : "joystick_release", joystick, button: event.button };
  if (type !== "hatMotion") return null;
  const has = (side: string): number => +String(event.value).includes(side);
  return { type: "joystick_hat", joystick, hat: event.hat, x: has("right") - has("left"), y: has("down") - has("up") };
}

/** The joysticks. They are kept open only while a window is, because an open one keeps the process alive. */
export class Joysticks {
  #open: SdlJoystick[] = [];
  #events: DeviceEvent[] | null = null;
  #known = "";

  constructor(private readonly sdl: Sdl) {}

  /** Opens those that are plugged in now, and describes them. */
  scan(): JoystickInfo[] {
    this.#closeAll();
    this.#known = JSON.stringify(this.sdl.joystick.devices);
    this.#open = this.sdl.joystick.devices.flatMap((device) => {
      try {
        return [this.sdl.joystick.openDevice(device)];
      } catch {
        // It was unplugged just now, or is another user's.
        return [];
      }
    });
    const found = this.#open.map((stick, id) => {
      stick.on("*", (type, event) => {
        const translated = translate(id, type, event);
        if (translated !== null) this.#events?.push(translated);
      });
      return {
        name: stick.device.name ?? "Joystick",
        axes: stick.axes.length,
        hats: stick.hats.length,
        trackballs: stick.balls.length,
        buttons: stick.buttons.length,
      };
    });
    if (this.#events === null) this.#closeAll();
    return found;
  }

  /** The events since the last call. The first call starts listening. */
  poll(): DeviceEvent[] {
    const events = this.#events ?? [];
    const stale = this.#events === null || this.#known !== JSON.stringify(this.sdl.joystick.devices);
    this.#events = [];
    if (stale) events.push({ type: "joysticks", joysticks: this.scan() });
    return events;
  }

  /** Stops listening. */
  close(): void {
    this.#events = null;
    this.#closeAll();
  }

  #closeAll(): void {
    for (const stick of this.#open.splice(0)) if (!stick.closed) stick.close();
  }
}
