import * as sge from "sge";
import "sge/testing/vitest";
import * as gui from "sge/xsge/gui";
import { describe, expect, onTestFinished, test } from "vitest";
import { colorAt, root, solid, started } from "../support.js";

/** A running game with a handler, and a shown window whose inside is 200×100 at (40, 60). */
async function desktop(gameOptions = {}, [width, height] = [320, 240]) {
  const game = new sge.dsp.Game(width, height, gameOptions);
  gui.init();
  const handler = new gui.Handler();
  game.start_room = new sge.dsp.Room([handler], { background: new sge.gfx.Background([], "#1d2b45") });
  const run = await started(game);
  const window = new gui.Window(handler, 40, 60, 200, 100, { title: "Window" });
  window.show();
  await run.step();

  /** Gives each event a frame of its own. */
  const play = async (...events) => {
    for (const event of events) {
      run.send(event);
      await run.step();
    }
  };
  /** Types chords such as "ctrl+shift+left". */
  const keys = async (...chords) => {
    for (const chord of chords) {
      const names = chord.split("+").map((name) => (/^(ctrl|shift|alt)$/.test(name) ? `${name}_left` : name));
      for (const name of names) run.press(name);
      await run.step();
      for (const name of names) run.release(name);
      await run.step();
    }
  };
  return { game, run, handler, window, play, keys };
}

const to = (x, y) => ({ type: "mouse_move", x, y });
const down = (button = "left") => ({ type: "mouse_press", button });
const up = (button = "left") => ({ type: "mouse_release", button });

describe("the mouse", () => {
  test("drags a window by its title bar until the button comes up", async () => {
    const { window, play } = await desktop();
    await play(to(100, 50), down(), to(130, 90));
    expect([window.x, window.y]).toEqual([70, 100]);
    await play(up(), to(10, 10));
    expect([window.x, window.y]).toEqual([70, 100]);
  });

  test("drags no window by its inside, with the right button, or without a border", async () => {
    const { window, play } = await desktop();
    await play(to(100, 100), down(), to(120, 120), up(), to(100, 50), down("right"), to(120, 70), up("right"));
    window.border = false;
    await play(to(100, 50), down(), to(120, 70), up());
    expect([window.x, window.y]).toEqual([40, 60]);
  });

  test("cannot drag a window off the screen", async () => {
    const { window, play } = await desktop();
    const { window_border_left_sprite: left, window_border_top_sprite: top } = gui.variables;
    const { window_border_right_sprite: right, window_border_bottom_sprite: bottom } = gui.variables;
    await play(to(100, 50), down(), to(0, 0));
    expect([window.x, window.y]).toEqual([left.width, top.height]);
    await play(to(319, 239));
    expect([window.x, window.y]).toEqual([120 - right.width, 140 - bottom.height]);
  });

  test("raises the window that it clicks, and lowers it with the middle button", async () => {
    const { handler, window, play } = await desktop();
    const other = new gui.Window(handler, 150, 100, 100, 100);
    other.show();
    await play(to(160, 120));
    expect(handler.get_mouse_focused_window()).toBe(other);
    await play(to(60, 120), down(), up());
    expect([handler.windows.indexOf(window), handler.keyboard_focused_window === window]).toEqual([1, true]);
    await play(to(60, 50), down("middle"), up("middle"));
    expect(handler.windows.indexOf(window)).toBe(0);
  });

  test("lights a button up, and presses it only if it goes down and comes up on it", async () => {
    const { window, play } = await desktop();
    const button = new gui.Button(window, 10, 10, 0, "Go", { width: 60 });
    let presses = 0;
    button.event_press = () => presses++;
    const looks = [];
    for (const event of [to(0, 0), to(60, 80), down(), to(200, 140), up(), down(), to(60, 80), up()]) {
      await play(event);
      looks.push(["normal", "selected", "pressed"].find((look) => button.sprite === button[`sprite_${look}`]));
    }
    expect(looks.join(" ")).toBe("normal selected pressed normal normal normal selected selected");
    expect(presses).toBe(0);
    await play(down(), up());
    expect(presses).toBe(1);
  });
});

describe("a text box", () => {
  async function editing(text, options = {}) {
    const scene = await desktop();
    const box = new gui.TextBox(scene.window, 10, 10, 0, { width: 180, text, ...options });
    scene.window.keyboard_focused_widget = box;
    /** The x on the screen just before the gap that follows some text. */
    const after = (start) => 49 + gui.textbox_left_sprite.width + gui.textbox_font.get_width(start);
    return { ...scene, box, after };
  }

  test.each([
    ["end shift+left shift+left x", "one two thrx"],
    ["home shift+right shift+right shift+left delete", "ne two three"],
    ["home right shift+end x", "ox"],
    ["end left shift+home backspace", "e"],
    ["home ctrl+right x", "onex two three"],
    ["end ctrl+left x", "one twox three"],
    ["home ctrl+shift+right ctrl+shift+right backspace", " three"],
    ["ctrl+a x", "x"],
    ["ctrl+a left x", "xone two three"],
    ["ctrl+a right x", "one two threex"],
    ["home ctrl+shift+right ctrl+x end ctrl+v", " two threeone"],
    ["ctrl+a ctrl+c end ctrl+v", "one two threeone two three"],
    ["home backspace end delete ctrl+q", "one two three"],
  ])("after %s holds %j", async (chords, expected) => {
    const { box, keys } = await editing("one two three");
    await keys(...chords.split(" "));
    expect(box.text).toBe(expected);
  });

  test("takes what AltGr types, which Windows reports as Ctrl with Alt", async () => {
    const { box, run } = await editing("");
    run.press("ctrl_left");
    run.press("alt_right");
    run.tap("q", "@");
    await run.step();
    expect(box.text).toBe("@");
  });

  test.each([
    ["forward", "one ", "one two"],
    ["backward", "one two", "one "],
  ])("selects by a drag %s, and shows it", async (_, from, until) => {
    const { box, run, play, keys, after } = await editing("one two three");
    const isHighlighted = (start) => colorAt(run.screenshot(), after(start) + 2, 77) === "blue";
    await play(to(after(from), 82), down(), to(after(until), 150));
    expect(["on", "one t", "one two t"].map(isHighlighted)).toEqual([false, true, false]);
    await play(up(), to(after("o"), 82));
    await keys("2");
    expect(box.text).toBe("one 2 three");
  });

  test("puts the cursor where it is clicked", async () => {
    const { box, play, keys, after } = await editing("one two three");
    await keys("ctrl+a");
    await play(to(after("one t"), 82), down(), up());
    await keys("x");
    expect(box.text).toBe("one txwo three");
  });

  test("keeps to its limit, counts whole characters, and reports each change once", async () => {
    const { box, keys } = await editing("a😀", { text_limit: 3 });
    const changes = [];
    box.event_change_text = () => changes.push(box.text);
    await keys("end", "b", "c", "left", "backspace", "ctrl+a", "ctrl+c", "end", "ctrl+v");
    expect(changes).toEqual(["a😀b", "ab"]);
  });

  test("scrolls a long text, so that a click at its right end finds the last letters", async () => {
    const { box, play, keys } = await editing(`${"m".repeat(40)}end`);
    await keys("end");
    await play(to(229, 82), down(), to(229 - gui.textbox_font.get_width("mend"), 82), up());
    await keys("backspace");
    expect(box.text).toBe("m".repeat(40));
  });
});

describe("a joystick", () => {
  const PAD = { type: "joysticks", joysticks: [{ name: "Pad", axes: 2, hats: 1, trackballs: 0, buttons: 12 }] };
  const tilt = (value) => ({ type: "joystick_axis", joystick: 0, axis: 1, value });
  const hat = (y) => ({ type: "joystick_hat", joystick: 0, hat: 0, x: 0, y });
  const tap = (button) => ["press", "release"].map((change) => ({ type: `joystick_${change}`, joystick: 0, button }));

  test("presses once for each time that its stick passes the threshold, and by its hat", async () => {
    const { window, play } = await desktop();
    const heard = [];
    for (const name of ["press_down", "release_down", "press_up", "release_up"]) {
      window[`event_${name}`] = () => heard.push(name);
    }
    await play(PAD, ...[0.5, 0.8, 1, 0.75, 0.6, 0].map(tilt), hat(-1), hat(0));
    expect(heard).toEqual(["press_down", "release_down", "press_up", "release_up"]);
  });

  test("moves through a menu and chooses, with the controls that the game assigns", async () => {
    const { handler, window, play } = await desktop();
    const { next_widget_joystick_events, enter_joystick_events } = gui;
    onTestFinished(() => void Object.assign(gui.variables, { next_widget_joystick_events, enter_joystick_events }));
    gui.variables.next_widget_joystick_events = [[0, "axis+", 1]];
    gui.variables.enter_joystick_events = [[0, "button", 0]];
    expect(gui.enter_joystick_events).toEqual([[0, "button", 0]]);
    window.destroy();
    const menu = gui.MenuWindow.from_text(handler, 10, 10, ["New", "Load", "Quit"]);
    menu.show();
    await play(PAD, ...[1, 0, 1, 0].map(tilt), ...tap(9));
    expect(menu.choice).toBe(null);
    await play(...tap(0));
    expect([menu.choice, handler.windows]).toEqual([2, []]);
  });
});

describe("a dialog", () => {
  /** Asks a question from a step event, while each plan runs in a frame of its own. */
  async function answer({ game, run }, question, plans) {
    let result;
    game.event_step = () => {
      game.event_step = () => {};
      result = question();
    };
    for (const [i, plan] of plans.entries()) run.at(run.frame + 1 + i, plan);
    await run.step(plans.length + 2);
    return result;
  }

  test("is dragged in its own loop, and keeps the mouse from the windows behind it", async () => {
    const scene = await desktop();
    const { run, handler, window } = scene;
    const dialog = new gui.Dialog(handler, 200, 200, 60, 20);
    dialog.event_press_escape = () => dialog.destroy();
    const events = [to(100, 50), down(), to(110, 60), up(), to(210, 190), down(), to(190, 170), up()];
    await answer(scene, () => dialog.show(), [
      ...events.map((event) => () => run.send(event)),
      () => run.tap("escape"),
    ]);
    expect([window.x, window.y, dialog.x, dialog.y]).toEqual([40, 60, 180, 180]);
  });

  test("for text starts with all of it selected, and edits with Shift", async () => {
    const scene = await desktop();
    const { run } = scene;
    const text = await answer(scene, () => gui.get_text_entry({ text: "Nobody" }), [
      () => run.type("Adam"),
      () => (run.press("shift_left"), run.tap("left")),
      () => run.release("shift_left"),
      () => run.tap("delete"),
      () => run.tap("enter"),
    ]);
    expect(text).toBe("Ada");
  });

  test("leaves a request to quit for the game", async () => {
    const scene = await desktop();
    let closes = 0;
    scene.game.event_close = () => closes++;
    const choice = await answer(scene, () => gui.show_message({ message: "Hello" }), [
      () => scene.run.send({ type: "quit" }),
    ]);
    expect([choice, closes]).toEqual([null, 0]);
    await scene.run.step(2);
    expect(closes).toBe(1);
  });
});

test("a progressive label goes by the clock, whatever the frame rate", async () => {
  const shown = [];
  for (const fps of [20, 100]) {
    const { run, window } = await desktop({ fps, delta: true });
    const label = new gui.ProgressiveLabel(window, 0, 0, 0, "abcdefghijklmnopqrstuvwxyz", { rate: 500 });
    await run.step(fps);
    shown.push(label.text);
    await run.stop();
  }
  expect(shown).toEqual(["abcdefgh", "abcdefgh"]);
});

test("the strips of an xSGE 1 theme give buttons and text boxes their look and height", async () => {
  const { window, run } = await desktop();
  gui.variables.button_sprite = solid(1, 30, "red");
  gui.variables.textbox_sprite = solid(1, 18, "lime");
  new gui.Button(window, 0, 0, 0, "", { width: 80 });
  new gui.TextBox(window, 100, 0, 0, { width: 80 });
  await run.step();
  expect([gui.Button.get_height(), gui.TextBox.get_height()]).toEqual([30, 18]);
  expect([80, 180].map((x) => colorAt(run.screenshot(), x, 70))).toEqual(["red", "lime"]);
});

test("the default theme is the picture that the docs show", async () => {
  const { run, handler, window, play } = await desktop({}, [480, 230]);
  Object.assign(window, { x: 16, y: 38, width: 216, height: 176 });
  new gui.Label(window, 10, 8, 0, "Label");
  window.keyboard_focused_widget = new gui.TextBox(window, 70, 4, 0, { width: 136, text: "TextBox" });
  for (const [row, kind] of [gui.CheckBox, gui.RadioButton].entries()) {
    for (const column of [0, 1]) new kind(window, 10 + 24 * column, 44 + 28 * row, 0, { enabled: column === 0 });
    new gui.Label(window, 70, 43 + 28 * row, 0, kind.name);
  }
  new gui.ProgressBar(window, 10, 102, 0, { width: 196, progress: 0.4 });
  new gui.Button(window, 10, 140, 0, "Button", { width: 94 });
  new gui.Button(window, 112, 140, 0, "Pressed", { width: 94 });

  const menu = gui.MenuWindow.from_text(handler, 362, 136, ["New game", "Options", "Quit"], {
    color_selected: "yellow",
    halign: "center",
    margin: 6,
  });
  const message = new gui.MessageDialog(handler, { message: "Save the game?", buttons: ["No", "Yes"], width: 204 });
  Object.assign(message, { x: 260, y: 38 });
  handler.windows.push(menu, message);
  await play(to(170, 190), down());
  expect(run.screenshot()).toMatchSprite(`${root}docs/images/xsge-gui.png`);
});
