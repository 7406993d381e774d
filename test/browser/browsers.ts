// Real browsers, each started once for a file of tests, and a plain host for sites.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { unescape } from "node:querystring";
import puppeteer from "puppeteer-core";
import { afterAll, expect, onTestFinished, vi } from "vitest";
import { command, imageAt, onPath, project, testWith } from "../support.js";

const PROGRAMS = { Chromium: "chromium", Firefox: onPath("firefox") ? "firefox" : "firefox-esr" };
const TYPES = { ".html": "text/html", ".js": "text/javascript" };
const PATIENCE = 60_000;

/** Starts a browser. */
export function launch(name, options = {}) {
  const chromium = ["--disable-gpu", "--disable-quic", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  return puppeteer.launch({
    browser: name === "Firefox" ? "firefox" : "chrome",
    executablePath: onPath(PROGRAMS[name]),
    args: name === "Firefox" ? [] : chromium,
    defaultViewport: { width: 1280, height: 720 },
    timeout: PATIENCE,
    ...options,
  });
}

/** Opens an address in a new tab of a browser. `prepare` runs in the page before its own scripts. */
export async function openTab(browser, address, prepare = null) {
  const page = await browser.newPage();
  onTestFinished(() => (page.isClosed() || !browser.connected ? undefined : page.close()));
  if (prepare) await page.evaluateOnNewDocument(prepare);
  const logs = [];
  page.on("console", (message) => logs.push(message.text()));
  page.on("pageerror", (error) => logs.push(error.message));
  // A site may reload itself before it has finished loading, and `goto` would then wait in vain.
  const go = async (to) => {
    await page.goto("about:blank");
    await page.evaluate((href) => void setTimeout(() => (globalThis.location.href = href)), to);
    const arrived = 'location.href !== "about:blank" && document.readyState !== "loading"';
    await vi.waitFor(async () => expect(await page.evaluate(arrived)).toBe(true), PATIENCE);
  };
  if (address) await go(address);
  const text = () => page.evaluate("document.body?.innerText");
  const reaches = (state) =>
    vi.waitFor(async () => {
      expect(await page.evaluate("document.body.dataset.state"), `${await text()} ${logs}`).toBe(state);
    }, PATIENCE);
  const titled = (title) =>
    vi.waitFor(async () => expect(await page.title(), `${await text()} ${logs}`).toBe(title), PATIENCE);
  const logged = (line) => vi.waitFor(() => expect(logs).toContain(line), PATIENCE);
  return { page, go, text, reaches, titled, logged };
}

/** A `test` for each browser named. Its body gets `visit`, which opens a tab, and the browser's name. */
export function inBrowsers(names = Object.keys(PROGRAMS)) {
  const running = {};
  afterAll(() => Promise.all(Object.values(running).map(async (browser) => (await browser).close())));
  return (title, body, { needs = [], only = names } = {}) => {
    for (const name of only) {
      const visit = async (address, prepare) => openTab(await (running[name] ??= launch(name)), address, prepare);
      testWith(PROGRAMS[name], ...needs)(`${title} (${name})`, () => body(visit, name));
    }
  };
}

/** Serves a folder at /sub/, without the isolation headers unless they are given. `asked` lists the requests. */
export async function plainHost(folder, { delay = 0, missing = 404, headers = {} } = {}) {
  const asked = [];
  const server = http.createServer((request, response) => {
    const name = unescape(request.url.split("?")[0]).replace("/sub/", "/").replace(/\/$/, "/index.html");
    const file = path.join(folder, name);
    asked.push(name);
    setTimeout(() => {
      if (!fs.existsSync(file)) return response.writeHead(missing).end();
      const type = TYPES[path.extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type, ...headers }).end(fs.readFileSync(file));
    }, delay);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { address: `http://127.0.0.1:${server.address().port}/sub/`, asked };
}

/** Builds `game.js` of some files into the folder `site`, and gives the paths inside the project. */
export async function built(files, ...args) {
  const inside = project(files);
  const { status, stderr } = await command(["build", inside("game.js"), "-o", inside("site"), ...args]);
  expect(status, stderr).toBe(0);
  return inside;
}

/** The picture on a page's canvas, by way of a file. */
export async function shown(page, file) {
  const address = await page.$eval("canvas", (canvas) => canvas.toDataURL());
  fs.writeFileSync(file, Buffer.from(address.split(",")[1], "base64"));
  return imageAt(file);
}

/** A game that runs some code, and then shows what that returns as the page's title. */
export const reporting = (code) => `import * as sge from "sge";
const result = (() => { ${code} })();
const game = new sge.dsp.Game(8, 8, { window_text: String(result) });
game.start_room = new sge.dsp.Room();
await game.start();`;
