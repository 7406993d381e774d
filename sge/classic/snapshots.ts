// What a reset puts back. As in SGE 0.9.1, velocities, alarms and a subclass's own attributes are not among it.
import type { AnyRoom } from "../game/api/any-room.js";
import type { Actor } from "../game/scene/body.js";
import { tableOf } from "./tables.js";

const OF_OBJECTS = [
  "z",
  "sprite",
  "visible",
  "detects_collisions",
  "bbox_x",
  "bbox_y",
  "bbox_width",
  "bbox_height",
  "collision_ellipse",
  "collision_precise",
];

function remember(target: object, names: readonly string[]): () => void {
  const values = names.map((name): unknown => Reflect.get(target, name));
  return () => names.forEach((name, i) => Reflect.set(target, name, values[i]));
}

/** Returns what puts an object back as it is now, with its id if it has been destroyed since. */
export function rememberObject(object: Actor): () => void {
  const restore = remember(object, Reflect.get(object, "id") === "mouse" ? OF_OBJECTS : ["x", "y", ...OF_OBJECTS]);
  const table = tableOf("objects");
  const id = Reflect.get(object, "id") as string | number | undefined;
  return () => {
    restore();
    if (id !== undefined && !table.has(id)) table.set(id, object);
  };
}

/** Returns what puts a room and its views back as they are now, and then does the same for its objects. */
export function rememberRoom(room: AnyRoom, objects: readonly (() => void)[]): () => void {
  const views = [...room.views];
  const restores = [
    remember(room, ["width", "height", "background", "background_x", "background_y"]),
    ...views.map((view) => remember(view, ["width", "height", "x", "y", "xport", "yport"])),
    ...objects,
  ];
  return () => {
    room.views = [...views];
    for (const restore of restores) restore();
  };
}
