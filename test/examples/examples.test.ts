import path from "node:path";
import * as sge from "sge";
import "sge/testing/vitest";
import { expect, onTestFinished, test } from "vitest";
import { loadScript } from "../../implementations/replay/script.js";
import { execute, folder, GAMES, root, started, testWith } from "../support.js";

const here = (name) => path.join(root, "test/examples", name);

test.each(GAMES)("%s plays its input to the expected screenshot", async (name) => {
  for (const [directories, kind] of [
    [sge.image_directories, "images"],
    [sge.sound_directories, "sounds"],
  ]) {
    directories.push(path.join(root, "examples/games/data", kind));
    onTestFinished(() => void directories.pop());
  }
  const input = here(`input/${name}.json`);
  const run = await started(() => import(`../../examples/games/${name}.ts`), { input });
  // Two of them end inside a dialog's own loop, which this then closes.
  let screenshot;
  const { frames } = loadScript(input);
  run.at(frames, () => {
    screenshot = run.screenshot();
    run.tap("escape");
  });
  await run.step(frames);
  expect(screenshot).toMatchSprite(here(`expected/${name}.png`));
});

/** Runs a sprite script in a folder of its own, and loads what it wrote. */
async function outputOf(name, file) {
  const inside = folder({ "out/.keep": "" });
  const loader = `data:text/javascript,import { register } from "node:module"; register("file://${root}dist/loader.js");`;
  const { stdout, stderr } = await execute(
    process.execPath,
    ["--import", loader, path.join(root, `examples/sprites/${name}.ts`)],
    { cwd: inside() },
  );
  expect([stdout, stderr]).toEqual([expect.stringContaining(`out/${file}`), ""]);
  return sge.gfx.Sprite.from_file(inside("out", file));
}

test.each([
  ["walker", "walker-strip8.png"],
  ["blend-modes", "blend-modes.png"],
  ["text", "text.png"],
])("%s draws the picture that the docs show", async (name, file) => {
  expect(await outputOf(name, file)).toMatchSprite(path.join(root, "docs/images", file));
});

testWith("canvas")("gradient draws a lit ball", async () => {
  const orb = await outputOf("gradient", "gradient.png");
  expect([String(orb.get_pixel(50, 44)), orb.get_pixel(90, 90).red < 110, orb.get_pixel(0, 0).alpha]).toEqual([
    "white",
    true,
    0,
  ]);
});
