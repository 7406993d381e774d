import fs from "node:fs";
import { pathToFileURL } from "node:url";
import * as sge from "sge";
import { expect, test } from "vitest";
import { host } from "../../sge/implementation.js";
import { catchWarnings } from "../formats/warnings.js";
import { colorsOf, folder, frames, noise, solid, using } from "../support.js";

const { Sprite } = sge.gfx;
const [red, lime] = [solid(2, 2, "red"), solid(2, 2, "lime")];

test.each([
  "Hero.png",
  "hero 1.png",
  "hero1.png",
  "hero.strip4.png",
  "hero-strip.png",
  "hero.png.png",
  "HERO_0.PNG",
  "hero (1).png",
])("a missing sprite points to %s", (near) => {
  const inside = folder({ [near]: red, "villain.png": red });
  expect(() => new Sprite("hero", inside())).toThrow(sge.OSError);
  expect(() => new Sprite("hero", inside())).toThrow(
    `looked for "hero", "hero-N" and "hero-stripN", with - or _ and any extension, in "${inside()}". Near misses: "${inside(near)}".`,
  );
});

test("a name with an extension or a folder, or a missing folder, is explained", () => {
  const inside = folder({ "hero.png": red });
  expect(() => new Sprite("hero.png", inside())).toThrow("a name has no extension");
  expect(() => new Sprite("art/hero", inside())).toThrow("A name has no folder in it");
  expect(() => new Sprite("hero", inside("nowhere"))).toThrow("(no such folder)");
  expect(() => new Sprite("hero", inside("hero.png"))).toThrow("(no such folder)");
});

test("names and folders are text, in either Unicode form", () => {
  const inside = folder({
    "[a]* (x) {1,2}/a.png": lime,
    "[a]* (x) {1,2}/*.png": red,
    ["[a]* (x) {1,2}/épée.png".normalize("NFD")]: lime,
  });
  const directory = inside("[a]* (x) {1,2}");
  expect(
    [new Sprite("*", directory), new Sprite("épée".normalize("NFC"), pathToFileURL(directory))].map(colorsOf),
  ).toEqual([["red"], ["lime"]]);
  for (const pattern of ["?", "[a]", "."]) expect(() => new Sprite(pattern, directory)).toThrow("No image");
});

test("files are read by content, links are followed, and PNG is preferred", () => {
  const inside = folder({
    "a.jpg": red,
    "b.dat": red,
    "c.bmp": lime.encode("bmp"),
    "c.png": red,
    "d-99999999999.png": lime,
    "d-2.png": red,
  });
  fs.symlinkSync(inside("a.jpg"), inside("link.png"));
  expect(["a", "b", "c", "link", "d"].map((name) => colorsOf(new Sprite(name, inside())))).toEqual([
    ["red"],
    ["red"],
    ["red"],
    ["red"],
    ["red", "lime"],
  ]);
});

test.each([
  [{ "a-strip9.png": noise(8, 2) }, /a-strip9.png", of 8×2 pixels, into 9 frames/],
  [{ "a-strip0.png": noise(8, 2) }, /into 0 frames/],
  [{ "a.psd": "8BPS\0\x01", "a.txt": "notes" }, /a.psd": it is a Photoshop file \(PSD\).*convert it to PNG/],
  [{ "a-0.png": red, "a-1.png": red.encode().subarray(0, 50) }, /a-1.png": the file is truncated/],
  [{ "a.png": "version https://git-lfs.github.com/spec/v1" }, /Git LFS pointer/],
  [{ "a.png": "" }, /empty/],
])("bad files %# are named", (files, message) => {
  expect(() => new Sprite("a", folder(files)())).toThrow(message);
});

/** The colours of the sprite "a" among some files, and the warnings about it. */
function loadAmong(files) {
  const warnings = catchWarnings();
  const directory = folder(files)();
  new Sprite("a", directory);
  return [colorsOf(new Sprite("a", directory)).join(), ...warnings];
}
const [reel, drawing] = [frames(["red", "blue"]), frames(["navy", "teal"]).encode("aseprite", { animated: true })];

test.each([
  [{ "a.gif": lime, "a-strip2.png": reel }, "lime", /a.gif", which hides ".*a-strip2.png": rename or move/],
  [{ "a.png": lime, "a_strip2.png": reel }, "lime", /a.png", which hides ".*a_strip2.png"/],
  [{ "a.webp": lime, "a-0.png": red }, "lime", /a.webp", which hides ".*a-0.png"/],
  [
    { "a_strip2.png": reel, "a-strip1.png": lime },
    "lime,red,blue",
    /several reels, ".*a-strip1.png" and ".*a_strip2.png"/,
  ],
])("a slip among the files loads as in Python, with one warning (%#)", (files, colors, warning) => {
  expect(loadAmong(files)).toEqual([colors, expect.stringMatching(warning)]);
});

test.each([
  [{ "a.png": lime, "a_2.png": red, "a-strip2.txt": "notes" }, "lime"],
  [{ "a.aseprite": drawing }, "navy,teal"],
  [{ "a.ASE": drawing, "a.xcf": "gimp xcf" }, "navy,teal"],
  [{ "a.aseprite": drawing, "a-strip2.png": reel }, "red,blue"],
  [{ "a.aseprite": drawing, "a-0.png": red }, "red"],
  [{ "a-strip2.aseprite": drawing, "a.png": red }, "red"],
  [{ "a.psd": "8BPS", "a-strip2.png": reel }, "red,blue"],
])("an artist's working files load only where nothing else does, and draw no warning (%#)", (files, colors) => {
  expect(loadAmong(files)).toEqual([colors]);
});

test("a large folder is not listed for each sprite, yet a new file is found at once", () => {
  const bytes = red.encode();
  const inside = folder(Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => [`s${i}x.png`, bytes])));
  const [{ files }, listings] = [host, new Set()];
  const list = (directory) => {
    const names = files.list(directory);
    listings.add(names);
    return names;
  };
  using({ files: { ...files, list } });
  for (let i = 0; i < 1000; i++) new Sprite(`s${i}x`, inside());
  expect(listings.size).toBeLessThan(50);

  const small = folder();
  for (let i = 0; i < 300; i++) {
    fs.writeFileSync(small(`new-${i}.png`), bytes);
    expect(new Sprite(`new-${i}`, small()).frames).toBe(1);
  }
  lime.save(inside("fresh.png"));
  expect(colorsOf(new Sprite("fresh", inside()))).toEqual(["lime"]);
});
