// Makes the pictures, the sounds and the map of Fireflies: `npx sge run examples/python/make-data.ts --seed 1`
import fs from "node:fs";
import { Sprite } from "sge/sprite";

const DATA = new URL("fireflies/data/", import.meta.url);
const TILE = 16;

const random = (below: number): number => Math.floor(below * Math.random());
const save = (sprite: Sprite, name: string): void => sprite.save(new URL(name, DATA));

/** Saves some frames side by side, under the name that makes them one sprite. */
function saveStrip(name: string, width: number, height: number, frames: ((frame: Sprite) => void)[]): void {
  const [strip, ...others] = frames.map((draw) => {
    const frame = new Sprite({ width, height });
    draw(frame);
    return frame;
  });
  for (const frame of others) strip.extend(frame);
  save(strip, name.replace("%d", String(frames.length)));
}

/** Draws rows of characters, each of which stands for a pixel of a colour in `palette`. */
function drawRows(sprite: Sprite, rows: readonly string[], palette: Partial<Record<string, string>>): void {
  rows.forEach((row, y) => [...row].forEach((key, x) => palette[key] && sprite.draw_dot(x, y, palette[key])));
}

function makeLetters(): void {
  // An octal digit is a row of three pixels. The order is that of LETTERS in fireflies.py.
  const glyphs = `25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 65555 25552 65644 25563
    65655 34216 72222 55557 55552 55775 55255 55222 71247 75557 26227 61247 61216 55711 74616 34757 71222 75757 75716
    00002 02020 11244 22202 46764 00000`.split(/\s+/);
  const frames = glyphs.map((glyph) => (frame: Sprite) => {
    const rows = [...glyph].map((digit) => Number(digit).toString(2).padStart(3, "0"));
    drawRows(frame, rows, { 1: "white" });
  });
  saveStrip("letters-strip%d.png", 4, 6, frames);
}

function makeActors(): void {
  const body = [
    "",
    "      rrrr",
    "    rrrwrrrr",
    "   rwrrrrrwrr",
    "  rrrrrwrrrrrr",
    "  dddddddddddd",
    "     ssssss",
    "     sseses",
    "     ssssss",
    "      cccc",
    "     cccccc",
    "    scccccks",
    "     ccccck",
  ];
  const standing = ["      b  b", "      b  b", "      bb bb"];
  const striding = ["     b    b", "    b      b", "    bb     bb"];
  const crossing = ["      b b", "     b  b", "     b  bb"];
  const palette = { r: "#e8574f", d: "#a83446", w: "white", s: "#ffdcb2", e: "#2b2140", c: "#5fb6c9", k: "#3d7fa3" };
  const poses = [standing, striding, standing, crossing].map(
    (legs) => (frame: Sprite) => drawRows(frame, [...body, ...legs], { ...palette, b: "#f0c890" }),
  );
  saveStrip("hero-strip%d.png", TILE, TILE, poses);

  const glows = [5, 6, 7, 6].map((radius) => (frame: Sprite) => {
    for (let ring = radius; ring > 1; ring -= 2) frame.draw_circle(8, 8, ring, { fill: "#ffe27a38" });
    frame.draw_rectangle(7, 7, 2, 2, { fill: "#fffbe0" });
  });
  saveStrip("firefly-strip%d.png", TILE, TILE, glows);
}

function makeNight(): void {
  const sky = new Sprite({ width: 320, height: 192 });
  const bands = ["#14122e", "#1b173b", "#241d4a", "#30245a", "#412c68", "#573573", "#74417b", "#96527f"];
  bands.forEach((fill, i) => sky.draw_rectangle(0, 20 * i, 320, 192, { fill }));
  for (let star = 0; star < 70; star++) sky.draw_dot(random(320), random(110), star % 4 ? "#7d76b5" : "#e6e1ff");
  sky.draw_circle(272, 44, 13, { fill: "#fff3d1" });
  sky.draw_circle(267, 40, 3, { fill: "#ecdcb8" });
  sky.draw_circle(277, 49, 2, { fill: "#ecdcb8" });
  save(sky, "sky.png");

  for (const [name, height, fill, waves] of [
    ["far_hills", 92, "#3a2c63", 2],
    ["near_hills", 66, "#27224b", 3],
  ] as const) {
    const hills = new Sprite({ width: 320, height });
    for (let x = 0; x < 320; x++) {
      // Whole numbers of waves let the picture repeat without a seam.
      const turn = (2 * Math.PI * x) / 320;
      hills.draw_rectangle(x, Math.round(14 + 9 * Math.sin(waves * turn) + 4 * Math.sin(5 * turn)), 1, height, {
        fill,
      });
    }
    save(hills, `${name}.png`);
  }
}

/** The characters of the map that are tiles, in the tileset's order. */
const TILES = "#%/\\=,";
const MAP = String.raw`
.
.
.
.                               *
.                              ===
.                  *                      *
.                 ===    =====
.       *                                ===
.            /###\                  ,
.  @ ,   ,  /%%%%%\   , *   ,     /####\      , *
############%%%%%%%###############%%%%%%##########
%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%%`
  .slice(1)
  .split("\n");

function makeTiles(): void {
  /** Soil under a line of grass, whose height at each column `surface` gives. */
  const soil = (surface: (x: number) => number) => (tile: Sprite) => {
    for (let x = 0; x < TILE; x++) {
      const top = surface(x);
      for (let y = Math.max(0, top); y < TILE; y++) tile.draw_dot(x, y, random(14) ? "#33263f" : "#45334f");
      tile.draw_rectangle(x, top, 1, 3 + random(2), { fill: "#2f7d63" });
      tile.draw_dot(x, top, "#6fcf8b");
    }
  };
  const branch = (tile: Sprite): void =>
    drawRows(tile, ["gggggggggggggggg", "bbbbdbbbbbbbdbbb", "bdbbbbbbdbbbbbbb", "dddddddddddddddd", "   g       g"], {
      g: "#6fcf8b",
      b: "#8a5a4a",
      d: "#5c3a3f",
    });
  const flowers = (tile: Sprite): void => {
    for (const [x, y, fill] of [[3, 10, "#f29ac2"], [8, 7, "#c9c2ff"], [12, 11, "#f29ac2"]] as const) {
      tile.draw_rectangle(x, y, 1, TILE, { fill: "#2f7d63" });
      tile.draw_rectangle(x - 1, y - 1, 3, 2, { fill });
    } // prettier-ignore
  };
  const tiles = [soil(() => 0), soil(() => -TILE), soil((x) => TILE - 1 - x), soil((x) => x), branch, flowers];
  saveStrip("tiles.png", TILE, TILE, tiles);
}

/** A map in Tiled's JSON format. Each run of like tiles gets one shape, and two more close the sides. */
function makeMap(): void {
  const [width, height] = [MAP.at(-1)!.length, MAP.length];
  const names = { "#": "ground", "%": "ground", "/": "uphill", "\\": "downhill", "=": "branch" };
  const box = (name: string, x: number, y: number, across: number, down: number): object => ({
    name,
    x: x * TILE,
    y: y * TILE,
    width: across * TILE,
    height: down * TILE,
  });
  const found = (pattern: RegExp): { text: string; x: number; y: number }[] =>
    MAP.flatMap((row, y) => Array.from(row.matchAll(pattern), (match) => ({ text: match[0], x: match.index, y })));
  const terrain = found(/[#%]+|=+|[/\\]/g).map(({ text, x, y }) =>
    box(names[text[0] as keyof typeof names], x, y, text.length, 1),
  );
  const actors = [
    ...found(/\*/g).map(({ x, y }) => ({ ...box("firefly", x + 0.5, y + 0.5, 0, 0), point: true })),
    ...found(/@/g).map(({ x, y }) => ({ ...box("hero", x + 0.5, y + 1, 0, 0), point: true })),
  ];
  const groups = {
    terrain: [...terrain, box("ground", -1, -4, 1, height + 4), box("ground", width, -4, 1, height + 4)],
    actors,
  };
  let nextobjectid = 1;
  const data = MAP.flatMap((row) => Array.from(row.padEnd(width), (key) => TILES.indexOf(key) + 1));
  const layers = [
    { type: "tilelayer", name: "tiles", width, height, data },
    ...Object.entries(groups).map(([name, objects]) => ({
      type: "objectgroup",
      name,
      color: "#ffffff",
      objects: objects.map((object) => ({ id: nextobjectid++, ...object, visible: true })),
    })),
  ].map((layer, i) => ({ id: i + 1, x: 0, y: 0, opacity: 1, visible: true, ...layer }));
  const size = { tilewidth: TILE, tileheight: TILE };
  const image = { image: "tiles.png", imagewidth: TILES.length * TILE, imageheight: TILE };
  const tileset = { firstgid: 1, name: "meadow", ...size, ...image, columns: TILES.length, tilecount: TILES.length };
  const map = { type: "map", version: "1.10", orientation: "orthogonal", width, height, ...size, nextobjectid };
  fs.writeFileSync(new URL("meadow.json", DATA), JSON.stringify({ ...map, tilesets: [tileset], layers }));
}

/** Saves a tune of plucked notes as a WAV file. Notes count semitones from the A at 440 Hz. */
function saveTune(name: string, secondsPerNote: number, notes: readonly number[]): void {
  const rate = 11025;
  const samples = new Int16Array(Math.round(rate * secondsPerNote * (notes.length + 3)));
  notes.forEach((note, i) => {
    const start = Math.round(rate * secondsPerNote * i);
    for (let at = start; at < samples.length; at++) {
      const time = (at - start) / rate;
      samples[at] +=
        6000 * Math.exp((-1.5 * time) / secondsPerNote) * Math.sin(880 * Math.PI * 2 ** (note / 12) * time);
    }
  });
  const header = Buffer.from("RIFF....WAVEfmt ....................data....");
  header.writeUInt32LE(36 + samples.byteLength, 4);
  // The size of the format, PCM in one channel, samples and bytes a second, and 2 bytes of 16 bits to a sample.
  [16, 0x1_0001, rate, 2 * rate, 0x10_0002].forEach((field, i) => header.writeUInt32LE(field, 16 + 4 * i));
  header.writeUInt32LE(samples.byteLength, 40);
  fs.writeFileSync(new URL(`${name}.wav`, DATA), Buffer.concat([header, Buffer.from(samples.buffer)]));
}

makeLetters();
makeActors();
makeNight();
makeTiles();
makeMap();
saveTune("tick", 0.02, [7]);
saveTune("jump", 0.025, [-9, -5, -2, 3]);
saveTune("chime", 0.07, [15, 22]);
saveTune("fanfare", 0.13, [3, 7, 10, 15, 10, 15]);
