// Two views of one room, and a third, scaled down, as a map. W, A, S and D move one player, the arrow keys the other.
import * as sge from "sge";

const { Background, BackgroundLayer, Sprite } = sge.gfx;
const { Game, Room, View } = sge.dsp;
const SIZE = 480;

class Player extends sge.dsp.Object {
  constructor(
    x: number,
    fill: string,
    readonly keys: string[],
    readonly view: sge.dsp.View,
  ) {
    const sprite = new Sprite({ width: 24, height: 24, origin_x: 12, origin_y: 12 });
    sprite.draw_polygon([[23, 12], [1, 2], [6, 12], [1, 22]], { fill, outline: "#23213a", anti_alias: true }); // prettier-ignore
    super(x, SIZE / 2, 1, { sprite, xdeceleration: 0.2, ydeceleration: 0.2 });
  }

  override event_step(): void {
    const [up, left, down, right] = this.keys.map((key) => +sge.keyboard.get_pressed(key));
    if (right !== left) this.xvelocity = 2.5 * (right - left);
    if (down !== up) this.yvelocity = 2.5 * (down - up);
    if (this.speed > 1) this.image_rotation = this.move_direction;
    [this.x, this.y] = [this.x, this.y].map((position) => Math.max(12, Math.min(SIZE - 12, position)));
    this.view.x = Math.round(this.x - this.view.width / 2);
    this.view.y = Math.round(this.y - this.view.height / 2);
  }
}

class SplitScreen extends Game {
  override event_step(): void {
    this.project_rectangle(169, 169, 62, 62, { outline: "#23213a" });
  }

  override event_key_press(key: string): void {
    if (key === "escape") this.end();
  }

  override event_close(): void {
    this.end();
  }
}

const game = new SplitScreen(400, 240, { scale: 2, window_text: "Split screen" });
const views = [
  new View(0, 0, 0, 0, 199, 240),
  new View(0, 0, 201, 0, 199, 240),
  new View(0, 0, 170, 170, SIZE, SIZE, 60, 60),
];

const lawn = new Sprite({ width: 64, height: 64 });
for (const corner of [0, 32]) lawn.draw_rectangle(corner, corner, 32, 32, { fill: "#0001" });
const layer = new BackgroundLayer(lawn, 0, 0, { repeat_right: true, repeat_down: true });

const bush = new Sprite({ width: 32, height: 32 });
bush.draw_circle(16, 16, 15, { fill: "#2fa37b", outline: "#1d6b50", outline_thickness: 2, anti_alias: true });
const bushes = Array.from(
  { length: 24 },
  () =>
    new sge.dsp.Object(Math.random() * (SIZE - 32), Math.random() * (SIZE - 32), {
      sprite: bush,
      active: false,
      tangible: false,
    }),
);

const players = [
  new Player(200, "#e8603f", ["w", "a", "s", "d"], views[0]),
  new Player(280, "#3d6bbd", ["up", "left", "down", "right"], views[1]),
];
game.start_room = new Room([...bushes, ...players], {
  width: SIZE,
  height: SIZE,
  views,
  background: new Background([layer], "#b9df9b"),
});
await game.start();
