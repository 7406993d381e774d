// Draws a frame: each view's layers, objects and projections by depth, and then the window's projections.
import { round, trunc } from "../../core/numbers.js";
import { wrongType } from "../../core/readers.js";
import { REPLACE } from "../../draw/blend-mode.js";
import { blit, fillBox } from "../../draw/blit.js";
import { pixel, type Color } from "../../draw/color.js";
import { BLACK } from "../../draw/pixel.js";
import { resize, type ScaleMethod } from "../../draw/scale.js";
import { Surface } from "../../draw/surface.js";
import type { Body } from "../scene/body.js";
import { BodyList, type Scene } from "../scene/scene.js";
import { STATE } from "../state.js";
import { Backdrop } from "./backdrop.js";
import { drawLayer, type DrawnLayer } from "./layers.js";
import { drawBody } from "./picture.js";
import { byDepth, type Projection, type Projections } from "./projections.js";
import { ViewState, type DrawnView } from "./view-state.js";

/** A room, as the renderer reads it. */
export interface DrawnRoom {
  readonly [STATE]: { readonly projections: Projections };
  readonly width: number;
  readonly height: number;
  readonly views: readonly DrawnView[];
  readonly background: { readonly layers: readonly DrawnLayer[]; readonly color: Color };
  readonly background_x: number;
  readonly background_y: number;
}

/** Where the two APIs draw differently. */
export interface DrawingRules {
  /** The pixel that a position falls in. */
  readonly snap: (position: number) => number;
  /** Whether layers are behind everything else, whatever their depth. */
  readonly layersBehind: boolean;
  /** The pixel of a view at which a layer's image begins, along one axis. `offset` is the room's `background_x` or `_y`. */
  readonly placeLayer: (position: number, origin: number, scrollRate: number, offset: number, view: number) => number;
}

/** What the renderer needs of the engine. */
export interface Drawn {
  readonly rules: DrawingRules;
  readonly scene: Scene;
  readonly scaleMethod: ScaleMethod;
  /** The mouse is left out of every view, since it is drawn on the window. */
  readonly mouse: Body;
  /** One for each view. They belong to the engine, so that rooms which are not running hold no pictures. */
  readonly backdrops: Backdrop[];
}

/** The pixel of a view at which a layer's left edge is. */
function layerX(layer: DrawnLayer, room: DrawnRoom, view: DrawnView, rules: DrawingRules): number {
  return rules.placeLayer(layer.x, layer[STATE].sprite.origin_x, layer.xscroll_rate, room.background_x, view.x);
}

/** The pixel of a view at which a layer's top edge is. */
function layerY(layer: DrawnLayer, room: DrawnRoom, view: DrawnView, rules: DrawingRules): number {
  return rules.placeLayer(layer.y, layer[STATE].sprite.origin_y, layer.yscroll_rate, room.background_y, view.y);
}

const inView = new BodyList();

/** Leaves in `inView` the bodies to draw, by depth and then in order. */
function findBodies(drawn: Drawn, view: DrawnView): void {
  drawn.scene.search(view.x - 1, view.y - 1, view.x + view.width + 1, view.y + view.height + 1, inView);
  drawn.scene.sort(inView);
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
  if (!sorted) (items.slice(0, count) as Body[]).sort(byDepth).forEach((body, i) => (items[i] = body));
}

/** At equal depth, layers come first, then objects, then projections. */
function drawView(target: Surface, drawn: Drawn, room: DrawnRoom, view: DrawnView, backdrop: Backdrop): void {
  const { rules, scaleMethod } = drawn;
  const { snap, layersBehind } = rules;
  const { x, y } = view;
  const layers = room.background.layers.toSorted(byDepth);
  const projections = room[STATE].projections.sorted();
  findBodies(drawn, view);
  let [layer, projection] = [0, 0];
  const farthest = Math.min(inView.length > 0 ? inView.items[0]!.z : Infinity, projections[0]?.z ?? Infinity);
  backdrop.begin(pixel(room.background.color, "color") | BLACK);
  for (; layer < layers.length && (layersBehind || layers[layer].z <= farthest); layer++)
    backdrop.add(layers[layer], layerX(layers[layer], room, view, rules), layerY(layers[layer], room, view, rules));
  backdrop.drawOn(target);
  // The pass after the last body draws what is in front of them all.
  for (let i = 0; i <= inView.length; i++) {
    const body = i < inView.length ? inView.items[i] : null;
    while (layer < layers.length || projection < projections.length) {
      const isLayer =
        layer < layers.length && (projection === projections.length || layers[layer].z <= projections[projection].z);
      if (body !== null && (isLayer ? layers[layer].z > body.z : projections[projection].z >= body.z)) break;
      if (isLayer) {
        const next = layers[layer++];
        drawLayer(target, next, layerX(next, room, view, rules), layerY(next, room, view, rules));
      } else drawProjection(target, projections[projection++], x, y, rules);
    }
    if (body !== null) drawBody(target, body, snap(body.measuredX - x), snap(body.measuredY - y), scaleMethod);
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

function fillsScreen(view: DrawnView, screen: Surface): boolean {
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
export function drawRoom(screen: Surface, drawn: Drawn, room: DrawnRoom | null): void {
  const views = room?.views ?? [];
  if (views.length === 0 || !fillsScreen(views[0], screen)) fillBox(screen, 0, 0, screen.width, screen.height, BLACK);
  if (room === null) return;
  for (const body of drawn.scene.selfResizing.list) body.invalidate();
  const { backdrops } = drawn;
  backdrops.length = Math.min(backdrops.length, views.length);
  for (let i = 0; i < views.length; i++) {
    const view = views[i];
    const backdrop = (backdrops[i] ??= new Backdrop());
    if (!(view?.[STATE] instanceof ViewState)) throw wrongType("Each of a room's views", "a View", view);
    view[STATE].moveInto(room);
    if (fillsScreen(view, screen)) {
      drawView(screen, drawn, room, view, backdrop);
      continue;
    }
    const state = view[STATE];
    const [width, height] = [Math.max(0, trunc(view.width)), Math.max(0, trunc(view.height))];
    if (state.surface?.width !== width || state.surface.height !== height) {
      state.surface?.discard();
      state.surface = new Surface(width, height);
    }
    drawView(state.surface, drawn, room, view, backdrop);
    const [wport, hport] = [Math.max(0, round(view.wport)), Math.max(0, round(view.hport))];
    const port =
      wport === width && hport === height ? state.surface : resize(state.surface, wport, hport, drawn.scaleMethod);
    blit(screen, port, trunc(view.xport), trunc(view.yport), REPLACE);
    if (port !== state.surface) port.discard();
  }
}
