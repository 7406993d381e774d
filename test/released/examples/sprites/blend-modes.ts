// One picture drawn on another in each of the 13 blend modes, over a chequerboard that shows what became of alpha.
import * as sge from "sge";

const { Font, Sprite } = sge.gfx;
const MODES = Object.entries(sge).filter(([name]) => name.startsWith("BLEND_")) as [string, sge.BlendMode][];
const [SIZE, CELL] = [96, 112];

const target = new Sprite({ width: SIZE, height: SIZE });
target.draw_shader(4, 4, 64, 64, (x, y) => [4 * x, 90 + y, 255 - 3 * y, 255]);
const source = new Sprite({ width: 64, height: 64 });
source.draw_shader(0, 0, 64, 64, (x, y) => [240, 200 - 3 * y, 40, 255 - 3 * x]);

const chequers = new Sprite({ width: SIZE, height: SIZE });
chequers.draw_shader(0, 0, SIZE, SIZE, (x, y) => (((x >> 3) + (y >> 3)) % 2 === 0 ? "#fff" : "#ccc"));

const sheet = new Sprite({ width: 7 * CELL + 16, height: 2 * (CELL + 16) + 16 });
const font = new Font({ size: 11 });
sheet.draw_rectangle(0, 0, sheet.width, sheet.height, { fill: "#23213a" });
for (const [name, mode] of MODES) {
  // Each RGB mode is an even number, and its RGBA twin the next.
  const [x, y] = [16 + CELL * ((mode ?? 0) >> 1), 16 + (CELL + 16) * ((mode ?? 0) & 1)];
  const blended = target.copy();
  blended.draw_sprite(source, 0, 28, 28, { blend_mode: mode });
  sheet.draw_sprite(chequers, 0, x, y);
  sheet.draw_sprite(blended, 0, x, y);
  sheet.draw_text(font, name.slice("BLEND_".length), x + SIZE / 2, y + SIZE + 4, { halign: "center" });
}
sheet.save("out/blend-modes.png");
console.log("Saved out/blend-modes.png");
