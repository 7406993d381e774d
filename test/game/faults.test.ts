import fc from "fast-check";
import * as sge from "sge";
import { headless } from "sge/implementations/headless";
import { expect, test, vi } from "vitest";
import { colorAt, folder, playing, SEEDED, solid, using, wav } from "../support.js";

const { Game, Object: GameObject, Room } = sge.dsp;

test.each(["event_create", "event_step", "event_alarm", "event_key_press", "event_collision", "event_paused_step"])(
  "an error in %s closes the window and the sound device, and rejects start()",
  async (handler) => {
    const closed = [];
    const open = (settings) => ({ ...headless.display.open(settings), close: () => closed.push("window") });
    const output = { queued: 0, write() {}, close: () => closed.push("sound") };
    using({ display: { ...headless.display, open }, audio: { ...headless.audio, open: () => output } });
    const [game, error] = [new Game(8, 8), new Error("mine")];
    const sound = new sge.snd.Sound(folder({ "a.wav": wav([1, 2]) })("a.wav"));
    const faulty = Object.assign(new GameObject(0, 0), { alarms: { soon: 1 } });
    faulty[handler] = () => {
      sound.play();
      game.refresh();
      throw error;
    };
    game.event_step = () => handler === "event_paused_step" && game.pause();
    game.input_events.push(new sge.input.KeyPress("a"));
    game.start_room = new Room([faulty, new GameObject(0, 0)]);
    await expect(game.start()).rejects.toBe(error);
    expect(closed).toEqual(["sound", "window"]);
  },
);

test("a new Game starts clean", async () => {
  const first = await playing(() => [new GameObject(0, 0, { sprite: solid(9, 9, "red") })]);
  const music = new sge.snd.Music(folder({ "a.wav": wav([1, 2]) })("a.wav"));
  music.play({ loops: null });
  sge.keyboard.set_repeat(true);
  first.press("a");
  first.move(5, 5);
  await first.step();
  sge.game.project_dot(0, 0, "lime");
  await first.stop();
  const second = await playing();
  await second.step();
  expect([sge.keyboard.get_pressed("a"), sge.keyboard.get_repeat_enabled(), sge.mouse.get_x(), music.playing]).toEqual([
    false,
    false,
    0,
    false,
  ]);
  expect([colorAt(second.screenshot(), 0, 0), sge.game.current_room.objects.length]).toEqual(["black", 1]);
});

test("a game needs a room, and starts once at a time", async () => {
  await expect(new Game().start()).rejects.toThrow("start_room");
  await playing();
  await expect(sge.game.start()).rejects.toThrow("already running");
});

test("objects come and go, and rooms change, from inside any handler", async () => {
  const HANDLERS = "create destroy begin_step step end_step alarm collision key_press animation_end".split(" ");
  const plan = fc.array(
    fc.tuple(fc.constantFrom(...HANDLERS), fc.constantFrom("add", "self", "other", "room"), fc.nat(9)),
    { maxLength: 25 },
  );
  const property = fc.asyncProperty(plan, async (actions) => {
    const [waiting, steps, strays] = [[...actions], [], []];
    class Actor extends GameObject {
      constructor() {
        super(0, 0, { sprite: solid(4, 4, "red") });
        this.alarms.set("soon", 2);
      }
    }
    const rooms = [];
    const act = (actor, handler) => {
      const room = sge.game.current_room;
      if (handler === "begin_step") steps.push(actor);
      if (["begin_step", "end_step", "key_press"].includes(handler) && !room.objects.includes(actor))
        strays.push(handler);
      if (waiting[0]?.[0] !== handler) return;
      const [, action, number] = waiting.shift();
      if (action === "add") Actor.create();
      else if (action === "room") rooms[number % 2].start();
      else
        (action === "self" ? actor : room.objects.findLast((one, i) => one instanceof Actor && i <= number))?.destroy();
    };
    for (const handler of HANDLERS)
      Actor.prototype[`event_${handler}`] = function () {
        act(this, handler);
      };
    const run = await playing(() => [new Actor(), new Actor(), new Actor()]);
    rooms.push(sge.game.start_room, new Room([new Actor(), new Actor()]));
    for (let frame = 0; frame < 30; frame++) {
      const before = waiting.length;
      run.tap("a");
      await run.step();
      if (waiting.length === before) waiting.shift();
      const actors = sge.game.current_room.objects.filter((one) => one instanceof Actor);
      expect(sge.collision.rectangle(0, 0, 4, 4, Actor)).toEqual(actors);
      expect(colorAt(run.screenshot(), 0, 0)).toBe(actors.length > 0 ? "red" : "black");
      expect([new Set(steps).size, strays]).toEqual([steps.splice(0).length, []]);
    }
    await run.stop();
  });
  await fc.assert(property, { ...SEEDED, numRuns: 60 });
});

test("a subclass's fields reach the attributes of their names, and any other name is free", async () => {
  class Ghost extends GameObject {
    visible = false;
    xvelocity = 2;
    body = "mine";
    state = "mine";
    event_create = vi.fn();
  }
  let ghost;
  const run = await playing(() => [(ghost = new Ghost(0, 0, { sprite: solid(9, 9, "red") }))]);
  expect(ghost.event_create).not.toHaveBeenCalled();
  await run.step(2);
  expect([ghost.x, colorAt(run.screenshot(), 5, 5), ghost.body, ghost.state]).toEqual([4, "black", "mine", "mine"]);
  expect(ghost.event_create).toHaveBeenCalledOnce();
});
