// Canvas 2D on a sprite: a gradient and a shadow. It needs node-canvas, or another canvas plugged in.
import * as sge from "sge";

const orb = new sge.gfx.Sprite({ width: 128, height: 128 });
orb.draw_canvas((context) => {
  const shine = context.createRadialGradient(50, 44, 4, 64, 60, 48);
  shine.addColorStop(0, "#fff");
  shine.addColorStop(1, "#3d6bbd");
  Object.assign(context, { fillStyle: shine, shadowColor: "#0008", shadowBlur: 10, shadowOffsetY: 6 });
  context.arc(64, 60, 48, 0, 2 * Math.PI);
  context.fill();
});
orb.save("out/gradient.png");
console.log("Saved out/gradient.png");
