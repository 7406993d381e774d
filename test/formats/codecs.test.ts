import { execFileSync } from "node:child_process";
import fs from "node:fs";
import * as sge from "sge";
import { compare } from "sge/testing";
import { expect, test } from "vitest";
import { bytesOf, colorAt, errorsWhenDamaged, folder, frames, noise, solid, testWith } from "../support.js";

const { Sprite } = sge.gfx;
const decode = (bytes) => Sprite.from_file(folder({ file: bytes })("file"));
const run = (program, ...args) => execFileSync(program, args, { stdio: "pipe" });
const painted = (width, height, colorOf) =>
  Sprite.from_rgba(
    width,
    height,
    Array.from({ length: width * height }, (_, i) => colorOf(i % width, Math.floor(i / width))).flat(),
  );
const countColors = (sprite) => new Set(new Int32Array(sprite.get_rgba().buffer)).size;

test("in a GIF a pixel shows from an alpha of 128 on, with few colours or many", () => {
  for (const width of [4, 400]) {
    const loaded = decode(painted(width, 1, (x) => [x & 255, x >> 8, 0, [0, 127, 128][x] ?? 255]).encode("gif"));
    expect([0, 1, 2, 3].map((x) => loaded.get_pixel(x, 0).alpha)).toEqual([0, 0, 255, 255]);
  }
});

test("in a GIF of many colours, flat areas keep theirs in every frame", () => {
  const frame = (shift) =>
    painted(64, 64, (x, y) => (y < 4 ? [40 + (x >> 3), 44, 52, 255] : [4 * x, 4 * y, (x * y + shift) & 255, 255]));
  const sprite = frame(0);
  sprite.extend(frame(90));
  const loaded = decode(sprite.encode("gif", { animated: true }));
  for (let x = 0; x < 64; x += 8)
    expect([0, 1].map((i) => colorAt(loaded, x, 0, i))).toEqual(Array(2).fill(colorAt(sprite, x, 0)));
});

test("a GIF spends its whole palette on a gradient, and is exact with 256 colours or 255 and a hole", () => {
  const sky = painted(600, 1, (x) => [x >> 2, Math.floor(x / 3), 100 + ((x + 1) >> 2), 255]);
  const loaded = decode(sky.encode("gif"));
  expect([countColors(loaded), compare(sky, loaded, { tolerance: 1 }).same]).toEqual([256, true]);
  for (const alpha of [0, 255]) {
    const full = painted(256, 1, (x) => [x, 0, 0, x === 0 ? alpha : 255]);
    expect(bytesOf(decode(full.encode("gif")))).toBe(bytesOf(full));
  }
});

test.each([
  ["gif", 1],
  ["png", 12],
])("an animated %s loads without its end marker, but not without its last pixels", (format, marker) => {
  const bytes = frames(["red", "lime", "blue"]).encode(format, { animated: true });
  expect(decode(bytes.subarray(0, -marker)).frames).toBe(3);
  for (const more of [6, 25]) expect(() => decode(bytes.subarray(0, -marker - more))).toThrow("truncated");
});

testWith("identify")("a progressive JPEG without its end marker loads only with all its scans", () => {
  const bytes = run("convert", folder({ "a.png": noise(24, 16) })("a.png"), "-interlace", "JPEG", "jpg:-");
  expect(bytesOf(decode(bytes.subarray(0, -2)))).toBe(bytesOf(decode(bytes)));
  expect(() => decode(bytes.subarray(0, bytes.lastIndexOf(Buffer.of(0xff, 0xda))))).toThrow("truncated");
});

test.each([
  [0xc9, "an arithmetic-coded JPEG is not supported; save it as"],
  [0xc3, "a lossless or hierarchical JPEG"],
])("a JPEG with the frame marker %d is named", (marker, message) => {
  const bytes = Buffer.from(noise(8, 8).encode("jpg"));
  bytes[bytes.indexOf(Buffer.of(0xff, 0xc0)) + 1] = marker;
  expect(() => decode(bytes)).toThrow(message);
});

test("a saved WebP keeps every byte, and drawn art comes out small", () => {
  const tiled = solid(300, 300, "#10203040");
  for (let i = 0; i < 40; i++) tiled.draw_sprite(noise(9, 9), 0, 7 * i, (53 * i) % 290);
  for (const sprite of [noise(1, 1), noise(1, 50), noise(130, 70), solid(5000, 2, "#0000"), tiled])
    expect(bytesOf(decode(sprite.encode("webp")))).toBe(bytesOf(sprite));
  expect(tiled.encode("webp").length).toBeLessThan(6000);
});

testWith("cwebp")("an animated WebP goes to and from libwebp's own tools, with its times", () => {
  const sprite = frames(["#ff000080", "#ff000080", "#0000", "red", "red"], 16, 12);
  for (let frame = 0; frame < 5; frame++) sprite.draw_circle(3 + 2 * frame, 5, 2, { fill: "blue", frame });
  sprite.fps = 8;
  const stills = sprite.get_spritelist().map((frame, i) => [`${i}.png`, frame]);
  const inside = folder({ ...Object.fromEntries(stills), "ours.webp": sprite.encode("webp", { animated: true }) });
  const convert = (mode) => {
    run(
      "img2webp",
      "-min_size",
      "-d",
      "40",
      mode,
      ...stills.map(([name]) => inside(name)),
      "-o",
      inside("theirs.webp"),
    );
    return Sprite.from_file(inside("theirs.webp"));
  };
  const [exact, lossy] = [convert("-lossless"), convert("-lossy")];
  expect([compare(sprite, exact).same, exact.fps]).toEqual([true, 25]);
  expect([0, 1, 2, 3, 4].map((frame) => lossy.get_pixel(15, 11, frame).alpha)).toEqual([128, 128, 0, 255, 255]);

  expect(String(run("webpmux", "-info", inside("ours.webp"))).match(/ 125 /g)).toHaveLength(5);
  run("webpmux", "-get", "frame", "2", inside("ours.webp"), "-o", inside("frame.webp"));
  run("dwebp", inside("frame.webp"), "-o", inside("frame.png"));
  expect(bytesOf(Sprite.from_file(inside("frame.png")))).toBe(bytesOf(stills[1][1]));
});

/** Sixteen pixels of one bit in each of two planes, with a palette in the header. */
const PCX = Buffer.concat([
  Buffer.of(10, 5, 1, 1, 0, 0, 0, 0, 15, 0, 0, 0),
  Buffer.alloc(116),
  Buffer.of(0xc2, 0x50, 0x30, 0),
]);
PCX.set([255, 0, 0, 0, 255, 0, 0, 0, 255], 19);
PCX.set([2, 2], 65);

test("a PCX in bit planes has the colours of its header", () => {
  expect([0, 1, 2, 3, 9].map((x) => colorAt(decode(PCX), x, 0))).toEqual(["black", "red", "lime", "blue", "red"]);
});

test.each([
  ["PCX", PCX],
  ...["webp", "png", "gif"].map((format) => [
    `animated ${format}`,
    frames(["red", "#00f8"]).encode(format, { animated: true }),
  ]),
])("a damaged %s loads, or is one of our own errors", (_, bytes) => {
  const errors = errorsWhenDamaged(folder()("a"), bytes, { seed: 8, runs: 300 }, (file) => Sprite.from_file(file));
  expect(errors.length).toBeGreaterThan(50);
  expect(errors.filter((message) => !/truncated|damaged|limit|not a PNG/.test(message))).toEqual([]);
});

testWith("canvas")("an SVG takes the sizes that it lacks from its viewBox", () => {
  const svg = (size) =>
    `<!-- é <svg> --><svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="12" height="12" fill="red"/></svg>`;
  for (const [size, width, height] of [
    ["", 24, 12],
    ['width="100%" height="100%"', 24, 12],
    ["height='24'", 48, 24],
  ]) {
    // prettier-ignore
    const sprite = decode(svg(`${size} viewBox="0 0 24,12"`));
    const halves = [-1, 0].map((x) => colorAt(sprite, width / 2 + x, height - 1));
    expect([...sprite.size, ...halves]).toEqual([width, height, "red", "#00000000"]);
  }
  expect(() => decode(svg(""))).toThrow("the SVG has no size: give it a width and a height, or a viewBox");
});

testWith("identify")("a format that is not read is named, with what to do", () => {
  const inside = folder({ "a.png": noise(4, 4) });
  for (const [extension, name] of Object.entries({
    tif: "TIFF",
    psd: "Photoshop",
    dds: "DDS",
    ppm: "Netpbm",
    xpm: "XPM",
    ico: "ICO",
  })) {
    run("convert", inside("a.png"), inside(`b.${extension}`));
    expect(() => decode(fs.readFileSync(inside(`b.${extension}`)))).toThrow(
      new RegExp(`it is an? ${name}.*convert it to PNG`),
    );
  }
});
