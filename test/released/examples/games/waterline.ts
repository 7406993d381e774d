// A character with animation states, a palette that changes at the waterline, and a batch sorted by depth.
// The arrow keys walk, and Space waves.
import * as sge from "sge";

const { Palette, Sprite, SpriteBatch, Style } = sge.gfx;
const WATERLINE = 118;
const [SKIN, SHIRT, DARK, LEAF] = ["#f6c799", "#e8603f", "#23213a", "#2fa37b"];

// Frames 0 and 1 stand and blink, 2 to 5 walk, and 6 and 7 wave.
const hero = new Sprite({ width: 16, height: 24, origin_x: 8, origin_y: 24 });
[0, 0, 3, 1, -3, -1, 0, 0].forEach((stride, frame) => {
  if (frame > 0) hero.append_frame();
  for (const side of [-1, 1]) hero.draw_line(7 + side, 17, 7 + side * (1 + Math.abs(stride)), 23, DARK, 2, frame);
  hero.draw_rectangle(4, 9, 8, 9, frame, { fill: SHIRT });
  hero.draw_circle(8, 5, 5, frame, { fill: SKIN });
  hero.draw_rectangle(10, frame === 1 ? 5 : 3, 1, frame === 1 ? 1 : 3, frame, { fill: DARK });
  hero.draw_line(8, 11, frame < 6 ? 8 - stride : 2 * frame, frame < 6 ? 16 : 6, SKIN, 2, frame);
});

const reed = new Sprite({ width: 9, height: 26, origin_x: 4, origin_y: 26 });
for (const x of [0, 4, 8]) reed.draw_line(4, 25, x, x === 4 ? 0 : 7, LEAF);
reed.draw_ellipse(3, 0, 3, 7, { fill: DARK });

const colors = [SKIN, SHIRT, DARK, LEAF];
const wading = new Style({
  scale: 3,
  palette: new Palette(colors, colors),
  palette_b: new Palette(colors, ["#8fc0d8", "#5a6fc0", "#1c3a78", "#2a86a8"]),
  swap_height: WATERLINE,
});

class Pond extends sge.dsp.Room {
  readonly animator = new sge.anim.Animator(hero)
    .add("idle", "0:1.2, 1:0.12(.5)")
    .add("walk", [2, 3, 4, 5], { flow: "value", delay: 7 })
    .add("wave", [6, 7, 6, 7], { delay: 0.15, loop: false });
  readonly batch = new SpriteBatch();
  readonly reeds = Array.from({ length: 14 }, (_, i) => [12 + 23 * i, 124 + Math.floor(40 * Math.random())]);
  position = [60, 146];
  facesLeft = false;

  override event_key_press(key: string): void {
    if (key === "space") this.animator.play("wave", { restart: true });
    if (key === "escape") sge.game.end();
  }

  override event_step(milliseconds: number): void {
    const { animator, batch } = this;
    const [left, right, up, down] = ["left", "right", "up", "down"].map((key) => +sge.keyboard.get_pressed(key));
    const [x, y] = (this.position = [
      this.position[0] + right - left,
      Math.max(122, Math.min(170, this.position[1] + (down - up) / 2)),
    ]);
    if (left !== right) this.facesLeft = left > right;
    if (left + right + up + down > 0) {
      animator.play("walk");
      animator.value += 1;
    } else if (animator.animation !== "wave" || animator.finished) animator.play("idle");
    animator.update(milliseconds / 1000);

    this.project_rectangle(0, WATERLINE, 0, 320, 180, { fill: "#3d7fc4" });
    // What stands lower on the screen is nearer, so it has less depth.
    batch.begin(this, { sort_mode: "back_to_front", z: 1 });
    for (const [reedX, reedY] of this.reeds) batch.draw(reed, reedX, reedY, { ...wading, scale: 2, depth: -reedY });
    batch.draw(animator, x, y, { ...wading, mirror: this.facesLeft, depth: -y });
    batch.end();
  }

  override event_close(): void {
    sge.game.end();
  }
}

const game = new sge.dsp.Game(320, 180, { scale: 3, window_text: "Waterline" });
game.start_room = new Pond([], { background: new sge.gfx.Background([], "#cfe9fb") });
await game.start();
