import * as sge from "sge";
import { expect, test } from "vitest";
import { seededRandom } from "../../implementations/replay/random.js";
import { bytesOf, noise, playing, solid } from "../support.js";

const { Background, BackgroundLayer, Color, Sprite, TileGrid } = sge.gfx;

/** What a room of layers without scrolling must show, drawn afresh. */
function afresh({ background: { color, layers } }) {
  const picture = solid(64, 48, color);
  for (const layer of layers.toSorted((a, b) => a.z - b.z)) {
    const copies = layer.repeat_right ? [0, 1, 2, 3] : [0];
    for (const copy of copies) picture.draw_sprite(layer.sprite, 0, layer.x + copy * layer.sprite.width, layer.y);
  }
  return picture;
}

test("layers that stand still for a while show every change at once", async () => {
  const random = seededRandom(8);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const grid = new TileGrid([noise(16, 16, 9), null], { section_length: 2 });
  const sprites = [noise(30, 40, 1), noise(40, 30, 2), noise(20, 20, 3)];
  const all = [...sprites, grid].map((sprite, z) => new BackgroundLayer(sprite, z, z, z));
  const run = await playing(undefined, { background: new Background([...all], "navy") });
  const room = sge.game.start_room;
  const changes = [
    () => pick(all).x++,
    () => pick(all).y++,
    () => (pick(all).z = random()),
    () => (pick(all).repeat_right = random() < 0.5),
    () => (pick(all.slice(0, 3)).sprite = pick(sprites)),
    () => pick(sprites).draw_dot(19 * random(), 19 * random(), "red"),
    () => pick(sprites).mirror(),
    () => (pick(sprites).transparent = random() < 0.7),
    () => grid.tiles.reverse(),
    () => (room.background.color = new Color(pick(["red", "navy"]))),
    () => (room.background.layers = all.filter(() => random() < 0.8)),
  ];
  for (let round = 0; round < 150; round++) {
    await run.step(pick([1, 2, 25]));
    pick(changes)();
    await run.step();
    expect(bytesOf(run.screenshot()), `round ${round}`).toBe(bytesOf(afresh(room)));
  }
});

test("an object or a projection behind a steady layer stays behind it", async () => {
  const layers = [
    new BackgroundLayer(solid(64, 48, "navy"), 0, 0, 0),
    new BackgroundLayer(solid(2, 9, "red"), 0, 0, 5),
  ];
  const run = await playing(undefined, { background: new Background(layers, "black") });
  await run.step(30);
  const row = (y) => [1, 2].map((x) => String(run.screenshot().get_pixel(x, y)));
  sge.game.current_room.project_sprite(solid(4, 1, "white"), 0, 0, 0, 1);
  await run.step();
  expect(row(0)).toEqual(["red", "white"]);
  sge.dsp.Object.create(0, 3, { z: 1, sprite: Sprite.from_rgba(4, 1, Array(16).fill(255)) });
  await run.step();
  expect([row(0), row(3)]).toEqual([["red", "navy"], ["red", "white"]]); // prettier-ignore
});
