import fs from "node:fs";
import { expect, onTestFinished, vi } from "vitest";
import { folder, testWith } from "../support.js";
import { built, inBrowsers, launch, openTab, plainHost, reporting } from "./browsers.js";

const browserTest = inBrowsers();
const ISOLATED = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
const COUNTER = reporting(`
  const file = sge.files.save_folder("Counter") + "/slots/visits.txt";
  const visits = sge.files.exists(file) ? Number(sge.files.read_text(file)) + 1 : 1;
  try { sge.files.write(file, String(visits)); } catch (error) { return error.message + " " + sge.files.exists(file); }
  const had = sge.files.exists("intro.json");
  sge.files.remove("intro.json");
  return visits + " " + had;`);

browserTest("what a game writes is there on the next visit, and not in another game of the host", async (visit) => {
  const inside = await built({ "game.js": COUNTER, "intro.json": "{}" });
  for (const name of ["a", "b"]) fs.cpSync(inside("site"), inside("host", name), { recursive: true });
  const { address } = await plainHost(inside("host"));
  for (const [path, title] of [
    ["a/", "1 true"],
    ["a/", "2 false"],
    ["b/", "1 true"],
    ["a/index.html?seed=1", "3 false"],
  ]) {
    const { page, titled } = await visit(address + path);
    await titled(title);
    await page.close();
  }
});

const WRITER = `import * as sge from "sge";
const old = sge.files.exists("save") ? sge.files.read_bytes("save") : null;
const state = old === null ? "empty" : old.length === 4e6 && old.every((byte) => byte === old[0]) ? "whole" : "torn";
const game = new sge.dsp.Game(8, 8, { fps: 1000 });
let count = 0;
game.event_step = () => {
  sge.files.write("save", new Uint8Array(4e6).fill(++count));
  game.window_text = state;
};
game.start_room = new sge.dsp.Room();
await game.start();`;

browserTest("a save is whole after its tab was closed while it was written over and over", async (visit) => {
  const { address } = await plainHost((await built({ "game.js": WRITER }))("site"));
  for (const title of ["empty", "whole", "whole", "whole"]) {
    const { page, titled } = await visit(address);
    await titled(title);
    await page.close();
  }
});

browserTest(
  "a full store is an error that loses nothing",
  async (visit) => {
    const inside = await built({
      "game.js": reporting(`
        if (!sge.files.exists("save")) { sge.files.write("save", "old"); return "first"; }
        try { sge.files.write("save", Uint8Array.from({ length: 3e6 }, () => 256 * Math.random())); }
        catch (error) { return [error.name, error.message, sge.files.read_text("save")].join(" "); }`),
    });
    const { address } = await plainHost(inside("site"));
    const { page, go, titled } = await visit(null);
    const session = await page.createCDPSession();
    await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(address).origin, quotaSize: 1e6 });
    await go(address);
    await titled("first");
    await go(address);
    await titled(`OSError Cannot save "save": the browser's storage for this site is full. old`);
  },
  { only: ["Chromium"] },
);

browserTest("saves of a newer version are not written over", async (visit) => {
  const { address } = await plainHost((await built({ "game.js": COUNTER }))("site"));
  const { page, go, text, reaches, titled } = await visit(address);
  await titled("1 false");
  await page.evaluate('new Promise((done) => (indexedDB.open("sge /sub/", 2).onsuccess = () => done()))');
  await go(address);
  await reaches("failed");
  expect(await text()).toContain("written by a newer version");
});

/** The settings with which each browser refuses all cookies and site data. */
const BLOCKING = {
  Chromium: () => {
    const settings = JSON.stringify({ profile: { default_content_setting_values: { cookies: 2 } } });
    return { userDataDir: folder({ "Default/Preferences": settings })() };
  },
  Firefox: () => ({ extraPrefsFirefox: { "network.cookie.cookieBehavior": 2 } }),
};

for (const [name, program] of [
  ["Chromium", "chromium"],
  ["Firefox", "firefox-esr"],
]) {
  testWith(program)(
    `with cookies blocked a game plays and cannot save, or the page says why not (${name})`,
    async () => {
      const site = (await built({ "game.js": COUNTER }))("site");
      const browser = await launch(name, BLOCKING[name]());
      onTestFinished(() => browser.close());
      const { page, go, text, reaches } = await openTab(
        browser,
        (await plainHost(site, { headers: ISOLATED })).address,
      );
      const refusal = /^Cannot save ".*visits.txt": the browser does not let this site keep files.* false$/;
      await vi.waitFor(async () => expect(await page.title()).toMatch(refusal), 60_000);
      await go((await plainHost(site)).address);
      await reaches("failed");
      expect(await text()).toContain("Allow this site's cookies");
    },
  );
}
