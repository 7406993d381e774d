// Pong for two: W and S on the left, the arrow keys on the right. P pauses, and Escape quits.
import * as sge from "sge";

const [WIDTH, HEIGHT] = [320, 200];
const bounce = new sge.snd.Sound(new URL("data/sounds/bounce.wav", import.meta.url));
const point = new sge.snd.Sound(new URL("data/sounds/score.wav", import.meta.url));
const font = new sge.gfx.Font({ size: 28, bold: true });

function block(width: number, height: number, fill: string): sge.gfx.Sprite {
  const sprite = new sge.gfx.Sprite({ width, height, origin_x: width / 2, origin_y: height / 2 });
  sprite.draw_rectangle(0, 0, width, height, { fill });
  return sprite;
}

class Paddle extends sge.dsp.Object {
  score = 0;

  constructor(
    x: number,
    color: string,
    readonly keys: [up: string, down: string],
  ) {
    super(x, HEIGHT / 2, { sprite: block(6, 36, color), checks_collisions: false });
  }

  override event_step(): void {
    const [up, down] = this.keys.map(sge.keyboard.get_pressed);
    this.yvelocity = 3 * (+down - +up);
    this.y = Math.max(18, Math.min(HEIGHT - 18, this.y));
    sge.game.project_text(font, String(this.score), (this.x + WIDTH) / 3, 8, { halign: "center", color: "#fff8" });
  }
}

const paddles = [new Paddle(14, "#e8603f", ["w", "s"]), new Paddle(WIDTH - 14, "#3d9bdd", ["up", "down"])];

class Ball extends sge.dsp.Object {
  override event_create(): void {
    this.serve(1);
  }

  serve(direction: number): void {
    [this.x, this.y] = [this.xstart, this.ystart];
    [this.xvelocity, this.yvelocity] = [2.5 * direction, 2 * Math.random() - 1];
  }

  override event_step(): void {
    if ((this.bbox_top < 0 && this.yvelocity < 0) || (this.bbox_bottom > HEIGHT && this.yvelocity > 0)) {
      this.yvelocity *= -1;
      bounce.play({ volume: 0.5 });
    }
    if (this.x > 0 && this.x < WIDTH) return;
    paddles[this.x < WIDTH / 2 ? 1 : 0].score++;
    point.play();
    this.serve(Math.sign(this.xvelocity));
  }

  override event_collision(other: sge.dsp.Object): void {
    const away = Math.sign(WIDTH / 2 - other.x);
    if (!(other instanceof Paddle) || Math.sign(this.xvelocity) === away) return;
    this.xvelocity = away * Math.min(6, Math.abs(this.xvelocity) + 0.25);
    this.yvelocity += (this.y - other.y) / 10;
    bounce.play({ balance: -away / 2 });
  }
}

class Pong extends sge.dsp.Game {
  override event_key_press(key: string): void {
    if (key === "escape") this.end();
    if (key === "p") this.pause();
  }

  override event_paused_key_press(): void {
    this.unpause();
  }

  override event_close(): void {
    this.end();
  }

  override event_paused_close(): void {
    this.end();
  }
}

const game = new Pong(WIDTH, HEIGHT, { scale: 3, delta: true, window_text: "Pong" });
const dash = block(2, 8, "#fff3");
dash.resize_canvas(2, 16);
const net = new sge.gfx.BackgroundLayer(dash, WIDTH / 2, 4, { repeat_up: true, repeat_down: true });
const ball = new Ball(WIDTH / 2, HEIGHT / 2, { sprite: block(6, 6, "white") });
game.start_room = new sge.dsp.Room([...paddles, ball], { background: new sge.gfx.Background([net], "#23213a") });
await game.start();
