import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import * as sge from "sge";
import { expect, onTestFinished, vi } from "vitest";
import {
  background,
  bytesOf,
  CLI,
  command,
  execute,
  folder,
  GAMES,
  imageAt,
  onPath,
  project,
  root,
  solid,
  testWith,
  wav,
} from "../support.js";

const browserTest = testWith("chromium");
const TYPES = { ".html": "text/html", ".js": "text/javascript" };

/** Serves a folder under a sub-path, without the isolation headers. */
async function plainHost(site) {
  const server = http.createServer((request, response) => {
    const file = path.join(
      site,
      decodeURIComponent(request.url.split("?")[0]).replace("/sub/", "/").replace(/\/$/, "/index.html"),
    );
    if (!fs.existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, { "content-type": TYPES[path.extname(file)] ?? "application/octet-stream" })
      .end(fs.readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/sub/`;
}

async function visit(address, prepare = () => {}) {
  const browser = await chromium.launch({ executablePath: onPath("chromium") });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ hasTouch: true });
  await page.addInitScript(prepare);
  const logs = [];
  page.on("console", (message) => logs.push(message.text()));
  page.on("pageerror", (error) => logs.push(error.message));
  await page.goto(address);
  const reaches = (state) =>
    vi.waitFor(
      async () =>
        expect(await page.getAttribute("body", "data-state"), `${await page.innerText("body")} ${logs}`).toBe(state),
      20_000,
    );
  const logged = (line) => vi.waitFor(() => expect(logs).toContain(line), 20_000);
  return { page, reaches, logged };
}

async function shown(page, file) {
  const address = await page.$eval("canvas", (canvas) => canvas.toDataURL());
  fs.writeFileSync(file, Buffer.from(address.split(",")[1], "base64"));
  return imageAt(file);
}

/** The keys that end each example. In two of them, these go through a modal dialog. */
const QUIT_KEYS = {
  classic: ["Escape", "ArrowRight", "Enter"],
  dialog: ["Space", "Escape", "Space", "Enter", "Escape"],
};

for (const name of GAMES) {
  browserTest(`${name} gives the frame of sge shot on a plain host, and takes real keys`, async () => {
    const inside = folder();
    const source = project({});
    const [game, input] = [source(`${name}.ts`), source("input.json")];
    fs.cpSync(path.join(root, "examples/games"), source(), { recursive: true });
    fs.copyFileSync(path.join(root, `test/examples/input/${name}.json`), input);
    const { frames } = JSON.parse(fs.readFileSync(input, "utf8"));
    await Promise.all([
      command(["build", game, "-o", inside("site")]),
      command(["shot", game, "--input", input, "-o", inside("shot.png")]),
    ]);
    const address = await plainHost(inside("site"));
    const { page, reaches } = await visit(`${address}?input=input.json&frame=${frames}`);
    await reaches("stopped");
    expect(await shown(page, inside("page.png"))).toBe(imageAt(inside("shot.png")));

    await page.goto(address);
    for (const key of QUIT_KEYS[name] ?? ["Escape"]) {
      await reaches("running");
      await page.keyboard.press(key, { delay: 100 });
    }
    await reaches("ended");
  });
}

const ECHO = `
import * as sge from "sge";
class Game extends sge.dsp.Game {
  event_key_press(key, char) {
    console.log(key + " " + char);
    if (key === "t") throw new Error("<b>text</b>");
    while (key === "b" && !sge.keyboard.get_pressed("x")) { this.pump_input(); this.regulate_speed(); }
  }
  event_mouse_button_press(button) { console.log([button, Math.floor(sge.mouse.get_x()), Math.floor(sge.mouse.get_y())].join(" ")); }
}
const game = new Game(65, 49);
game.start_room = new sge.dsp.Room();
await game.start();`;

browserTest("sge serve takes keys and clicks, also in a blocking loop, and shows an error as text", async () => {
  const inside = project({ "game.js": ECHO, ".hidden.png": "secret" });
  const [address] = await background(process.execPath, [CLI, "serve", inside("game.js"), "-p", "0"]).said(
    /http:\/\/[\w.]+:\d+\//,
  );
  expect((await fetch(`${address}files/.hidden.png`)).status).toBe(404);
  const { page, reaches, logged } = await visit(address);
  await reaches("running");
  await page.click("canvas");
  await logged("left 32 24");
  await page.keyboard.press("b");
  await logged("b b");
  await page.keyboard.down("x");
  await logged("x x");
  await page.keyboard.press("t");
  await reaches("failed");
  expect(await page.innerText("body")).toContain("<b>text</b>");
});

const DEVICES = `
import * as sge from "sge";
class Game extends sge.dsp.Game {
  event_mouse_button_press(button) {
    console.log(button + " " + Math.floor(sge.mouse.get_x() / 10));
    new sge.snd.Music("level.flac").play({ loops: null });
    this.fullscreen = true;
  }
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

testWith("chromium", "flac")("a page has touch, gamepads, sound, fullscreen and scaling", async () => {
  const inside = project({ "game.js": DEVICES, "level.wav": wav(Array(44100).fill(8192)) });
  await execute("flac", [inside("level.wav")]);
  await command(["build", inside("game.js"), "-o", inside("site")]);
  const { page, reaches, logged } = await visit(await plainHost(inside("site")), fitDevices);
  await reaches("running");
  expect(await page.locator("canvas").boundingBox()).toEqual({ x: 0, y: 296, width: 1280, height: 128 });
  await page.touchscreen.tap(960, 360);
  await logged("left 7");
  await page.evaluate("pad.axes[1] = 0.5; pad.buttons[14].pressed = true");
  for (const line of ["Pad axis+ 1 0.5", "Pad button 14 true", "Pad hat_left 0 1"]) await logged(line);
  await page.waitForFunction("globalThis.heard?.() === 0.25 && document.fullscreenElement !== null");
});

testWith("chromium")("without SDL, sge run serves the game and says so", async () => {
  const hide =
    'const M = require("module"), load = M._load; M._load = (name, ...rest) => load(name.replace("@kmamal", "@gone"), ...rest);';
  const inside = project({ "game.js": ECHO, "hide.cjs": hide });
  const { said } = background(process.execPath, ["-r", inside("hide.cjs"), CLI, "run", inside("game.js")], {
    SGE_HEADLESS: "",
  });
  const [, address] = await said(/served to your browser[^]*(http:\S+)/);
  await (await visit(address)).reaches("running");
});

browserTest("a bundled sprite script runs on a page's main thread", async () => {
  const inside = project({
    "index.html": '<script type="module" src="bundle.js"></script>',
    "main.js": `import * as sge from "sge";
      const sprite = new sge.gfx.Sprite({ width: 40, height: 20 });
      sprite.draw_rectangle(0, 0, 40, 20, { fill: "teal" });
      sprite.draw_text(new sge.gfx.Font(), "Hello", 2, 2);
      globalThis.png = [...sprite.encode()];
      console.log("drawn");`,
  });
  await build({ entryPoints: [inside("main.js")], bundle: true, format: "esm", outfile: inside("bundle.js") });
  const { page, logged } = await visit(await plainHost(inside()));
  await logged("drawn");
  fs.writeFileSync(inside("page.png"), Buffer.from(await page.evaluate("png")));
  const expected = solid(40, 20, "teal");
  expected.draw_text(new sge.gfx.Font(), "Hello", 2, 2);
  expect(imageAt(inside("page.png"))).toBe(bytesOf(expected));
});
