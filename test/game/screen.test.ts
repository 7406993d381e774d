import * as sge from "sge";
import { headless } from "sge/implementations/headless";
import { expect, test } from "vitest";
import { fitViewport } from "../../sge/core/viewport.js";
import { bytesOf, colorAt, folder, playing, solid, started, using } from "../support.js";

const { Background, Font, Sprite } = sge.gfx;
const filled = (color) => ({ background: new Background([], color) });

test.each([
  {},
  { halign: "center", valign: "middle", outline: "red", outline_thickness: 2 },
  { halign: "right", valign: "bottom", width: 26, anti_alias: false, color: "#ff08" },
])("projected text is the sprite that from_text makes, with %j", async (options) => {
  const run = await playing(undefined, { width: 99, ...filled("navy") });
  await run.step();
  const [{ game }, font] = [sge, new Font({ size: 11 })];
  game.current_room.views[0].x = 7;
  const shots = [];
  for (const project of [
    () => game.project_sprite(Sprite.from_text(font, "Hi there", options), 0, 30, 28),
    () => game.project_text(font, "Hi there", 30, 28, options),
    () => game.current_room.project_text(font, "Hi there", 37, 28, 0, options),
    () => {},
  ]) {
    project();
    await run.step();
    shots.push(run.screenshot().get_rgba());
  }
  // An outline under smooth text is blended twice on the way through a sprite, and once here.
  const distance = (shot) => Math.max(...shot.map((level, i) => Math.abs(level - shots[0][i])));
  expect(shots.slice(1).map((shot) => distance(shot) <= 1)).toEqual([true, true, false]);
});

async function halfway(transition, options, seed) {
  const game = new sge.dsp.Game(64, 48, { fps: 100 });
  game.start_room = new sge.dsp.Room([], filled("red"));
  const run = await started(game, { seed });
  await run.step();
  new sge.dsp.Room([], filled("blue")).start(transition, { transition_time: 200, ...options });
  await run.step(10);
  const shot = run.screenshot();
  await run.step(10);
  expect(bytesOf(run.screenshot())).toBe(bytesOf(solid(64, 48, "blue")));
  await run.stop();
  return shot;
}

test("wipe_matrix has erased half its cells half-way, chosen by the seed", async () => {
  const shots = [];
  for (const seed of [1, 1, 2]) shots.push(await halfway("wipe_matrix", { transition_arg: [8, 4] }, seed));
  const pixels = shots[0].get_pixels().map((column) => column.map(String));
  expect(pixels.flat().filter((color) => color === "blue").length).toBe(32 * 48);
  expect(pixels.every((column, x) => column.every((color, y) => color === pixels[x & ~7][y & ~3]))).toBe(true);
  expect(shots.map((shot) => bytesOf(shot) === bytesOf(shots[0]))).toEqual([true, true, false]);
});

// As in Python, each of the ten frames takes off a rounded 13 of 255.
test("dissolve is half-way between the rooms, and an unknown transition is none", async () => {
  expect([colorAt(await halfway("dissolve"), 9, 9), colorAt(await halfway("spin"), 9, 9)]).toEqual(["#7d0082", "blue"]);
});

test("a screenshot is the game's size whatever the window's, in both APIs, whole or in part", async () => {
  const run = await playing(() => [new sge.dsp.Object(60, 40, { sprite: solid(9, 9, "red") })], {}, { scale: 3 });
  await run.step();
  for (const kind of [Sprite, sge.Sprite]) {
    expect(kind.from_screenshot().size).toEqual([64, 48]);
    expect(bytesOf(kind.from_screenshot(60, 40))).toBe(bytesOf(solid(4, 8, "red")));
    expect(kind.from_screenshot({ x: 1, width: 2, height: 3 })).toBeInstanceOf(kind);
  }
});

test("each changed setting reaches the window once", async () => {
  const [changes, events, pictures] = [[], [], []];
  let last;
  const open = (first) => {
    last = first;
    return {
      ...headless.display.open(first),
      poll: () => events.splice(0),
      present: ({ width }) => pictures.push(width),
      configure(settings) {
        const changed = Object.entries(settings).filter(([name, value]) => value !== last[name]);
        changes.push(changed.map(([name, value]) => `${name} ${value?.width ?? value}`).join());
        last = settings;
      },
    };
  };
  using({
    display: {
      ...headless.display,
      open,
      fullscreen_modes: () => [
        [80, 60],
        [800, 600],
      ],
    },
  });
  const game = new sge.dsp.Game(64, 48);
  const plan = [
    () => (game.window_text = "Mine"),
    () => (game.window_icon = folder({ "icon.png": solid(5, 5, "red") })("icon.png")),
    () => (game.fullscreen = true),
    () => (game.fullscreen = game.mouse.visible = false),
    () => (game.grab_input = true),
    () => (game.window_size = [100, 90]),
    () => events.push({ type: "resize", width: 110, height: 90 }),
    () => expect(game.window_width).toBe(110),
    () => Object.assign(game, { scale: 2, scale_method: "scale2x" }),
    () => Object.assign(game, { width: 32, scale_method: "smooth" }),
    () => game.end(),
  ];
  game.event_step = () => plan.shift()();
  game.start_room = new sge.dsp.Room();
  await game.start();
  expect(changes).toEqual([
    "title Mine",
    "icon 5",
    "fullscreen true",
    "fullscreen false,cursor false",
    "grab true,relative true",
    "window_width 100,window_height 90",
    "window_width 110",
    "window_width 128,window_height 96,scale 2",
    "width 32,window_width 64,smooth true",
  ]);
  expect(pictures.slice(-4, -1)).toEqual([64, 128, 32]);
  expect([sge.dsp.list_fullscreen_modes()[0], sge.dsp.fullscreen_mode_ok(801, 600)]).toEqual([[800, 600], false]);
  expect(() => (game.window_icon = "gone.png")).toThrow("gone.png");
});

test.each([
  [{}, [25, 0, 250, 125]],
  [{ scale_proportional: false }, [0, 0, 300, 125]],
  [{ scale_integer: true }, [50, 12, 200, 100]],
  [{ scale: 1 }, [100, 38, 100, 50]],
  [{ scale: 9 }, [25, 0, 250, 125]],
])("with %j, 100×50 shows in a window of 300×125 at %j", (settings, box) => {
  const viewport = fitViewport({ width: 100, height: 50, scale: 0, scale_proportional: true, ...settings }, 300, 125);
  expect(Object.values(viewport)).toEqual(box);
});

test("a room a billion pixels wide draws what is on screen", async () => {
  const layer = new sge.gfx.BackgroundLayer(solid(3, 3, "teal"), 0, 0, { repeat_right: true });
  const far = () => [new sge.dsp.Object(1e9 - 5, 9, { sprite: solid(2, 2, "red") })];
  const run = await playing(far, { width: 1e9, height: 1e9, background: new Background([layer], "black") });
  sge.game.start_room.views[0].x = 2e9;
  await run.step();
  expect(
    [
      [63, 2],
      [59, 9],
      [58, 9],
    ].map((point) => colorAt(run.screenshot(), ...point)),
  ).toEqual(["teal", "red", "black"]);
});

test("a TileGrid's copy has its attributes, and tiles of its own", () => {
  const options = { render_method: "hexagonal", section_length: 2, tile_width: 6, meta: 2, origin_x: 1, bbox_width: 3 };
  const grid = new sge.gfx.TileGrid([solid(6, 16, "red"), null], options);
  const copy = grid.copy();
  grid.tiles[0] = null;
  expect(copy).toMatchObject(options);
  expect(colorAt(copy.render(), 0, 0)).toBe("red");
});
