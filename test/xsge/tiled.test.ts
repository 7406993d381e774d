// The maps here follow Tiled's references of its TMX and JSON formats.
import fs from "node:fs";
import { deflateSync, gzipSync } from "node:zlib";
import * as sge from "sge";
import * as tiled from "sge/xsge/tiled";
import { beforeEach, describe, expect, test } from "vitest";
import { catchWarnings } from "../formats/warnings.js";
import { colorAt, ENCODINGS, errorsWhenDamaged, folder, solid, started } from "../support.js";

const LETTERS = { red: "r", lime: "g", blue: "b", white: "w", black: "." };
const [FLIP_X, FLIP_Y, FLIP_DIAGONAL] = [2 ** 31, 2 ** 30, 2 ** 29];

/** Four tiles of 2×2: red, green, blue, and one with the rows "rg" and "bw". */
function sheet() {
  const sprite = solid(8, 2, "white");
  for (const [i, fill] of ["red", "lime", "blue"].entries()) {
    sprite.draw_rectangle(2 * i, 0, 2, 2, { fill });
    sprite.draw_dot(6 + (i % 2), i >> 1, fill);
  }
  return sprite;
}

const IMAGE = '<image source="sheet.png" width="8" height="2"/>';
const TILESET = `<tileset firstgid="1" name="set" tilewidth="2" tileheight="2">${IMAGE}</tileset>`;
const tmx = (body, attributes = 'width="2" height="2"', tileset = TILESET) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<map version="1.10" ${attributes} tilewidth="2" tileheight="2">\n${tileset}\n${body}\n</map>`;
const layer = (data, attributes = 'encoding="csv"') =>
  `<layer name="ground" width="2" height="2"><data ${attributes}>${data}</data></layer>`;
const objects = (body) => `<objectgroup name="things">${body}</objectgroup>`;
const tmj = (layers, fields = {}) =>
  JSON.stringify({
    type: "map",
    ...{ width: 2, height: 2, tilewidth: 2, tileheight: 2 },
    tilesets: [{ firstgid: 1, name: "set", image: "sheet.png", tilewidth: 2, tileheight: 2 }],
    layers,
    ...fields,
  });
const tileLayer = (fields) => ({ type: "tilelayer", name: "ground", width: 2, height: 2, ...fields });
const bytesOf = (cells) => Buffer.from(Uint32Array.from(cells).buffer);

function load(map, options = {}, files = {}) {
  return tiled.load(folder({ "level.map": map, "sheet.png": sheet(), ...files })("level.map"), options);
}

/** The objects of a room but for the mouse, which is in every room. */
const madeFor = (room) => room.objects.filter((each) => each !== sge.game.mouse);

/** The rows of a room as it is drawn, with a letter for each pixel. */
async function picture(room, frames = 1) {
  sge.game.start_room = room;
  const run = await started(sge.game);
  await run.step(frames);
  const screen = run.screenshot();
  const row = (y) => Array.from({ length: room.width }, (_, x) => LETTERS[colorAt(screen, x, y)] ?? "?").join("");
  return Array.from({ length: room.height }, (_, y) => row(y)).join(" ");
}

/** An object that takes any properties, and keeps them. */
class Thing extends sge.dsp.Object {
  constructor(x, y, { z, sprite, ...given }) {
    super(x, y, { z, sprite });
    this.given = given;
  }
}

beforeEach(() => void new sge.dsp.Game(40, 40));

describe("every way of saving a tile layer gives the same room", () => {
  const CELLS = [1, 2, 0, 4 + FLIP_X];
  const PICTURE = "rrgg rrgg ..gr ..wb";
  /** A Zstandard frame of one stored block (RFC 8878). */
  const zstd = (bytes) =>
    Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, bytes.length, 8 * bytes.length + 1, 0, 0, ...bytes]);
  const PACKERS = { "": (bytes) => bytes, zlib: deflateSync, gzip: gzipSync, zstd };
  const csv = tmx(layer("\n1,2,\n0,2147483652\n"));

  test.each([
    ["TMX with CSV", csv],
    ["TMX with elements", tmx(layer(CELLS.map((gid) => (gid ? `<tile gid="${gid}"/>` : "<tile/>")).join(""), ""))],
    ["TMX with a document type", csv.replace("<map", '<!DOCTYPE map SYSTEM "map.dtd">\n<map')],
    ["JSON with an array", tmj([tileLayer({ data: CELLS })])],
    ...Object.entries(PACKERS).flatMap(([compression, pack]) => {
      const data = pack(bytesOf(CELLS)).toString("base64");
      return [
        [
          `TMX with base64 ${compression}`,
          tmx(layer(`\n ${data}\n `, `encoding="base64" compression="${compression}"`)),
        ],
        [`JSON with base64 ${compression}`, tmj([tileLayer({ data, encoding: "base64", compression })])],
      ];
    }),
    ...Object.entries(ENCODINGS).map(([name, encode]) => [`TMX with ${name}`, encode(csv)]),
  ])("%s", async (_, map) => {
    expect(await picture(load(map))).toBe(PICTURE);
  });
});

describe.each([
  ["in a grid", {}],
  ["as an object", { types: { ground: sge.dsp.Object } }],
])("a tile %s is flipped as in Tiled: diagonally, then across, then down", (_, options) => {
  test.each([
    [0, "rg bw"],
    [FLIP_X, "gr wb"],
    [FLIP_Y, "bw rg"],
    [FLIP_X + FLIP_Y, "wb gr"],
    [FLIP_DIAGONAL, "rb gw"],
    [FLIP_DIAGONAL + FLIP_X, "br wg"],
    [FLIP_DIAGONAL + FLIP_Y, "gw rb"],
    [FLIP_DIAGONAL + FLIP_X + FLIP_Y, "wg br"],
  ])("with the flags %i", async (flags, expected) => {
    const size = { width: 1, height: 1 };
    expect(await picture(load(tmj([tileLayer({ ...size, data: [4 + flags] })], size), options))).toBe(expected);
  });
});

test.each([
  ["set.tsx", `<tileset name="set" tilewidth="2" tileheight="2"><image source="art/tiles.png"/></tileset>`],
  ["set.tsj", JSON.stringify({ type: "tileset", name: "set", tilewidth: 2, tileheight: 2, image: "art/tiles.png" })],
])("the tileset %s finds its image from its own folder, and numbers from its firstgid", async (name, tileset) => {
  const map = tmx(layer("1,11,12,13"), undefined, `${TILESET}<tileset firstgid="11" source="sets/${name}"/>`);
  const mirrored = sheet();
  mirrored.mirror();
  const room = load(map, {}, { [`sets/${name}`]: tileset, "sets/art/tiles.png": mirrored });
  expect(await picture(room)).toBe("rrgr rrwb bbgg bbgg");
});

test("a collection of images may use a part of each, and a tall tile stands on its cell", async () => {
  const tileset = `<tileset firstgid="1" name="set">
    <tile id="5" x="6" y="0" width="2" height="2">${IMAGE}</tile>
    <tile id="0"><image source="pole.png"/></tile></tileset>`;
  const room = load(tmx(layer("6,0,0,1"), undefined, tileset), {}, { "pole.png": solid(1, 3, "blue") });
  expect(await picture(room)).toBe("rg.. bwb. ..b. ..b.");
});

test.each([
  [1, "rr"],
  [8, "bb"],
  [14, "rr"],
])("an animated tile in a grid, after %i frames, is %s", async (frames, expected) => {
  const animation = '<animation><frame tileid="0" duration="100"/><frame tileid="2" duration="100"/></animation>';
  const tileset = TILESET.replace(IMAGE, `${IMAGE}<tile id="0">${animation}</tile>`);
  expect(await picture(load(tmx(layer("1,2,0,0"), undefined, tileset)), frames)).toMatch(RegExp(`^${expected}gg`));
});

test.each([
  [
    "TMX",
    tmx(
      layer('<chunk x="-2" y="0" width="2" height="1">3,3</chunk><chunk x="2" y="1" width="2" height="1">2,0</chunk>'),
      'width="1" height="1" infinite="1"',
    ),
  ],
  [
    "JSON",
    tmj(
      [
        tileLayer({
          startx: -2,
          starty: 0,
          chunks: [
            { x: -2, y: 0, width: 2, height: 1, data: [3, 3] },
            { x: 2, y: 1, width: 2, height: 1, data: [2, 0] },
          ],
        }),
      ],
      { width: 1, height: 1, infinite: true },
    ),
  ],
])("an infinite map in %s keeps its coordinates, and its room reaches its last tile", async (_, map) => {
  const room = load(map);
  expect(madeFor(room).map(({ x }) => x)).toEqual([-4, 4]);
  expect(await picture(room)).toBe("...... ...... ....gg ....gg");
});

test("groups add their offsets and tints, and take no depth", async () => {
  const inner = `<group offsety="2" tintcolor="#ffff00">${layer("4,0,0,0")}</group>`;
  const room = load(tmx(`<group offsetx="2" tintcolor="#ff00ff">${inner}</group>${layer("3,0,0,0")}`), { z: 5 });
  expect(madeFor(room).map(({ z }) => z)).toEqual([5, 6]);
  expect(await picture(room)).toBe("bb.. bb.. ..r. ...r");
});

test.each(["type", "class"])("`%s` chooses the class of an object and of a tile", (key) => {
  const tileset = TILESET.replace(IMAGE, `${IMAGE}<tile id="1" ${key}="Thing"/>`);
  const body =
    layer("1,2,0,0") + objects(`<object ${key}="Thing" x="7"/><object gid="2" x="9" y="2"/><object x="11"/>`);
  const room = load(tmx(body, undefined, tileset), { types: { Thing } });
  expect(room.objects.filter((each) => each instanceof Thing).map(({ x }) => x)).toEqual([2, 7, 9]);
});

test("each shape has its class, place and size", () => {
  const shapes = [
    "",
    "<ellipse/>",
    "<capsule/>",
    "<point/>",
    '<polygon points="1,1 4,1 4,-2.5"/>',
    '<polyline points="0,0 3,0"/>',
  ];
  const room = load(
    tmx(objects(shapes.map((shape) => `<object x="1" y="2" width="6" height="4">${shape}</object>`).join(""))),
  );
  const summaryOf = (each) => [each.constructor.name, each.x, each.y, each.points ?? each.bbox_width].join(" ");
  expect(madeFor(room).map(summaryOf)).toEqual([
    "Rectangle 1 2 6",
    "Ellipse 1 2 6",
    "Rectangle 1 2 6",
    "Point 1 2 1",
    "Polygon 2 3 3,0,3,-3.5",
    "Polyline 1 2 3,0",
  ]);
});

test("properties keep their types", () => {
  const properties = `<properties>
    <property name="text" value="007"/>
    <property name="lines">one\ntwo &amp; three</property>
    <property name="count" type="int" value="-3"/>
    <property name="share" type="float" value="0.5"/>
    <property name="on" type="bool" value="false"/>
    <property name="tint" type="color" value="#80ff0000"/>
    <property name="unset" type="color" value=""/>
    <property name="file" type="file" value="../next.tmx"/>
    <property name="target" type="object" value="12"/>
    <property name="stats" type="class" propertytype="Stats">
      <properties><property name="health" type="int" value="9"/></properties>
    </property>
    <property name="loot" type="list"><item type="int" value="1"/><item value="key"/></property>
  </properties>`;
  const [{ given }] = madeFor(load(tmx(objects(`<object name="Thing">${properties}</object>`)), { types: { Thing } }));
  expect({ ...given, tint: [...given.tint] }).toEqual({
    ...{ text: "007", lines: "one\ntwo & three", count: -3, share: 0.5, on: false, tint: [255, 0, 0, 128] },
    ...{ unset: null, file: "../next.tmx", target: 12, stats: new Map([["health", 9]]), loot: [1, "key"] },
  });
});

test.each([
  [
    "chest.tx",
    `<template><tileset firstgid="1" source="../set.tsx"/><object type="Thing" gid="3" width="2" height="2">
       <properties><property name="gold" type="int" value="5"/><property name="key" value="iron"/></properties>
     </object></template>`,
  ],
  [
    "chest.tj",
    JSON.stringify({
      type: "template",
      tileset: { firstgid: 1, source: "../set.tsx" },
      object: {
        ...{ type: "Thing", gid: 3, width: 2, height: 2 },
        properties: [
          { name: "gold", type: "int", value: 5 },
          { name: "key", type: "string", value: "iron" },
        ],
      },
    }),
  ],
])("the template %s gives an object what it does not have itself", (name, template) => {
  const richer = '<properties><property name="gold" type="int" value="50"/></properties>';
  const instances = `<object template="kit/${name}" x="4" y="6"/><object template="kit/${name}" gid="21" x="8" y="6">${richer}</object>`;
  const map = tmx(objects(instances), undefined, '<tileset firstgid="20" source="set.tsx"/>');
  const room = load(map, { types: { Thing } }, { [`kit/${name}`]: template, "set.tsx": TILESET });
  expect(madeFor(room).map(({ x, y, sprite, given }) => [x, y, colorAt(sprite, 0, 0), given])).toEqual([
    [4, 4, "blue", { gold: 5, key: "iron" }],
    [8, 4, "lime", { gold: 50, key: "iron" }],
  ]);
});

test("a map gives its room views, a background and its properties", () => {
  class Level extends sge.dsp.Room {
    constructor({ music, ...options }) {
      super(options);
      this.music = music;
    }
  }
  const body = `<properties><property name="music" value="cave"/></properties>
    <objectgroup name="views"><object x="3" y="4" width="10" height="8"/></objectgroup>`;
  const room = load(tmx(body, 'width="30" height="20" backgroundcolor="#0000ff"'), { cls: Level });
  const [{ x, y, width, height }] = room.views;
  expect([room.music, room.width, String(room.background.color), x, y, width, height]).toEqual([
    "cave",
    60,
    "blue",
    3,
    4,
    10,
    8,
  ]);
});

test("an isometric map is laid out as orthogonal, with a warning", async () => {
  const warnings = catchWarnings();
  expect(await picture(load(tmx(layer("1,2,3,0"), 'width="2" height="2" orientation="isometric"')))).toBe(
    "rrgg rrgg bb.. bb..",
  );
  expect(warnings).toEqual([expect.stringContaining("Isometric (Staggered)")]);
});

describe("a bad map names the file, the place and the cause", () => {
  const packed = (data, compression) =>
    tmj([tileLayer({ data: data.toString("base64"), encoding: "base64", compression })]);
  const BOMB = Buffer.alloc(2 ** 25);
  const nested = (depth) => `${'<group name="deep">'.repeat(depth)}${"</group>".repeat(depth)}`;
  const wide = { width: 4000, height: 4000 };

  test.each([
    ["too few tiles", tmx(layer("1,2,3")), /layer "ground": it is 2 by 2, so it needs 4 tiles, but its data has 3/],
    ["a word among the tiles", tmx(layer("1,x,3,4")), /layer "ground": cell 2 of its data is "x"/],
    ["damaged data", packed(Buffer.from("not zlib"), "zlib"), /layer "ground": its zlib data is damaged/],
    [
      "an unknown compression",
      packed(bytesOf([1]), "lzma"),
      /layer "ground": "compression" must be gzip, zlib or zstd/,
    ],
    ["an unknown orientation", tmx("", 'orientation="oblique"'), /"orientation" must be one of .*, not "oblique"/],
    ["a missing image", tmx("").replace("sheet.png", "gone.png"), /tileset "set": .*gone/],
    ["a missing tileset", tmx("", undefined, '<tileset firstgid="1" source="gone.tsx"/>'), /tileset ".*gone.tsx": /],
    ["a missing template", tmx(objects('<object id="7" template="gone.tx"/>')), /layer "things": object 7: template /],
    [
      "a map as its own tileset",
      tmx("", undefined, '<tileset firstgid="1" source="level.map"/>'),
      /a map, not a tileset/,
    ],
    [
      "a word for a position",
      tmx(objects('<object id="7" name="door" x="left"/>')),
      /object 7 \("door"\): "x" must be a number/,
    ],
    [
      "a property that its class does not take",
      tmx(objects('<object id="7"><properties><property name="gold" value="1"/></properties></object>')),
      /layer "things": object 7: Object has no parameter "gold"/,
    ],
    ["XML that is cut short", tmx(layer("1,2,3,4")).slice(0, -6), /line \d+: it is not XML/],
    ["JSON that is cut short", tmj([]).slice(0, -1), /line 1/],
    ["a tileset", TILESET, /it is a tileset, not a map/],
    ["other JSON", '{ "name": "game" }', /it is not a Tiled map/],
    ["a zlib bomb", packed(deflateSync(BOMB), "zlib"), /layer "ground": .*(too long|has more)/],
    ["a gzip bomb", packed(gzipSync(BOMB), "gzip"), /layer "ground": its gzip data is damaged or too long/],
    ["a zstd window of 2 GB", packed(Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 21 << 3, 1, 0, 0]), "zstd"), /too long/],
    [
      "a huge layer",
      tmj([tileLayer({ width: 1e6, height: 1e6, data: "" })]),
      /layer "ground": .* limit of 16777216 cells/,
    ],
    [
      "layers that are huge together",
      tmj([1, 2].map(() => tileLayer({ ...wide, data: [] }))),
      /limit of 16777216 cells/,
    ],
    [
      "a huge rectangle",
      tmx(objects('<object id="7" width="1e6" height="1e6"/>')),
      /layer "things": object 7: .*(limit|large)/,
    ],
    [
      "a deep property",
      tmx(
        `<properties><property type="list">${'<item type="list">'.repeat(2500)}${"</item>".repeat(2500)}</property></properties>`,
      ),
      /nested too deeply|nested more than 64 deep/,
    ],
    ["deep groups", tmx(nested(70)), /layer "deep": it is inside more than 64 groups/],
    ["endless groups", tmx(nested(50_000)), /nested too deeply|more than 64 groups/],
    ["groups too deep to walk", tmx(nested(2500)), /nested too deeply|more than 64 groups/],
  ])("%s", (_, map, cause) => {
    expect(() => load(map)).toThrow(RegExp(`^Cannot load the map ".*level.map": .*(?:${cause.source})`));
  });

  test("too many objects, before any is made", () => {
    let made = 0;
    class Counted extends sge.dsp.Object {
      id = made++;
    }
    const data = deflateSync(bytesOf(Array(1100 * 1000).fill(1))).toString("base64");
    const map = tmj([tileLayer({ width: 1100, height: 1000, data, encoding: "base64", compression: "zlib" })]);
    expect(() => load(map, { types: { ground: Counted } })).toThrow("limit of 1048576 objects");
    expect(made).toBe(0);
  });

  test.each([
    [
      "TMX",
      tmx(layer("1,2,3,4") + objects('<object id="1" gid="2" x="1"/><object><polygon points="0,0 1,1"/></object>')),
    ],
    ["JSON", tmj([tileLayer({ data: [1, 2, 3, 4] }), { type: "objectgroup", objects: [{ gid: 2, x: 1, width: 3 }] }])],
  ])("%s that is damaged at random", (_, map) => {
    const file = folder({ "sheet.png": sheet() })("level.map");
    const messages = errorsWhenDamaged(file, map, { seed: 14, runs: 400 }, tiled.load);
    expect(messages.length).toBeGreaterThan(100);
    expect(messages.filter((message) => !message.startsWith(`Cannot load the map "${file}": `))).toEqual([]);
    expect(messages.filter((message) => /Cannot read prop|is not (a function|iterable)/.test(message))).toEqual([]);
    fs.writeFileSync(file, map);
    expect(tiled.load(file).width).toBe(4);
  });
});
