// Real keys of a real layout, sent by the X server to a browser's window.
import { expect, onTestFinished, vi } from "vitest";
import { background, execute, testWith } from "../support.js";
import { built, launch, openTab, plainHost } from "./browsers.js";

const GAME = `import * as sge from "sge";
const game = new sge.dsp.Game(8, 8, { window_text: "keys" });
game.event_key_press = (key, char) => { if (!key.startsWith("shift")) game.window_text += " " + key + "=" + char; };
game.start_room = new sge.dsp.Room();
await game.start();`;

/** X's codes for the keys in the places of the US keyboard's Q, M, 2, [ and E, and for Shift. */
const [Q, M, TWO, BRACKET, E, SHIFT] = ["24", "58", "11", "34", "26", "50"];

for (const [name, program] of [
  ["Chromium", "chromium"],
  ["Firefox", "firefox-esr"],
]) {
  testWith(
    program,
    "Xvfb",
    "openbox",
    "xdotool",
    "setxkbmap",
  )(`a French keyboard has its own names and accents (${name})`, async () => {
    const [, number] = await background("Xvfb", ["-displayfd", "1", "-noreset"]).said(/^(\d+)$/m);
    const env = { DISPLAY: `:${number}`, LANG: "C.UTF-8" };
    const x = (...args) => execute("xdotool", args, { env });
    // The server gives its test keyboard a layout when that is first used.
    await x("key", SHIFT);
    await execute("setxkbmap", ["fr"], { env });
    background("openbox", [], env);
    const browser = await launch(name, {
      headless: false,
      // In its test mode Firefox composes no text.
      extraPrefsFirefox: { "focusmanager.testmode": false },
      defaultViewport: null,
      env: { ...process.env, ...env },
    });
    onTestFinished(() => browser.close());
    const { page, titled } = await openTab(
      browser,
      (await plainHost((await built({ "game.js": GAME }))("site"))).address,
    );
    await titled("keys");
    await vi.waitFor(async () => {
      await x("mousemove", "300", "400", "click", "1");
      expect(await page.evaluate("document.hasFocus()")).toBe(true);
    }, 30_000);

    await x("keydown", SHIFT, "key", M, "keyup", SHIFT, "key", M, "key", Q, "key", TWO, "key", BRACKET, "key", E);
    await vi.waitFor(
      async () => expect(await page.title()).toMatch(/^keys comma=\? comma=, a=a 2=é \w+= \w+=ê$/),
      10_000,
    );
  });
}
