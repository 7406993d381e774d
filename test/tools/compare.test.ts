import fs from "node:fs";
import { pathToFileURL } from "node:url";
import * as sge from "sge";
import { compare } from "sge/testing";
import "sge/testing/vitest";
import { expect, test } from "vitest";
import { inBrowsers } from "../browser/browsers.js";
import { colorAt, command, folder, frames, solid } from "../support.js";

function dotted(...dots: [number, number, string][]) {
  const sprite = solid(9, 9, "#808080");
  for (const dot of dots) sprite.draw_dot(...dot);
  return sprite;
}

const changed = () => dotted([2, 7, "#808083"], [5, 1, "#7f8080"]);

test("compare counts pixels and finds their box; those that do not show are alike", () => {
  const box = { x: 2, y: 1, width: 4, height: 7 };
  expect(compare(dotted(), changed())).toMatchObject({ same: false, pixels: 2, box });
  expect([1, 3].map((tolerance) => compare(dotted(), changed(), { tolerance }).pixels)).toEqual([1, 0]);
  expect(compare(solid(1, 1, "#f000"), solid(1, 1, "#0000")).same).toBe(true);
  expect(compare(frames(["red", "red"]), solid(4, 2, "red"))).toMatchObject({ same: false, pixels: 0 });
  expect(compare(solid(2, 2, "red"), solid(3, 2, "red"), { max_pixels: 9 })).toMatchObject({ same: false, pixels: 2 });
});

test.each([0, 1, 2, 3])("a difference in channel %d alone counts", (channel) => {
  const pixel = (by: number) => sge.gfx.Sprite.from_rgba(1, 1, [99, 99, 99, 99].with(channel, 99 + by));
  expect([4, 5].map((tolerance) => compare(pixel(0), pixel(5), { tolerance }).same)).toEqual([false, true]);
});

test("regions are ignored up to their edges, and a number of pixels can be allowed", () => {
  const pixelsWith = (...ignore) => compare(dotted(), changed(), { ignore }).pixels;
  expect([pixelsWith([2, 7, 1, 1]), pixelsWith([0, 0, 2, 9], [3, 2, 99, 99], [-9, 8, 99, 1])]).toEqual([1, 2]);
  expect(pixelsWith({ x: -5, y: 0, width: 11, height: 8 })).toBe(0);
  expect([1, 2].map((max_pixels) => compare(dotted(), changed(), { max_pixels }).same)).toEqual([false, true]);
  const picture = compare(dotted(), changed(), { ignore: [[2, 7, 1, 1]] }).difference();
  expect([colorAt(picture, 2, 7), colorAt(picture, 5, 1)]).toEqual(["#b0d0ff", "red"]);
  expect(() => pixelsWith([1, 2, 3])).toThrow("[x, y, width, height]");
  expect(() => compare(dotted(), dotted(), { maxPixels: 1 })).toThrow('Did you mean "max_pixels"');
});

test("the command exits with 1, says how many pixels and where, and draws them", async () => {
  const inside = folder({ "a.png": dotted(), "b.png": changed(), "c.png": solid(1, 1, "gray") });
  const run = (line: string) => command(["compare", ...line.split(" ")], { cwd: inside() });
  const cases: [string, number, string][] = [
    ["a.png b.png -o new/d.png", 1, "2 of 81 pixels differ, by up to 3 in a channel, from (2, 1) to (5, 7).\n"],
    ["a.png b.png --tolerance 1 --max-pixels 1", 0, "The limit is 1."],
    ["a.png b.png --ignore 2,7,1,1 --ignore 5,1,1,1", 0, "The same"],
    ["a.png c.png", 1, "sizes differ"],
    ["a.png gone.png", 2, "gone.png"],
    ["a.png b.png -o ./a.png", 2, "is an input"],
    [". a.png", 2, "is a folder"],
    [". . -o e.png", 2, "*.html"],
  ];
  for (const [line, status, words] of cases) {
    const result = await run(line);
    expect([line, result.status, result.stdout + result.stderr]).toEqual([
      line,
      status,
      expect.stringContaining(words),
    ]);
  }
  const picture = sge.gfx.Sprite.from_file(inside("new/d.png"));
  expect([1, 2].map((x) => colorAt(picture, x, 7) === "red")).toEqual([false, true]);
});

inBrowsers(["Chromium"])(
  "the report on two folders shows each pair in a browser, and names stay text",
  async (visit) => {
    const odd = `<img src=x onerror="document.title='ran'"> &amp; é#%.png`;
    const inside = folder({
      "<i>old/same.png": dotted(),
      "new[1]/same.png": dotted(),
      [`<i>old/sub/${odd}`]: dotted(),
      [`new[1]/sub/${odd}`]: changed(),
      "new[1]/added.PNG": solid(2, 2, "red"),
      "new[1]/notes.txt": "",
    });
    expect(() => expect(changed()).toMatchSprite(inside("<i>old/same.png"))).toThrow("same.diff.png");
    const run = () => command(["compare", "<i>old", "new[1]", "-o", "out/report.html"], { cwd: inside() });
    expect(await run()).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /^added.PNG: It is only in the second folder.\n.*\n3 images: 1 different, 1 missing, 1 same.\n$/,
      ),
    });

    const { page } = await visit();
    await page.goto(pathToFileURL(inside("out/report.html")).href);
    const names = await page.$$eval("summary b", (all) => all.map((name) => name.textContent));
    const visible = () => page.$$eval("img", (images) => images.filter((image) => image.checkVisibility()).length);
    expect([await page.title(), names]).toEqual(["<i>old and new[1]", [`sub/${odd}`, "added.PNG", "same.png"]]);
    expect(await visible()).toBe(4);
    const seen = await page.$$eval("details.different img", (images: HTMLImageElement[]) =>
      images.map((image) => {
        const context = new OffscreenCanvas(9, 9).getContext("2d")!;
        context.drawImage(image, 0, 0);
        return context.getImageData(2, 7, 1, 1).data.join();
      }),
    );
    expect(seen).toEqual(["128,128,128,255", "128,128,131,255", "255,0,0,255"]);
    await page.click(".same summary");
    expect(await visible()).toBe(7);

    fs.writeFileSync(inside("new[1]/same.png"), "not a picture");
    expect(await run()).toMatchObject({ status: 2, stdout: expect.stringContaining("1 missing, 1 unreadable") });
  },
);
