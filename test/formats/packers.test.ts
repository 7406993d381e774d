// What exporters really write: shuffled, split, joined, scaled and turned frames, in every kind of atlas file.
import * as sge from "sge";
import { describe, expect, test } from "vitest";
import { art, bytesOf, crop, ENCODINGS, errorsWhenDamaged, folder, noise, solid } from "../support.js";
import { catchWarnings } from "./warnings.js";

const { load_atlas } = sge.formats;
const box = (x, y, w, h) => ({ x, y, w, h });
/** The red of each pixel is its column. */
const RAMP = sge.gfx.Sprite.from_rgba(16, 1, Array.from({ length: 16 }, (_, x) => [x, 0, 0, 255]).flat());
const columnsOf = (sprite) => Array.from({ length: sprite.frames }, (_, i) => sprite.get_pixel(0, 0, i).red).join("");
const animationsOf = (atlas) =>
  atlas.animation_names.map((name) => `${name}=${columnsOf(atlas.sprite(name))}`).join(" ");
const cells = (names, first = 0) => names.map((filename, i) => ({ filename, frame: box(first + i, 0, 1, 1) }));
const load = (contents, files = {}) =>
  load_atlas(
    folder({
      "a.png": RAMP,
      "a.json": contents.frames || contents.textures ? JSON.stringify(contents) : contents,
      ...files,
    })("a.json"),
  );

describe("Aseprite's export", () => {
  /** Names are separated by commas, and `*` stands for the extension. A tag is `name:from-to`. */
  function exported(names, tags, meta = {}) {
    const frameTags = [...tags.matchAll(/(\S+):(\d)-(\d)/g)].map(([, name, from, to]) => ({
      name,
      from: +from,
      to: +to,
    }));
    return load({
      frames: cells(names.replaceAll("*", ".aseprite").split(",")),
      meta: { app: "https://www.aseprite.org/", frameTags, ...meta },
    });
  }

  test.each([
    ["nothing special", "h 0*,h 1*,h 2*", "all:0-2 a:0-0 b:1-2", "all=012 a=0 b=12"],
    ["two tags of one name", "h 0*,h 1*,h 2*", "a:0-0 a:1-2", "a=0 a (2)=12"],
    ["an empty frame left out", "h 0*,h 2*,h 3*,h 4*,h 5*", "a:0-1 b:2-3", "a=0 b=12"],
    ["the first frames left out", "h 1*,h 2*,h 3*", "a:0-0 b:1-3", "b=012"],
    ["the last frame left out", "h 0*,h 1*,h 2*", "a:0-1 b:2-3", "a=01 b=2"],
    ["names that count from 1", "h1,h2,h3", "a:0-0 b:1-2", "a=0 b=12"],
    ["names that count from 1, with a gap", "h1,h3,h4", "a:0-1 b:2-3", "a=0 b=12"],
    ["numbers that are not frames'", "h10,h20,h30", "a:0-0 b:1-2", "a=0 b=12"],
    ["one tag exported", "h #b 0*,h #b 1*", "a:0-3 b:4-5", "b=01"],
    ["the first tag exported", "h #a 0*,h #a 1*", "a:0-1 b:2-5", "a=01"],
    ["tags split", "h #a 0*,h #b 0*,h #b 1*", "a:1-1 b:3-4", "a=0 b=12"],
    ["tags in the names", "a_0,a_1,b_0", "b:2-2 a:0-1", "b=2 a=01"],
    ["tags in the names, and a frame left out", "a_0,b_0,b_1", "all:0-3 a:0-1 b:2-3", "all=012 a=0 b=12"],
    ["layers split", "h (arm) 0*,h (arm) 1*,h (leg) 1*", "a:0-1 b:1-1", "a=01 a (leg)=2 b=1 b (leg)=2"],
    ["files joined", "k 0*,k 1*,k 2*,tree*,o 0*,o 1*", "a:0-0 b:1-2 a:0-1", "a=0 b=12 a (2)=45"],
    ["files joined, whose tags go on rising", "k 0*,k 1*,o 0*,o 1*,o 2*", "a:0-1 b:2-2", "a=01 b=4"],
    ["files joined, with titles in the tags", "k 0*,k 1*,o 0*,o 1*", "k-a:0-0 o-b:1-1", "k-a=0 o-b=3"],
    ["files joined under other names", "k-0,k-1,o-0,o-1", "a:0-1 b:0-1", "a=01 b=23"],
    ["files without tags", "k 0*,k 1*,o 0*,o 1*", "", "k=01 o=23"],
    ["one name for many frames", "h_a,h_a,h_b", "a:0-1 b:2-2", "a=01 b=2"],
  ])("with %s gives each tag its frames", (_, names, tags, expected) => {
    const warnings = catchWarnings();
    expect([animationsOf(exported(names, tags)), ...warnings]).toEqual([expected]);
  });

  test("warns if it cannot tell whose a tag is", () => {
    const warnings = catchWarnings();
    expect([animationsOf(exported("k 0*,k 1*,o 0*,o 1*", "a:0-1")), ...warnings]).toEqual([
      "a=01",
      expect.stringContaining("--tagname-format"),
    ]);
  });

  test("keeps every frame and slice of one name", () => {
    const key = (x) => `{ "name": "s", "keys": [{ "frame": 0, "bounds": ${JSON.stringify(box(x, 0, 1, 1))} }] }`;
    const entries = cells(["w", "w", "w (2)"]).map((cell) => `"${cell.filename}": ${JSON.stringify(cell)}`);
    const atlas = load(`{ "frames": { ${entries} }, "meta": { "slices": [${key(4)}, ${key(5)}] } }`);
    expect([atlas.frame_names, animationsOf(atlas), columnsOf(atlas.sprite("w (3)"))]).toEqual([
      ["w", "w (3)", "w (2)"],
      "w=01",
      "1",
    ]);
    expect(atlas.slice_names.map((name) => `${name}=${atlas.slice(name).x}`)).toEqual(["s=4", "s (2)=5"]);
  });

  test("lines frames up on a pivot only if it is there from the first, and counts a slice's frames as tags do", () => {
    const key = (frame, x, side = 1) => ({ frame, bounds: box(x, 0, side, side), pivot: { x: 0, y: 0 } });
    const withKeys = (...keys) => exported("h 0*,h 2*,h 3*,h 4*", "", { slices: [{ name: "s", keys }] });
    const late = withKeys(key(2, 5), key(3, 7), key(4, 0, 0));
    expect([late.sprite().size, [0, 1, 2, 3].map((i) => late.slice("s", i)?.x)]).toEqual([[1, 1], [undefined, 5, 7, undefined]]); // prettier-ignore
    expect(withKeys(key(0, 5), key(3, 7), key(4, 0, 0)).sprite()).toMatchObject({ width: 3, origin_x: 7 });
  });
});

describe("a packer's JSON", () => {
  test.each([
    ["walk_10.png,tree.png,walk_2.png,run/0002,walk_1.png,run/0001", "walk=420 run=53", "420153"],
    ["2.png,1.png,Walk (3),Walk (1),lone7", "a=10 Walk=32", "10324"],
    ["door2,door,door1", "door (2)=20", "201"],
  ])("with the frames %s plays them in numeric order", (names, animations, all) => {
    const atlas = load({ frames: cells(names.split(",")) });
    expect([animationsOf(atlas), columnsOf(atlas.sprite()), atlas.frame_names.join()]).toEqual([
      animations,
      all,
      names,
    ]);
  });

  test("has the pages of Phaser 3, or of a multipack from any of them", () => {
    const textures = [{ image: "a.png", frames: cells(["w1"], 3) }, { image: "b.png", frames: cells(["w0"]) }]; // prettier-ignore
    expect(animationsOf(load({ textures }, { "b.png": solid(1, 1, "#090000") }))).toBe("w=93");
    const page = (name, x, others) => ({
      frames: cells([name], x),
      animations: { go: ["z", "x", "y"] },
      meta: { image: "a.png", related_multi_packs: others },
    });
    const others = {
      "b.json": JSON.stringify(page("y", 2, ["a.json", "c.json"])),
      "c.json": JSON.stringify(page("z", 3, ["b.json"])),
    };
    expect(animationsOf(load(page("x", 1, ["b.json"]), others))).toBe("go=312");
    const warnings = catchWarnings();
    expect(() => load(page("x", 1, ["b.json"]))).toThrow('names no frame: "z"');
    expect(warnings).toEqual([expect.stringContaining('loads without "b.json"')]);
  });

  test("keeps only a polygon's own pixels, also of a turned frame", () => {
    const frame = { frame: box(1, 0, 3, 4), verticesUV: [[1, 0], [5, 0], [1, 3]], triangles: [[0, 1, 2]], rotated: true }; // prettier-ignore
    const sprite = load({ frames: { frame } }, { "a.png": solid(5, 3, "red") }).sprite();
    expect(art(sprite)).toEqual(["...", "#..", "##.", "###"]);
  });

  test.each([
    ["twice its stated size", [8, 0.5], box(2, 0, 1, 0.5), [4, 2]],
    ["half its stated size", [32, 2], box(4, 0, 4, 2), [2, 2]],
    ["padded to a power of two", [12, 1], box(4, 0, 3, 1), [4, 3]],
    ["scaled by the packer", [16, 1], box(12.5, 0, 3.75, 1), [13, 3]],
  ])("finds a frame on a sheet that is %s", (_, [w, h], frame, expected) => {
    const warnings = catchWarnings();
    const sprite = load({ frames: [{ frame }], meta: { size: { w, h } } }).sprite();
    expect([sprite.get_pixel(0, 0).red, sprite.width, ...warnings]).toEqual(expected);
  });

  test("warns of a sheet of another shape", () => {
    const warnings = catchWarnings();
    load({ frames: cells(["a"]), meta: { size: { w: 16, h: 9 } } });
    expect(warnings).toEqual([expect.stringContaining("has 16×1 pixels, but its atlas gives its size as 16×9")]);
  });
});

describe("XML and libGDX", () => {
  // Each file has the frame walk_2, trimmed to 3×2 pixels at (1, 2) of 6×5 and turned, and a whole walk_1 of one pixel.
  const FREE = "<!--\nCreated with Free texture packer\n-->\n";
  const xml = (...lines) =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<TextureAtlas imagePath="café.png">\n${lines.join("\n")}\n</TextureAtlas>\n`;
  const generic = (w, h) =>
    xml(
      `<sprite n="walk_2" x="0" y="0" w="${w}" h="${h}" oX="1" oY="2" oW="6" oH="5" r="y"/>`,
      '<sprite n="walk_1" x="0" y="0" w="1" h="1"/>',
    );
  const FILES = {
    Starling: [
      90,
      xml(
        '<SubTexture name="walk_2" x="0" y="0" width="2" height="3" rotated="true" frameX="-1" frameY="-2" frameWidth="6" frameHeight="5"/>',
        '<SubTexture name="walk_1" x="0" y="0" width="1" height="1"/>',
      ),
    ],
    "TexturePacker's XML": [90, generic(2, 3)],
    "free-tex-packer's XML": [90, FREE + generic(3, 2)],
    "old libGDX": [
      -90,
      "\ncafé.png\nsize: 2, 3\nformat: RGBA8888\nwalk\n  rotate: true\n  xy: 0, 0\n  size: 3, 2\n  orig: 6, 5\n  offset: 1, 1\n  index: 2\nwalk\n  xy: 0, 0\n  size: 1, 1\n  index: 1\n",
    ],
    "new libGDX": [
      -90,
      "café.png\nsize:2,3\nwalk\nindex:2\nbounds:0,0,3,2\noffsets:1,1,6,5\nrotate:90\n\ncafé.png\nwalk\nbounds:0,0,1,1\nindex:1\n",
    ],
    "free-tex-packer's libGDX": [
      90,
      `café.png\nfilter: Nearest,Nearest\nrepeat: none\n${[
        ["walk_2", true, "3,2", "6,5"],
        ["walk_1", false, "1,1", "1,1"],
      ]
        .map(
          ([name, rotate, size, orig]) =>
            `${name}\nrotate: ${rotate}\nxy: 0,0\nsize: ${size}\norig: ${orig}\noffset: 0,0\nindex: -1\n`,
        )
        .join("")}`,
      [0, -3],
    ],
  };
  const upright = noise(3, 2);
  function turned(degrees) {
    const sheet = upright.copy();
    sheet.rotate(degrees);
    return sheet;
  }

  test.each(Object.entries(FILES))(
    "%s gives upright, untrimmed frames in order, however it is saved",
    (_, [degrees, text, corner = [-1, -2]]) => {
      for (const save of [String, ...Object.values(ENCODINGS)]) {
        const atlas = load(save(text), { "café.png": turned(degrees) });
        expect(bytesOf(atlas.sprite("walk_2"))).toBe(bytesOf(crop(upright, ...corner, 6, 5)));
        expect(atlas.sprite("walk").get_rgba(1)).toEqual(atlas.sprite("walk_2").get_rgba());
      }
    },
  );

  test("Starling's first pivot serves its whole animation, and a stale image is the one of the atlas's name", () => {
    const frame = (name, more) => `<SubTexture name="${name}" x="0" y="0" width="4" height="1" ${more}/>`;
    const atlas = load(xml(frame("a0000", 'pivotX="3" pivotY="1"'), frame("a0001", ""), frame("b", "")));
    expect(["a0001", "b"].map((name) => atlas.sprite(name).origin_x)).toEqual([3, 0]);
  });

  test("libGDX's nine-patches are slices, and premultiplied colours are made straight", () => {
    const atlas = load("a.png\npma: true\nbox\nbounds: 0,0,9,9\nsplit: 1,2,3,4", {
      "a.png": solid(9, 9, [64, 32, 0, 128]),
    });
    expect([atlas.slice("box").center, String(atlas.sprite().get_pixel(0, 0))]).toEqual([
      { x: 1, y: 3, width: 6, height: 2 },
      "#80400080",
    ]);
  });

  test.each([
    [xml("<SubTexture>"), /line 4: it is not XML \(missing end tag/],
    [xml('<SubTexture name="a" x="" y="0"/>'), /line 3: <SubTexture> must have a number .* as "x", not ""/],
    [xml('<SubTexture name="a" x="9" y="0" width="9" height="1"/>'), /line 3: <SubTexture> reaches outside the image/],
    ["<a>".repeat(1e5), /nested too deeply/],
    ["a.png\nb\nxy: 1", /line 2: "b" must have 2 numbers as "xy", not "1"/],
    ["lost.png\nb\nbounds: 0,0,1,1", /line 1: "lost.png" names "lost.png", which is not in/],
  ])("a bad file names the line and the cause (%#)", (text, message) => {
    expect(() => load(text)).toThrow(message);
  });

  test.each(["Starling", "old libGDX", "new libGDX"])("damaged %s loads, or is one of our own errors", (name) => {
    catchWarnings();
    const file = folder({ "café.png": turned(90) })("a");
    const errors = errorsWhenDamaged(file, FILES[name][1], { seed: 7, runs: 500 }, () => load_atlas(file).animator());
    expect(errors.length).toBeGreaterThan(100);
    expect(
      errors.filter((message) => !/a": (line \d+: |it is not (text|a PNG)|it has no frame)|limit/.test(message)),
    ).toEqual([]);
  });
});
