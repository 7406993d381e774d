import { execFileSync } from "node:child_process";
import fs from "node:fs";
import zlib from "node:zlib";
import fc from "fast-check";
import { PNG } from "pngjs";
import * as sge from "sge";
import { compare } from "sge/testing";
import { expect, test } from "vitest";
import { seededRandom } from "../../implementations/replay/random.js";
import { chunk } from "../../sge/image/png-chunks.js";
import {
  bytesOf,
  colorAt,
  colorsOf,
  execute,
  folder,
  frames,
  mutate,
  noise,
  root,
  SEEDED,
  solid,
  testWith,
} from "../support.js";

const { Sprite } = sge.gfx;
const magick = (...args) => execFileSync("convert", args, { maxBuffer: 2 ** 28 });
const byMagick = (file, { width, height }) =>
  Sprite.from_rgba(width, height, magick(file, "-colorspace", "sRGB", "-depth", "8", "rgba:-"));
const WRITTEN = ["png", "bmp", "tga", "gif", "jpg", "webp"];

test("a saved reel loads back by name with every byte", () => {
  const inside = folder();
  const size = fc.integer({ min: 1, max: 40 });
  fc.assert(
    fc.property(
      size,
      size,
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom("png", "bmp", "tga"),
      fc.nat(),
      (width, height, count, format, seed) => {
        const sprite = noise(width, height, seed);
        for (let i = 1; i < count; i++) sprite.extend(noise(width, height, seed + i));
        const file = inside(`a-strip${count}.${format}`);
        sprite.save(file);
        expect(bytesOf(new Sprite("a", inside()))).toBe(bytesOf(sprite));
        fs.rmSync(file);
      },
    ),
    SEEDED,
  );
});

test.each([0, 1, 2, 3, 4])("PNG filter %d agrees with pngjs both ways, also on a very long row", (filterType) => {
  for (const sprite of [noise(33, 20), noise(60_000, 3)]) {
    const { width, height } = sprite;
    const data = Buffer.from(sprite.get_rgba());
    expect(PNG.sync.read(Buffer.from(sprite.encode())).data.equals(data)).toBe(true);
    expect(bytesOf(Sprite.from_file(folder({ a: PNG.sync.write({ width, height, data }, { filterType }) })("a")))).toBe(
      bytesOf(sprite),
    );
  }
});

test.each([3, 4, 5, 33, 700])("a PNG %d pixels wide whose rows have different filters loads", (width) => {
  const sprite = noise(width, 203);
  // On noise, pngjs's choice among the filters is as good as random.
  const bytes = PNG.sync.write({ width, height: 203, data: Buffer.from(sprite.get_rgba()) }, { filterType: -1 });
  expect(bytesOf(Sprite.from_bytes(bytes))).toBe(bytesOf(sprite));
});

testWith("identify", "cwebp")("what ImageMagick writes loads as ImageMagick reads it, and the other way round", () => {
  const sprite = noise(19, 13);
  const inside = folder({ "in.png": sprite });
  const variants = `a.png -interlace PNG|PNG64:a.png|PNG48:a.png -interlace PNG|PNG24:a.png -alpha off|PNG8:a.png|a.png -alpha off -colors 4 -interlace PNG
    |a.png -colorspace Gray|a.png -alpha off -monochrome|a.gif -interlace GIF|a.gif -alpha off -colors 3|a.bmp|BMP3:a.bmp -alpha off|BMP2:a.bmp -alpha off -colors 9
    |BMP3:a.bmp -alpha off -colors 200 -compress RLE|BMP3:a.bmp -alpha off -monochrome|a.tga -orient top-left|a.tga -orient top-left -compress RLE -alpha off -colors 9
    |a.jpg|a.jpg -interlace JPEG -sampling-factor 2x2|a.jpg -colorspace Gray|a.jpg -alpha off -colorspace CMYK|a.webp -define webp:lossless=true|a.webp -alpha off
    |a.pcx -alpha off|a.pcx -alpha off -colors 200|a.pcx`;
  for (const variant of variants.split("|")) {
    const [target, ...options] = variant.trim().split(" ");
    const file = inside(target.replace(/.*:/, ""));
    magick(inside("in.png"), ...options, target.replace(/a\..*/, file));
    expect(
      compare(byMagick(file, sprite), Sprite.from_file(file), { tolerance: +/jpg/.test(file) }).summary,
      variant,
    ).toMatch(/^The same/);
  }
  for (const format of WRITTEN) {
    sprite.save(inside(`out.${format}`));
    expect(
      compare(byMagick(inside(`out.${format}`), sprite), Sprite.from_file(inside(`out.${format}`))).summary,
      format,
    ).toMatch(/^The same/);
  }
});

test("JPEG is near, and GIF is exact up to 256 colours and near beyond", () => {
  const inside = folder();
  const ramp = (size) => {
    const sprite = new Sprite({ width: size, height: size });
    sprite.draw_shader(0, 0, size, size, (x, y) => [3 * x, 3 * y, 90]);
    return sprite;
  };
  for (const [name, sprite, tolerance] of [
    ["a.jpg", ramp(64), 8],
    ["a.gif", ramp(16), 0],
    ["b.gif", ramp(64), 20],
  ]) {
    sprite.save(inside(name));
    expect(compare(sprite, Sprite.from_file(inside(name)), { tolerance }).summary).toMatch(/^The same/);
  }
});

test.each(["gif", "png", "webp"])("an animated %s keeps its frames, its holes and its rate", (format) => {
  const file = folder()(`a.${format}`);
  const sprite = frames(["red", "lime", "blue"]);
  sprite.draw_erase(1, 1, 1, 1, 1);
  sprite.fps = 12;
  sprite.save(file, { animated: true });
  const loaded = Sprite.from_file(file);
  expect([compare(sprite, loaded).same, loaded.fps, loaded.name]).toEqual([true, 12, "a"]);
  expect(colorsOf(new Sprite("a", file.slice(0, -6)))).toEqual(["red"]);
  sprite.fps = -10;
  sprite.save(file, { animated: true });
  expect(colorsOf(Sprite.from_file(file))).toEqual(["red", "blue", "lime"]);
});

testWith("identify")("an optimized GIF is put together as ImageMagick does it", () => {
  const sprite = frames(["red", "red", "red", "red"], 8, 8);
  for (let frame = 0; frame < 4; frame++) {
    sprite.draw_dot(frame, 2, "blue", frame);
    sprite.draw_erase(5, frame, 2, 2, frame);
  }
  const inside = folder({ "in.gif": sprite.encode("gif", { animated: true }) });
  magick(inside("in.gif"), "-layers", "Optimize", inside("out.gif"));
  expect(compare(sprite, Sprite.from_file(inside("out.gif"))).summary).toMatch(/^The same/);
});

test("APNG frames are placed, blended and disposed of", () => {
  const data = (...pixels) => zlib.deflateSync(Buffer.from([0, ...pixels.flat()]));
  const control = (index, width, x, dispose, blend) =>
    chunk("fcTL", [index, width, 1, x, 0, 0x10004], [dispose, blend]);
  const file = Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", [2, 1], [8, 6, 0, 0, 0]),
    chunk("acTL", [4, 0]),
    chunk("IDAT", [], data([9, 9, 9, 255], [9, 9, 9, 255])),
    ...[[2, 0, 0, 0, [255, 0, 0, 255], [255, 0, 0, 255]], [1, 1, 2, 1, [0, 0, 255, 51]], [1, 0, 1, 0, [0, 255, 0, 255]], [1, 1, 0, 1, [0, 0, 0, 0]]] // prettier-ignore
      .flatMap(([width, x, dispose, blend, ...pixels], i) => [
        control(2 * i, width, x, dispose, blend),
        chunk("fdAT", [2 * i + 1], data(...pixels)),
      ]),
    chunk("IEND", []),
  ]);
  const sprite = Sprite.from_file(folder({ file })("file"));
  expect([0, 1, 2, 3].map((frame) => `${colorAt(sprite, 0, 0, frame)} ${colorAt(sprite, 1, 0, frame)}`)).toEqual([
    "red red",
    "red #cc0033",
    "lime red",
    "#00000000 red",
  ]);
  expect(sprite.fps).toBe(4);
});

const samples = () => [...WRITTEN, "aseprite"].map((format) => [format, Buffer.from(noise(9, 7).encode(format))]);

/** The bytes after a file's last pixel: checksums and end markers. */
const TRAILING = { png: 16, gif: 2, jpg: 2 };

test.each(samples())("a %s cut off is an error that names it, unless it has all its pixels", (format, bytes) => {
  const inside = folder({ whole: bytes });
  const whole = bytesOf(Sprite.from_file(inside("whole")));
  for (let length = 0; length < bytes.length; length++) {
    fs.writeFileSync(inside("cut"), bytes.subarray(0, length));
    const load = () => bytesOf(Sprite.from_file(inside("cut")));
    if (length >= bytes.length - (TRAILING[format] ?? 0)) expect(load(), `at ${length}`).toBe(whole);
    else expect(load, `at ${length}`).toThrow(/^Cannot load ".*cut": (the file is (truncated|empty)|it is not a PNG)/);
  }
});

test.each(samples())("a damaged %s loads or is an OSError, and the next good one loads", (_, bytes) => {
  const [inside, random] = [folder({ good: bytes }), seededRandom(3)];
  const good = bytesOf(Sprite.from_file(inside("good")));
  for (let i = 0; i < 300; i++) {
    fs.writeFileSync(inside("bad"), mutate(bytes, random));
    try {
      Sprite.from_file(inside("bad"));
    } catch (error) {
      expect(error).toBeInstanceOf(sge.OSError);
      expect(error.message).toMatch(/truncated|damaged|limit|not a PNG|not supported|provider/);
    }
  }
  expect(bytesOf(Sprite.from_file(inside("good")))).toBe(good);
});

test("a header past the limit is refused", () => {
  const [png, bmp, tga, gif, jpg, , aseprite] = samples().map(([, bytes]) => bytes);
  const pcx = Buffer.concat([Buffer.of(10, 5, 1, 8, 1, 0, 1, 0)], 128);
  png.set(chunk("IHDR", [20000, 20000], [8, 6, 0, 0, 0]), 8);
  for (const [bytes, ...places] of [[bmp, 18, 22], [tga, 12, 14], [gif, 6, 8], [aseprite, 8, 10], [pcx, 8, 10]]) for (const at of places) bytes.writeUInt16LE(20000, at); // prettier-ignore
  jpg.writeUInt32BE(20000 * 65537, jpg.indexOf(Buffer.from([0xff, 0xc0])) + 5);
  const webp = Buffer.from("RIFF\x16\0\0\0WEBPVP8X\n\0\0\0\0\0\0\0\x1f\x4e\0\x1f\x4e\0", "latin1");
  const files = {
    png,
    bmp,
    tga,
    gif,
    jpg,
    webp,
    aseprite,
    pcx,
    svg: '<svg xmlns="http://www.w3.org/2000/svg" width="20000" height="20000"/>',
  };
  const inside = folder(files);
  for (const name in files)
    expect(() => Sprite.from_file(inside(name)), name).toThrow(
      "20000×20000 pixels are more than the limit of 2^28 pixels",
    );
});

test("a failed save names the file, and leaves the old one whole and nothing beside it", async () => {
  const inside = folder({ "a.png": "old", "a.tga": "old", "a.tiff": "old", "a.bmp": "old", "a.gif": "old" });
  const still = frames(["red", "blue"]);
  still.fps = 0;
  for (const [act, message] of [
    [() => solid(70000, 1, "red").save(inside("a.tga")), /a.tga.*65535/],
    [() => still.save(inside("a.tiff")), /a.tiff.*use png, jpg/],
    [() => solid(1, 1, "red").save(inside("a.bmp"), { animated: true }), /cannot hold an animation/],
    [() => still.save(inside("a.gif"), { animated: true }), /set the sprite's fps/],
    [() => new Sprite({ width: 0, height: 3 }).save(inside("a.png")), /0×3/],
    [() => still.save(inside("no/a.png")), /its folder does not exist/],
  ]) {
    expect(act).toThrow(message);
    expect(act).toThrow(sge.IOError);
  }
  // The system stops this write part-way, as a full disk would.
  const script = `import("${root}dist/node.js").then((sge) => new sge.gfx.Sprite({ width: 500, height: 500 }).save(process.argv[1]))`;
  const { stderr } = await execute("sh", [
    "-c",
    'ulimit -f 8; trap "" XFSZ; exec "$@"',
    "sh",
    process.execPath,
    "-e",
    script,
    inside("a.bmp"),
  ]);
  expect(stderr).toMatch(/Cannot save ".*a.bmp"/);
  expect(fs.readdirSync(inside()).map((name) => fs.readFileSync(inside(name), "utf8"))).toEqual(Array(5).fill("old"));
});

test("saving through a link replaces what it points to", () => {
  const inside = folder({ "real.png": "old" });
  fs.symlinkSync(inside("real.png"), inside("link.png"));
  solid(1, 1, "red").save(inside("link.png"));
  expect([fs.lstatSync(inside("link.png")).isSymbolicLink(), colorsOf(Sprite.from_file(inside("real.png")))]).toEqual([
    true,
    ["red"],
  ]);
});
