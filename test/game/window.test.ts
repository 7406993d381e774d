import fs from "node:fs";
import * as sge from "sge";
import { expect, test, vi } from "vitest";
import {
  background,
  CLI,
  colorAt,
  command,
  execute,
  folder,
  imageAt,
  project,
  root,
  testWith,
  wav,
} from "../support.js";

const windowTest = testWith("@kmamal/sdl", "Xvfb", "openbox", "wmctrl", "xdotool", "import");
const GAME = `
import * as sge from "sge";
class Game extends sge.dsp.Game {
  travelled = 0;
  event_step(time_passed, delta_mult) {
    this.travelled += delta_mult * (sge.keyboard.get_pressed("right") ? 3 : Math.random());
    if (process.argv.includes("moving")) this.project_circle(this.travelled % 160, 60, 9, { fill: "yellow" });
    this.project_rectangle(10, 10, 30, 20, { fill: "red" });
    if (!this.began) console.log((this.began = "running"));
  }
  event_key_press(key, char) {
    if (key === "s") sge.gfx.Sprite.from_screenshot().save(import.meta.dirname + "/own.png");
    if (key === "2") this.scale = 2;
    if (key === "f") this.fullscreen = !this.fullscreen;
    if (key === "n") this.window_text = "Trial, renamed";
    if (key === "g") this.grab_input = true;
    if (key === "escape") this.end();
    if (key === "t") throw new Error("thrown in a handler");
    if (key === "p") new sge.snd.Sound(import.meta.dirname + "/ramp.wav").play();
    console.log("key", key, JSON.stringify(char));
    while (key === "b") { this.pump_input(); this.regulate_speed(); }
  }
  event_close() { console.log("close"); }
  event_window_resize() { console.log("size", ...this.window_size); }
  event_key_release(key) { console.log("release", key); }
  event_mouse_wheel_move(x, y) { console.log("wheel", x, y); }
  event_joystick(name, id, ...change) { console.log("joystick", id, sge.joystick.get_buttons(name), ...change); }
  event_mouse_button_press(button) { console.log("click", button, sge.mouse.get_x(), sge.mouse.get_y()); }
}
const game = new Game(160, 120, { window_text: "Trial", delta: true });
game.start_room = new sge.dsp.Room([], { background: new sge.gfx.Background([], "navy") });
await game.start();
console.log("ended");`;
const RAMP = Array.from({ length: 8000 }, (_, i) => 1000 + i);

async function inWindow(flags = () => [], variables = {}, program = GAME) {
  const inside = project({ "game.js": program, "ramp.wav": wav(RAMP) });
  const [, display] = await background("Xvfb", ["-displayfd", "1", "-screen", "0", "640x480x24", "-noreset"]).said(
    /^(\d+)$/m,
  );
  const env = {
    DISPLAY: `:${display}`,
    SGE_HEADLESS: "",
    SDL_AUDIODRIVER: "disk",
    SDL_DISKAUDIOFILE: inside("out.raw"),
  };
  background("openbox", ["--sm-disable"], env);
  await vi.waitFor(async () => expect((await execute("wmctrl", ["-m"], { env })).status).toBe(0), 20_000);
  const game = background(process.execPath, [CLI, "run", inside("game.js"), ...flags(inside)], {
    ...env,
    ...variables,
  });
  await game.said(/running/);
  const xdotool = async (...args) => (await execute("xdotool", args, { env })).stdout.trim();
  const id = await xdotool("search", "--name", "Trial");
  await xdotool("windowactivate", "--sync", id, "mousemove", "--window", id, "30", "40");
  const manage = (...args) => execute("wmctrl", ["-i", ...args.map((arg) => arg.replace("ID", id))], { env });
  const capture = async () => {
    await execute("import", ["-window", await xdotool("search", "--name", "Trial"), `png24:${inside("seen.png")}`], {
      env,
    });
    return sge.gfx.Sprite.from_file(inside("seen.png"));
  };
  return { ...game, inside, xdotool, capture, manage };
}

for (const renderer of ["software", "gpu"]) {
  windowTest(`a ${renderer} window takes input, shows the screenshot, and survives scale and fullscreen`, async () => {
    const { said, xdotool, capture, inside, ended } = await inWindow(undefined, { SGE_RENDERER: renderer });
    const shows = (size, inRed, inNavy) =>
      vi.waitFor(async () => {
        const seen = await capture();
        expect([seen.size, colorAt(seen, ...inRed), colorAt(seen, ...inNavy)]).toEqual([size, "red", "navy"]);
      }, 20_000);
    await xdotool("click", "1", "click", "4", "key", "shift+a", "KP_Add", "Prior", "s");
    await said(
      /click left 30 40\nwheel 0 -1\nkey shift_left ""\nkey a "A"[^]*key kp_plus "\+"[^]*key pageup[^]*key s /,
    );
    await capture();
    expect(imageAt(inside("seen.png"))).toBe(imageAt(inside("own.png")));
    await xdotool("key", "f");
    await shows([640, 480], [159, 119], [160, 120]);
    await xdotool("mousemove", "200", "100", "click", "3");
    await said(/click right 50 25/);
    await xdotool("key", "f");
    await shows([160, 120], [39, 29], [40, 30]);
    await xdotool("key", "2");
    await shows([320, 240], [79, 59], [80, 60]);
    await xdotool("key", "Escape");
    expect(await ended).toBe(0);
  });
}

windowTest(
  "a resized window centres the game, a held key comes once, and one click on close is one event",
  async () => {
    const { said, xdotool, capture, manage } = await inWindow(undefined, { SGE_RENDERER: "quicker" });
    await manage("-r", "ID", "-e", "0,0,0,400,240");
    await said(/size 400 240/);
    await xdotool("keydown", "x", "sleep", "0.9", "keyup", "x");
    await manage("-c", "ID");
    await said(/close/);
    await xdotool("key", "y");
    await said(/size 400 240\nkey x "x"\nrelease x\nclose\nkey y/);
    const seen = await capture();
    expect([39, 40, 60].map((x) => colorAt(seen, x, 20))).toEqual(["black", "navy", "red"]);
  },
);

windowTest("a grabbed pointer is brought back into the window", async () => {
  const { said, xdotool } = await inWindow();
  await xdotool("key", "g");
  await said(/release g/);
  const before = Number(/x:(\d+)/.exec(await xdotool("getmouselocation"))[1]);
  await xdotool("mousemove_relative", "200", "0");
  await vi.waitFor(async () => expect(await xdotool("getmouselocation")).toContain(`x:${before - 30 + 159} `), 10_000);
});

windowTest("a flat game's close button asks, and Enter quits", async () => {
  const program = `import * as sge from "sge";
    class Game extends sge.Game {
      event_game_start() { console.log("running"); }
      event_close() { console.log("asking"); if (sge.show_message("Quit?", ["No", "Yes"], 1) === 1) this.end(); }
    }
    const game = new Game({ width: 320, height: 200, window_text: "Trial" });
    new sge.Room();
    await game.start();`;
  const { said, xdotool, manage, ended } = await inWindow(undefined, {}, program);
  await manage("-c", "ID");
  await said(/asking/);
  await xdotool("sleep", "0.2", "key", "Return");
  expect(await ended).toBe(0);
});

windowTest("the audio device gets a sound's samples while a handler blocks, and Ctrl-C ends the game", async () => {
  const { said, xdotool, inside, child, ended } = await inWindow();
  await xdotool("key", "p", "b");
  await said(/key b/);
  await vi.waitFor(() => {
    const samples = new Int16Array(new Uint8Array(fs.readFileSync(inside("out.raw"))).buffer);
    const left = samples.filter((sample, i) => sample !== 0 && i % 2 === 0);
    expect([...left]).toEqual(RAMP);
  }, 10_000);
  child.kill("SIGINT");
  await ended;
  await said(/ended/);
});

testWith(
  "@kmamal/sdl",
  "Xvfb",
  "openbox",
  "wmctrl",
  "xdotool",
  "cc",
)("a joystick that is plugged in during a game reaches it", async () => {
  const inside = folder();
  const compile = 'cc -shared -fPIC "$0" -o "$1" $(pkg-config --cflags --libs sdl2)';
  const built = await execute("sh", ["-c", compile, `${root}test/game/virtual-joystick.c`, inside("stick.so")]);
  expect(built.stderr).toBe("");
  const { said } = await inWindow(undefined, { LD_PRELOAD: inside("stick.so"), JOYSTICK_CUE: inside("cue") });
  fs.writeFileSync(inside("cue"), "");
  for (const change of ["axis- 1 1", "hat_left 0 1", "hat_down 0 1", "button 2 true", "button 2 false"])
    await said(new RegExp(`^joystick 0 3 ${change}$`, "m"));
});

windowTest("an error in a handler ends the program with that error", async () => {
  const { said, xdotool, ended } = await inWindow();
  await xdotool("key", "t");
  expect(await ended).toBe(3);
  await said(/thrown in a handler[^]*game\.js:\d+/);
});

windowTest("input recorded with delta timing replays headless to the same frame", async () => {
  const { xdotool, inside, ended } = await inWindow((at) => ["--save-input", at("input.json"), "--", "moving"]);
  await xdotool("keydown", "Right", "sleep", "0.3", "keyup", "Right", "sleep", "0.1", "key", "s", "Escape");
  expect(await ended).toBe(0);
  const played = imageAt(inside("own.png"));
  fs.rmSync(inside("own.png"));
  const replay = await command([
    "shot",
    inside("game.js"),
    "--input",
    inside("input.json"),
    "-o",
    inside("last.png"),
    "--",
    "moving",
  ]);
  expect([replay.status, replay.stderr]).toEqual([0, ""]);
  expect(imageAt(inside("own.png"))).toBe(played);
});

test("without a display, start() says what to set", async () => {
  const inside = project({ "game.js": GAME });
  const env = { SGE_HEADLESS: "", DISPLAY: undefined, WAYLAND_DISPLAY: undefined };
  expect((await execute(process.execPath, [inside("game.js")], { env })).stderr).toContain("SGE_HEADLESS=1");
});

windowTest("a window takes a new title, and tells of a change of its width alone", async () => {
  const { said, xdotool, manage } = await inWindow();
  await xdotool("key", "n");
  await vi.waitFor(async () => expect(await xdotool("search", "--name", "renamed")).toMatch(/^\d+$/), 20_000);
  await manage("-r", "ID", "-e", "0,-1,-1,200,120");
  await said(/size 200 120/);
});
