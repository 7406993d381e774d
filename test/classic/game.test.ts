import * as sge from "sge";
import { expect, onTestFinished, test } from "vitest";
import { listening } from "../audio/speaker.js";
import { folder, solid, started, wav } from "../support.js";

const { Background, BackgroundLayer, Game, Room, Sprite, StellarClass } = sge;

// This has to come first: there is no Game yet.
test("a Room needs a Game, of its own API", () => {
  expect(() => new Room()).toThrow("A Room needs a Game: make one first.");
  new sge.dsp.Game();
  expect(() => new Room()).toThrow("needs an sge.Game");
  new Game();
  expect(() => new sge.dsp.Room()).toThrow("use sge.Room");
});

test("a game needs a room", () => expect(new Game().start()).rejects.toThrow("Make a Room"));

test.each([
  ["sprites", () => new StellarClass(0, 0, { sprite: "hreo" })],
  ["sprites", () => new BackgroundLayer("hreo", 0, 0, 0)],
  ["fonts", () => new Sprite().draw_text("hreo", "Hi", 0, 0)],
  ["objects", () => new Room(["hreo"])],
  ["background layers", () => new Background(["hreo"], "red")],
  ["backgrounds", () => new Room([], { background: "hreo" })],
])("an unknown id among the %s is named, with those that there are", (table, use) => {
  new Game();
  new Background([new BackgroundLayer(new Sprite(null, "hero"), 0, 0, 0)], "red", "hero");
  new sge.Font({ ID: "hero" });
  new StellarClass(0, 0, 0, "hero");
  expect(use).toThrow(new RegExp(`none of the ${table} has the id "hreo".*hero`));
});

test("sounds and music come from their directories, with volumes out of 100", async () => {
  const inside = folder({ "s/beep.wav": wav([1000], 1000), "m/beep.wav": wav([0, 2000], 1000) });
  for (const [directories, name] of [
    [sge.sound_directories, "s"],
    [sge.music_directories, "m"],
  ]) {
    directories.push(inside(name));
    onTestFinished(() => void directories.pop());
  }
  const { run, side } = await listening();
  const [sound, music] = [new sge.Sound("beep.wav", null, 50), new sge.Music("beep.wav", { volume: 10 })];
  sound.play({ volume: 50 });
  music.play();
  await run.step();
  expect([side(0), sound.id, music.id]).toEqual([[250, 200], "beep", "beep"]);
  expect(() => new sge.Sound("gone.wav")).toThrow(/no file "gone.wav" in .*data\/sounds/);
});

test("the mouse has a velocity and collides by sides, and the wheel is buttons", async () => {
  const game = new Game(64, 48);
  const calls = [];
  for (const name of ["mouse_collision_right", "mouse_button_press"])
    game[`event_${name}`] = (what) => calls.push(what.id ?? what);
  new Room([new StellarClass(40, 0, 0, "wall", solid(9, 9, "red"))]);
  const run = await started(game);
  for (let x = 2; x <= 40; x += 2) {
    run.move(x, 3);
    await run.step();
  }
  run.send({ type: "mouse_wheel", x: 0, y: -1 });
  expect([game.mouse.x, game.mouse.xvelocity, game.mouse.yvelocity]).toEqual([40, 2, 0]);
  await run.step();
  expect(calls).toEqual(["wall", "wheel_up"]);
});

test("the functions of the keyboard, the mouse and joysticks, and joystick handlers of both versions", async () => {
  const game = new Game(64, 48);
  const calls = [];
  game.event_joystick_hat_move = (name, id, hat, x, y) => calls.push([name, id, hat, x, y]);
  new Room().event_joystick_hat_move = (id, hat, x, y) => calls.push([id, hat, x, y]);
  const run = await started(game);
  run.press("space");
  run.send({ type: "mouse_press", button: "middle" });
  run.send({ type: "joysticks", joysticks: [{ name: "Pad", axes: 2, hats: 1, trackballs: 0, buttons: 4 }] });
  run.send({ type: "joystick_hat", joystick: 0, hat: 0, x: -1, y: 1 });
  await run.step();
  expect(calls).toEqual([
    ["Pad", 0, 0, -1, 1],
    [0, 0, -1, 1],
  ]);
  expect([
    sge.get_key_pressed("space"),
    sge.get_mouse_button_pressed("middle"),
    sge.get_joystick_hat("Pad", 0),
    sge.get_joystick_axes(0),
  ]).toEqual([true, true, [-1, 1], 2]);
});

test("StellarClass takes 0.6.0's order of arguments, and has its collides", async () => {
  const game = new Game();
  const start = [0, 0, 0, null, null, true, true, true, 0, 0, 4, 4];
  const objects = [new StellarClass(...start, true, false, 2, 3), new StellarClass(...start, false, true, false, 2, 3)];
  for (const object of objects)
    expect(object).toMatchObject({ collision_ellipse: true, regulate_origin: false, xvelocity: 2, yvelocity: 3 });
  new Room(objects);
  await (await started(game)).step();
  expect([objects[0].collides(objects[1].id), objects[0].collides(StellarClass, 99, 0)]).toEqual([true, false]);
});
