import fs from "node:fs";
import path from "node:path";
import { expect, vi } from "vitest";
import { background, CLI, command, execute, GAMES, imageAt, project, root, solid, wav } from "../support.js";
import { built, inBrowsers, plainHost, reporting, shown } from "./browsers.js";

const browserTest = inBrowsers();

/** The keys that end each example. In two of them, these go through a modal dialog. */
const QUIT_KEYS = {
  classic: ["Escape", "ArrowRight", "Enter"],
  dialog: [" ", "Escape", " ", "Enter", "Escape"],
};

/** To Firefox, Puppeteer's "Enter" is the keypad's. This is WebDriver's code for the main one. */
const FIREFOX_KEYS = { Enter: "\uE006" };

const COUNT_FRAMES = `{
  const { putImageData } = CanvasRenderingContext2D.prototype;
  globalThis.framesShown = 0;
  CanvasRenderingContext2D.prototype.putImageData = function (...args) {
    globalThis.framesShown++;
    putImageData.apply(this, args);
  };
}`;

/** Waits until the game has had time to take a key, so that the next does not arrive in the same poll. */
async function someFramesOf(page) {
  const wanted = (await page.evaluate("framesShown")) + 4;
  await vi.waitFor(async () => expect(await page.evaluate("framesShown")).toBeGreaterThan(wanted), 60_000);
}

for (const name of GAMES) {
  browserTest(`${name} gives the frame of sge shot on a plain host, and takes real keys`, async (visit, browser) => {
    const inside = project({});
    const [game, input] = [inside(`${name}.ts`), inside("input.json")];
    fs.cpSync(path.join(root, "examples/games"), inside(), { recursive: true });
    fs.copyFileSync(path.join(root, `test/examples/input/${name}.json`), input);
    const { frames } = JSON.parse(fs.readFileSync(input, "utf8"));
    await command(["build", game, "-o", inside("site")]);
    await command(["shot", game, "--input", input, "-o", inside("shot.png")]);
    const { address } = await plainHost(inside("site"));
    const { page, go, reaches } = await visit(`${address}?input=input.json&frame=${frames}`, COUNT_FRAMES);
    await reaches("stopped");
    expect(await shown(page, inside("page.png"))).toBe(imageAt(inside("shot.png")));

    await go(address);
    for (const key of QUIT_KEYS[name] ?? ["Escape"]) {
      await reaches("running");
      await someFramesOf(page);
      await page.keyboard.press((browser === "Firefox" && FIREFOX_KEYS[key]) || key, { delay: 100 });
    }
    await reaches("ended");
  });
}

const ECHO = `
import * as sge from "sge";
class Game extends sge.dsp.Game {
  event_key_press(key, char) {
    this.window_text = key + " " + char;
    if (key === "t") throw new Error("<b>text</b>");
    while (key === "b" && !sge.keyboard.get_pressed("x")) { this.pump_input(); this.regulate_speed(); this.refresh(); }
  }
  event_mouse_button_press(button) { this.window_text = [button, Math.floor(sge.mouse.get_x()), Math.floor(sge.mouse.get_y())].join(" "); }
}
const game = new Game(65, 49);
game.start_room = new sge.dsp.Room();
await game.start();`;

const served = async (...args) =>
  (await background(process.execPath, [CLI, "serve", "-p", "0", ...args]).said(/http:\S+/))[0];

browserTest("sge serve takes keys and clicks, also in a blocking loop, and shows an error as text", async (visit) => {
  const { page, text, reaches, titled } = await visit(await served(project({ "game.js": ECHO })("game.js")));
  await reaches("running");
  await page.mouse.click(640, 360);
  await titled("left 32 24");
  await page.keyboard.press("b");
  await titled("b b");
  await page.keyboard.down("x");
  await titled("x x");
  await page.keyboard.press("t");
  await reaches("failed");
  expect(await text()).toContain("<b>text</b>");
});

browserTest("sge serve reloads when a module or a file changes, also past a mistake", async (visit) => {
  const game = reporting('return WORD + " " + sge.files.read_text("level.json");');
  const inside = project({
    "game.js": `import { WORD } from "./word.js";\n${game}`,
    "word.js": 'export const WORD = "one";',
    "level.json": "1",
  });
  const { text, titled } = await visit(await served(inside("game.js")));
  await titled("one 1");
  fs.writeFileSync(inside("level.json"), "2");
  await titled("one 2");
  fs.writeFileSync(inside("word.js"), "export const <b>");
  await vi.waitFor(async () => expect(await text()).toContain("word.js:1"), 60_000);
  fs.writeFileSync(inside("word.js"), 'export const WORD = "two";');
  await titled("two 2");
});

browserTest(
  "without SDL, sge run serves the game, with its seed and arguments",
  async (visit) => {
    const hide =
      'const M = require("module"), load = M._load; M._load = (name, ...rest) => load(name.replace("@kmamal", "@gone"), ...rest);';
    const code = 'const said = Math.random() + " " + process.argv.slice(2); console.log(said); return said;';
    const inside = project({ "game.js": reporting(code), "hide.cjs": hide });
    const rest = [inside("game.js"), "--seed", "5", "--", "-x", "a b"];
    const { stdout } = await command(["shot", "--frame", "1", "-o", inside("shot.png"), ...rest]);
    const { said } = background(process.execPath, ["-r", inside("hide.cjs"), CLI, "run", ...rest], {
      SGE_HEADLESS: "",
    });
    const [, address] = await said(/browser[^]*(http:\S+)/);
    expect(stdout).toMatch(/^0\.\d+ -x,a b\n/);
    await (await visit(address)).titled(stdout.split("\n")[0]);
  },
  { only: ["Chromium"] },
);

const DEVICES = `
import * as sge from "sge";
class Game extends sge.dsp.Game {
  event_mouse_button_press(button) {
    console.log(button + " " + Math.floor(sge.mouse.get_x() / 10) + " " + this.fullscreen);
    if (button !== "left") return;
    new sge.snd.Music("level.flac").play({ loops: null });
    this.fullscreen = true;
  }
  event_window_resize() { console.log("window " + this.window_width + " " + this.window_height); }
  event_joystick(name, id, type, control, value) { console.log([name, type, control, value].join(" ")); }
}
const game = new Game(100, 10);
game.start_room = new sge.dsp.Room();
await game.start();`;

/** Runs in the page: plugs in a gamepad, and listens to what goes to the speakers. */
function fitDevices() {
  const { AudioWorkletNode, navigator } = globalThis;
  globalThis.pad = {
    id: "Pad",
    mapping: "standard",
    axes: [0, 0],
    buttons: Array.from({ length: 16 }, () => ({ pressed: false })),
  };
  navigator.getGamepads = () => [null, globalThis.pad];
  const { connect } = AudioWorkletNode.prototype;
  AudioWorkletNode.prototype.connect = function (destination) {
    const [analyser, samples] = [this.context.createAnalyser(), new Float32Array(32)];
    globalThis.heard = () => (analyser.getFloatTimeDomainData(samples), samples[0]);
    for (const node of [analyser, destination]) connect.call(this, node);
  };
}

browserTest(
  "a page has touch, gamepads, sound, fullscreen, scaling and extra mouse buttons",
  async (visit) => {
    const inside = project({ "game.js": DEVICES, "level.wav": wav(Array(44100).fill(8192)) });
    await execute("flac", [inside("level.wav")]);
    await command(["build", inside("game.js"), "-o", inside("site")]);
    const { page, reaches, logged } = await visit((await plainHost(inside("site"))).address, fitDevices);
    await reaches("running");
    await logged("window 1280 720");
    expect(await (await page.$("canvas")).boundingBox()).toEqual({ x: 0, y: 296, width: 1280, height: 128 });
    await page.setViewport({ width: 640, height: 720 });
    await page.waitForFunction('document.querySelector("canvas").offsetWidth === 640');
    await page.setViewport({ width: 1280, height: 720 });
    await page.waitForFunction('document.querySelector("canvas").offsetWidth === 1280');
    await page.touchscreen.tap(960, 360);
    await logged("left 7 false");
    await page.evaluate("pad.axes[1] = 0.5; pad.buttons[14].pressed = true");
    for (const line of ["Pad axis+ 1 0.5", "Pad button 14 true", "Pad hat_left 0 1"]) await logged(line);
    await page.waitForFunction("globalThis.heard?.() === 0.25 && document.fullscreenElement !== null");

    await page.evaluate(
      "new Promise((done) => { document.onfullscreenchange = () => done(); document.exitFullscreen(); })",
    );
    await page.mouse.click(300, 360, { button: "back" });
    await logged("extra1 2 false");
    await page.mouse.click(500, 360);
    await logged("left 3 false");
    await page.waitForFunction("document.fullscreenElement !== null");
  },
  { needs: ["flac"], only: ["Chromium"] },
);

browserTest("small files come in one request, behind a progress bar, and music only when it is read", async (visit) => {
  const sprites = Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`art/s${i}.png`, solid(1 + i, 2, "red")]));
  const inside = await built({
    ...sprites,
    "used.ogg": Buffer.alloc(300_000),
    "unused.ogg": Buffer.alloc(300_000),
    "game.js": reporting(`let width = 0;
      for (let i = 0; i < 200; i++) width += new sge.gfx.Sprite("s" + i, "art").width;
      return width + " " + (sge.files.read_bytes("used.ogg").length + sge.files.read_bytes("used.ogg").length);`),
  });
  const { address, asked } = await plainHost(inside("site"), { delay: 50 });
  const watchBar = () =>
    new globalThis.MutationObserver(([{ target }]) => {
      if (target.localName === "progress" && target.position === 1 && target.offsetWidth > 0) globalThis.filled = true;
    }).observe(globalThis.document, { subtree: true, attributeFilter: ["value"] });
  const { page, titled } = await visit(address, watchBar);
  await titled("20100 600000");
  expect(await page.evaluate('[filled, document.querySelector("progress").offsetWidth]')).toEqual([true, 0]);
  const fetched = asked.filter((name) => /^\/(files|packs|packages)\//.test(name));
  expect(fetched).toEqual([expect.stringMatching(/^\/packs\//), "/files/used.ogg"]);
});

browserTest("the service worker leaves the other pages of its folder alone", async (visit) => {
  const elsewhere = await plainHost(project({ "photo.png": solid(3, 3, "red") })());
  const inside = await built({ "game.js": reporting('return "playing";') });
  fs.mkdirSync(inside("site/blog"));
  const markup = `<img src="${elsewhere.address}photo.png" onload="document.title = 'shown ' + crossOriginIsolated">`;
  for (const name of ["blog/index.html", "about.html"]) fs.writeFileSync(inside("site", name), markup);
  fs.renameSync(inside("site/index.html"), inside("site/play.html"));
  const { address } = await plainHost(inside("site"));
  const { go, titled } = await visit(`${address}play.html`);
  await titled("playing");
  for (const name of ["blog/", "about.html"]) {
    await go(address + name);
    await titled("shown false");
  }
});

browserTest("a lost pack is an error on the page", async (visit) => {
  const inside = await built({ "game.js": reporting("return 1;"), "a.png": solid(1, 1, "red") });
  fs.rmSync(inside("site/packs"), { recursive: true });
  const { text, reaches } = await visit((await plainHost(inside("site"))).address);
  await reaches("failed");
  expect(await text()).toMatch(/Cannot load "packs\/\w+\.bin": the server answered 404/);
});
