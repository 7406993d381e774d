// Draws a walking character from nothing, saves it as a reel and as a GIF, and loads the reel back by its name.
import * as sge from "sge";

const FRAMES = 8;
const INK = "#23213a";
const walker = new sge.gfx.Sprite({ width: 80, height: 96, fps: 12 });

/** A leg or an arm: two segments from (x, y), each at an angle from straight down, and a foot or a hand. */
function limb(frame: number, x: number, y: number, length: number, angles: number[], color: string, end: string): void {
  const points = [[x, y]];
  for (const angle of angles) points.push([(x += length * Math.sin(angle)), (y += length * Math.cos(angle))]);
  for (let i = 0; i <= 24; i++) {
    const [from, to, share] = i < 12 ? [points[0], points[1], i / 12] : [points[1], points[2], i / 12 - 1];
    walker.draw_circle(from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share, 3, {
      fill: color,
      anti_alias: true,
      frame,
    });
  }
  walker.draw_ellipse(x - 4, y - 3, end === INK ? 12 : 8, 7, { fill: end, anti_alias: true, frame });
}

for (let frame = 0; frame < FRAMES; frame++) {
  if (frame > 0) walker.append_frame();
  const phase = (2 * Math.PI * frame) / FRAMES;
  const y = 2 * Math.abs(Math.sin(phase));
  const leg = (at: number): number[] => [0.6 * Math.sin(at), 0.6 * Math.sin(at) - 0.8 * Math.max(0, Math.cos(at))];
  const arm = (at: number): number[] => [-0.8 * Math.sin(at), 0.7 - 0.8 * Math.sin(at)];
  const smooth = { outline: INK, outline_thickness: 2, anti_alias: true, frame };

  walker.draw_ellipse(18, 87, 46, 7, { fill: "#0003", anti_alias: true, frame });
  limb(frame, 40, 42 + y, 10, arm(phase + Math.PI), "#b8452f", "#d9a679");
  limb(frame, 40, 61 + y, 13, leg(phase + Math.PI), "#2b4c86", INK);
  limb(frame, 40, 61 + y, 13, leg(phase), "#3d6bbd", INK);
  walker.draw_ellipse(28, 34 + y, 24, 33, { ...smooth, fill: "#e8603f" });
  walker.draw_circle(41, 23 + y, 15, { ...smooth, fill: "#f6c799" });
  walker.draw_polygon([[26, 19 + y], [29, 9 + y], [41, 5 + y], [52, 9 + y], [55, 15 + y], [64, 19 + y]], { ...smooth, fill: "#2fa37b" }); // prettier-ignore
  walker.draw_circle(48, 25 + y, 2, { fill: INK, anti_alias: true, frame });
  walker.draw_line(45, 32 + y, 50, 31 + y, INK, { anti_alias: true, frame });
  limb(frame, 39, 43 + y, 10, arm(phase), "#f2825f", "#f6c799");
}

walker.save(`out/walker-strip${FRAMES}.png`);
walker.save("out/walker-preview.gif", { animated: true });

const loaded = new sge.gfx.Sprite("walker", "out");
console.log(`Saved out/walker-strip${FRAMES}.png and out/walker-preview.gif`);
console.log(`Loaded "walker" back: ${loaded.frames} frames of ${loaded.width}×${loaded.height} pixels`);
