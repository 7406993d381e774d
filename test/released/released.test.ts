// Programs that were written for release 0.1.0 keep working. The files beside this one are frozen copies from it.
import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";
import * as sge from "sge";
import "sge/testing/vitest";
import { expect, test } from "vitest";
import { expectSamplesToRun, expectToCompile, outputOf, projectOf } from "../samples.js";
import { command, project, root, testWith } from "../support.js";
import { publicNames } from "./names.js";

const here = (...names) => path.join(root, "test/released", ...names);
const PAGES = glob.sync("test/released/docs/*.md", { cwd: root });

function withExamples(inside) {
  fs.cpSync(here("examples"), inside("examples"), { recursive: true });
  return inside;
}

test("every released name is still declared", () => {
  const today = publicNames(root);
  const lines = fs.readFileSync(here("names.txt"), "utf8").trim().split("\n");
  const lost = lines.flatMap((line) => {
    const [key, ...names] = line.split(" ");
    return names.filter((name) => !today[key]?.includes(name)).map((name) => `${key} ${name}`);
  });
  expect(lost).toEqual([]);
});

test("the examples and the samples compile under strict tsc", () => expectToCompile(withExamples(projectOf(PAGES))));

test.each(PAGES)("the samples of %s run", expectSamplesToRun);

// The release did not hint text, so the boxes that hold text are left out.
test.each([
  ["classic", [[94, 81, 131, 36]]],
  ["dialog", [[109, 49, 102, 103]]],
  ["platformer", [[6, 6, 53, 13]]],
  ["pong", [[103, 14, 112, 21]]],
  ["split-screen", []],
  ["transitions", [[98, 108, 205, 24]]],
  ["waterline", []],
])("%s plays its input to the released screenshot", async (name, ignore) => {
  const inside = withExamples(project({}));
  const args = ["shot", `examples/games/${name}.ts`, "--input", here(`played/${name}.json`), "-o", "shot.png"];
  await outputOf(command(args, { cwd: inside() }));
  // A copy, so that renewing the expected pictures leaves the released one alone.
  fs.copyFileSync(here(`played/${name}.png`), inside("released.png"));
  expect(sge.gfx.Sprite.from_file(inside("shot.png"))).toMatchSprite(inside("released.png"), { ignore });
});

async function expectPicture(name, file) {
  const inside = withExamples(project({ "out/.keep": "" }));
  await outputOf(command(["run", `examples/sprites/${name}.ts`], { cwd: inside() }));
  const colors = new Set(new Int32Array(sge.gfx.Sprite.from_file(inside("out", file)).get_rgba().buffer));
  expect(colors.size).toBeGreaterThan(4);
}

test.each([
  ["walker", "walker-strip8.png"],
  ["blend-modes", "blend-modes.png"],
  ["text", "text.png"],
])("%s draws its picture", expectPicture);

testWith("canvas")("gradient draws its picture", () => expectPicture("gradient", "gradient.png"));
