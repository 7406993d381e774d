// Paints the cave's tiles: `node examples/xsge/data/make.js`, after a build.
import * as sge from "sge";

const TILE = 16;
const sheet = new sge.gfx.Sprite({ width: 8 * TILE, height: TILE });
/** The same specks in every run, from 0 to 12. */
const speck = (x, y) => ((x * 7 + y * 13 + x * y * 5) % 29) % 13;

/** Rock below a surface, which gives the y for an x. Moss grows on it if it is open to the air. */
function rock(index, surface) {
  for (let x = 0; x < TILE; x++) {
    for (let y = Math.max(0, surface(x)); y < TILE; y++) {
      const depth = y - surface(x);
      const stone = speck(x, y) === 0 ? "#8d7b6c" : speck(x, y) === 5 ? "#54483f" : "#6f6054";
      sheet.draw_dot(index * TILE + x, y, depth < 1 ? "#a5d86a" : depth < 3 + (speck(x, 1) % 2) ? "#5c9c48" : stone);
    }
  }
}

rock(0, () => 0);
rock(1, (x) => TILE - 1 - x);
rock(2, (x) => x);
rock(3, () => -TILE);
// A plank, a brick wall, a stalactite and some crystals.
sheet.draw_rectangle(4 * TILE, 0, TILE, 5, { fill: "#c08a4e", outline: "#6d4424" });
sheet.draw_rectangle(5 * TILE, 0, TILE, TILE, { fill: "#353147" });
for (const [x, y, width] of [[0, 0, 15], [0, 8, 7], [8, 8, 8]]) sheet.draw_rectangle(5 * TILE + x, y, width, 7, { fill: "#433e5a" }); // prettier-ignore
sheet.draw_polygon([[6 * TILE + 2, 0], [6 * TILE + 13, 0], [6 * TILE + 7, 15]], { fill: "#6f6054" }); // prettier-ignore
for (const [x, top] of [[4, 8], [12, 9], [8, 3]]) sheet.draw_polygon([[7 * TILE + x - 3, 15], [7 * TILE + x, top], [7 * TILE + x + 2, 15]], { fill: "#7fe3ff", outline: "#3a8fd0" }); // prettier-ignore
sheet.save(new URL("cave.png", import.meta.url));
