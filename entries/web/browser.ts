// `sge` in a browser. On a page it has everything but a display; `sge build` gives a game one.
import { GAME_PACKAGES, TEXT_PACKAGES } from "#web-packages";
import "../../implementations/web/index.js";
import { providing } from "../../implementations/web/packages.js";
import { noAudio, noDisplay, virtualClock } from "../../implementations/headless/index.js";
import { provideDefaults } from "../../sge/implementation.js";

function open(): never {
  throw new Error("A game cannot run on a page's main thread, where it may not block. Use `sge serve` or `sge build`.");
}

providing({ ...TEXT_PACKAGES, ...GAME_PACKAGES }, null);
provideDefaults({
  display: { ...noDisplay, open },
  audio: noAudio,
  clock: virtualClock(() => new Promise((resume) => setTimeout(resume))),
});

export * from "../../sge/index.js";
