// Draws a frame: each view's layers, objects and projections by depth, and then the window's projections.
import { round, trunc } from "../core/numbers.js";
import { ONTO_OPAQUE, REPLACE } from "../draw/blend-mode.js";
import { blit, fillBox } from "../draw/blit.js";
import { pixel } from "../draw/color.js";
import { BLACK } from "../draw/pixel.js";
import { resize, type ScaleMethod } from "../draw/scale.js";
import { Surface } from "../draw/surface.js";
import { DRAW } from "../sprite/graphic.js";
import type { BackgroundLayer } from "./background.js";
import type { BaseRoom } from "./base-room.js";
import type { Body } from "./body.js";
import { STATE } from "./current.js";
import { drawBody } from "./picture.js";
import type { Projection } from "./projections.js";
import { BodyList, type Scene } from "./scene.js";
import { adoptView, view as readView, type View } from "./view.js";

/** Where the two APIs draw differently. */
export interface DrawingRules {
  /** The pixel that a position falls in. */
  readonly snap: (position: number) => number;
  /** Whether layers are behind everything else, whatever their depth. */
  readonly layersBehind: boolean;
}

/** What the renderer needs of the engine. */
export interface Drawn {
  readonly rules: DrawingRules;
  readonly scene: Scene;
  readonly scaleMethod: ScaleMethod;
  /** It is drawn on the window instead. */
  readonly mouse: Body;
}

/** The first position and the limit of the copies of a layer along one axis, from the first that can show. */
function copies(start: number, size: number, backward: boolean, forward: boolean, limit: number): [number, number] {
  const hidden = Math.floor(-start / size);
  const first = start + size * (backward ? hidden : Math.max(0, hidden));
  return [first, forward ? limit : Math.min(limit, start + 1)];
}

function drawLayer(target: Surface, layer: BackgroundLayer, room: BaseRoom, view: View, { snap }: DrawingRules): void {
  const { sprite, frame } = layer[STATE];
  const [width, height] = [Math.max(1, sprite.width), Math.max(1, sprite.height)];
  const x = snap(room.background_x + layer.x - view.x * layer.xscroll_rate - sprite.origin_x);
  const y = snap(room.background_y + layer.y - view.y * layer.yscroll_rate - sprite.origin_y);
  const [left, right] = copies(x, width, layer.repeat_left, layer.repeat_right, target.width);
  const [top, bottom] = copies(y, height, layer.repeat_up, layer.repeat_down, target.height);
  for (let row = top; row < bottom; row += height) {
    for (let column = left; column < right; column += width)
      sprite[DRAW](target, frame, Math.floor(column), Math.floor(row), ONTO_OPAQUE);
  }
}

const inView = new BodyList();

/** Leaves in `inView` the bodies to draw, by depth and then in order. */
function findBodies(drawn: Drawn, view: View): void {
  drawn.scene.search(view.x - 1, view.y - 1, view.x + view.width + 1, view.y + view.height + 1, inView);
  const { items, length } = inView;
  let count = 0;
  let sorted = true;
  for (let i = 0; i < length; i++) {
    const body = items[i]!;
    items[i] = null;
    if (!body.visible || body.graphic === null || body === drawn.mouse) continue;
    sorted &&= count === 0 || items[count - 1]!.z <= body.z;
    items[count++] = body;
  }
  inView.length = count;
  if (!sorted) (items.slice(0, count) as Body[]).sort((a, b) => a.z - b.z).forEach((body, i) => (items[i] = body));
}

/** At equal depth, layers come first, then objects, then projections. */
function drawView(target: Surface, drawn: Drawn, room: BaseRoom, view: View): void {
  const { rules, scaleMethod } = drawn;
  const { snap } = rules;
  const { x, y } = view;
  const layers = room.background.layers.toSorted((a, b) => a.z - b.z);
  const projections = room[STATE].projections.sorted();
  fillBox(target, 0, 0, target.width, target.height, pixel(room.background.color, "color") | BLACK);
  findBodies(drawn, view);
  for (let layer = 0, body = 0, projection = 0; ;) {
    const layerZ = layer === layers.length ? Infinity : rules.layersBehind ? -Infinity : layers[layer].z;
    const projectionZ = projection === projections.length ? Infinity : projections[projection].z;
    for (let next; body < inView.length && (next = inView.items[body]!).z < layerZ && next.z <= projectionZ; body++) {
      drawBody(target, next, snap(next.measuredX - x), snap(next.measuredY - y), scaleMethod);
    }
    if (layer < layers.length && !(layerZ > projectionZ)) drawLayer(target, layers[layer++], room, view, rules);
    else if (projection < projections.length) drawProjection(target, projections[projection++], x, y, rules);
    else break;
  }
  inView.clear();
}

/** Draws a projection as a view at (x, y) sees it. */
export function drawProjection(
  target: Surface,
  projection: Projection,
  x: number,
  y: number,
  { snap }: DrawingRules,
): void {
  projection.drawing.drawOn(target, snap(projection.x - x), snap(projection.y - y));
}

function fillsScreen(view: View, screen: Surface): boolean {
  const { width, height } = screen;
  return (
    view.xport === 0 &&
    view.yport === 0 &&
    view.width === width &&
    view.wport === width &&
    view.height === height &&
    view.hport === height
  );
}

/** Draws the views of the running room. What no port covers is black. */
export function drawRoom(screen: Surface, drawn: Drawn, room: BaseRoom | null): void {
  const views = room?.views ?? [];
  if (views.length === 0 || !fillsScreen(views[0], screen)) fillBox(screen, 0, 0, screen.width, screen.height, BLACK);
  if (room === null) return;
  for (const body of drawn.scene.restless.list) body.invalidate();
  for (const view of views) {
    adoptView(readView(view, "Each of a room's views"), room);
    if (fillsScreen(view, screen)) {
      drawView(screen, drawn, room, view);
      continue;
    }
    const state = view[STATE];
    const [width, height] = [Math.max(0, trunc(view.width)), Math.max(0, trunc(view.height))];
    if (state.surface?.width !== width || state.surface.height !== height) {
      state.surface?.discard();
      state.surface = new Surface(width, height);
    }
    drawView(state.surface, drawn, room, view);
    const [wport, hport] = [Math.max(0, round(view.wport)), Math.max(0, round(view.hport))];
    const port =
      wport === width && hport === height ? state.surface : resize(state.surface, wport, hport, drawn.scaleMethod);
    blit(screen, port, trunc(view.xport), trunc(view.yport), REPLACE);
    if (port !== state.surface) port.discard();
  }
}
