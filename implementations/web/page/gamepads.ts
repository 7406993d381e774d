import type { DeviceEvent } from "../../../sge/core/devices.js";

/** In the standard mapping, the buttons of the direction pad, which games know as a hat. */
const [UP, DOWN, LEFT, RIGHT] = [12, 13, 14, 15];

interface Reading {
  readonly axes: readonly number[];
  readonly buttons: readonly boolean[];
  readonly hat: readonly [number, number];
}

function read({ axes, buttons, mapping }: Gamepad): Reading {
  const down = buttons.map((button) => button.pressed);
  const side = (index: number): number => +(mapping === "standard" && down[index] === true);
  return { axes: [...axes], buttons: down, hat: [side(RIGHT) - side(LEFT), side(DOWN) - side(UP)] };
}

/** Returns a function to call in each frame, which sends what has changed. Gamepads have no events of their own. */
export function watchGamepads(send: (event: DeviceEvent) => void): () => void {
  let known = "[]";
  let before: Reading[] = [];
  return () => {
    const pads = navigator.getGamepads?.().filter((pad) => pad !== null) ?? [];
    const joysticks = pads.map(({ id, axes, buttons, mapping }) => ({
      name: id,
      axes: axes.length,
      hats: +(mapping === "standard"),
      trackballs: 0,
      buttons: buttons.length,
    }));
    if (JSON.stringify(joysticks) !== known) send({ type: "joysticks", joysticks });
    known = JSON.stringify(joysticks);
    before = pads.map(read).map((now, joystick) => {
      const old = before[joystick] ?? { axes: [], buttons: [], hat: [0, 0] };
      now.axes.forEach(
        (value, axis) => value !== (old.axes[axis] ?? 0) && send({ type: "joystick_axis", joystick, axis, value }),
      );
      now.buttons.forEach(
        (down, button) =>
          down !== (old.buttons[button] ?? false) &&
          send({ type: down ? "joystick_press" : "joystick_release", joystick, button }),
      );
      if (String(now.hat) !== String(old.hat))
        send({ type: "joystick_hat", joystick, hat: 0, x: now.hat[0], y: now.hat[1] });
      return now;
    });
  };
}
