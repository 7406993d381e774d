// What keys and joysticks mean.
import { settings, type Action } from "./settings.js";

/** Those of some actions that a key stands for. They are all found first, as a handler may change the keys. */
export function actionsOfKey<Some extends Action>(key: string, actions: readonly Some[]): Some[] {
  return actions.filter((action) => [...settings[`${action}_keys`]].includes(key));
}

/** Those of some actions that a joystick's control stands for. */
export function actionsOfControl<Some extends Action>(
  control: readonly [number, string, number],
  actions: readonly Some[],
): Some[] {
  return actions.filter((action) =>
    [...settings[`${action}_joystick_events`]].some((bound) => control.every((part, i) => part === bound[i])),
  );
}

const lastValues = new WeakMap<object, Map<string, number>>();

/** Whether a control has crossed the threshold, up or down, since a listener last heard of it. */
export function crossing(
  listener: object,
  control: readonly [number, string, number],
  value: number | boolean,
): "press" | "release" | null {
  const values = lastValues.get(listener) ?? new Map<string, number>();
  const wasPressed = (values.get(control.join()) ?? 0) >= settings.joystick_threshold;
  const isPressed = Number(value) >= settings.joystick_threshold;
  lastValues.set(listener, values.set(control.join(), Number(value)));
  return isPressed === wasPressed ? null : isPressed ? "press" : "release";
}
