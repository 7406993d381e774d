// A scrolling level of tiles before parallax hills. The arrow keys run, and Space jumps.
import * as sge from "sge";

const { Background, BackgroundLayer, Font, Sprite, TileGrid } = sge.gfx;
const TILE = 16;
const LEVEL = [
  "                                                            ",
  "                                                            ",
  "                                                            ",
  "                               o o                          ",
  "                              #####            o o o        ",
  "                  o o                         #######       ",
  "                 #####    ##           ###                  ",
  "        o o                                              o  ",
  "       #####                      o                     ### ",
  "              o         o o      ###        o o        #####",
  "############################################################",
  "############################################################",
];
const [WIDTH, HEIGHT] = [LEVEL[0].length * TILE, LEVEL.length * TILE];
const data = (name: string): URL => new URL(`data/${name}`, import.meta.url);
const chime = new sge.snd.Sound(data("sounds/score.wav"), { max_play: 3 });
const gem = new Sprite("gem", data("images"), { fps: 8, origin_x: 8, origin_y: 8 });

function isSolid(x: number, y: number): boolean {
  return x < 0 || x >= WIDTH || LEVEL[Math.floor(y / TILE)]?.[Math.floor(x / TILE)] === "#";
}

/** A strip of hills that repeats, moving at a share of the view's speed. */
function hills(color: string, top: number, rate: number): sge.gfx.BackgroundLayer {
  const sprite = new Sprite({ width: 240, height: HEIGHT - top });
  for (const [x, width] of [[-60, 120], [30, 110], [110, 100], [180, 120]]) sprite.draw_ellipse(x, (120 - width) / 2, width, 170, { fill: color }); // prettier-ignore
  sprite.draw_rectangle(0, 50, 240, HEIGHT, { fill: color });
  return new BackgroundLayer(sprite, top, top, {
    z: rate - 10,
    xscroll_rate: rate,
    repeat_left: true,
    repeat_right: true,
  });
}

class Spark extends sge.dsp.Object {
  override event_create(): void {
    [this.xvelocity, this.yvelocity, this.yacceleration] = [3 * Math.random() - 1.5, -2.5 * Math.random(), 0.12];
    this.alarms.set("gone", 25);
  }

  override event_step(_time: number, frames: number): void {
    this.image_alpha -= 9 * frames;
    this.image_rotation += 15 * frames;
  }

  override event_alarm(): void {
    this.destroy();
  }
}

/** It comes back a while after it is taken. */
class Gem extends sge.dsp.Object {
  take(): void {
    this.visible = this.tangible = false;
    this.alarms.set("back", 600);
    chime.play();
    for (let i = 0; i < 6; i++)
      Spark.create(this.x, this.y, 2, {
        sprite: gem,
        tangible: false,
        image_xscale: 0.5,
        image_yscale: 0.5,
        regulate_origin: true,
      });
  }

  override event_alarm(): void {
    this.visible = this.tangible = true;
  }
}

class Player extends sge.dsp.Object {
  gems = 0;
  readonly counter = new Sprite({ width: 90, height: 20 });
  readonly font = new Font({ size: 13, bold: true });

  /** Whether a corner of its box would be in a tile after a move. */
  blocked(x: number, y: number): boolean {
    return [this.bbox_left, this.bbox_right - 0.01].some((side) =>
      [this.bbox_top, this.bbox_bottom - 0.01].some((end) => isSolid(side + x, end + y)),
    );
  }

  override move_x(move: number): void {
    if (!this.blocked(move, 0)) super.move_x(move);
  }

  override move_y(move: number): void {
    if (!this.blocked(0, move)) return super.move_y(move);
    if (move > 0) this.bbox_bottom = Math.floor((this.bbox_bottom + move) / TILE) * TILE;
    this.yvelocity = 0;
  }

  override event_key_press(key: string): void {
    if (key === "space" && this.blocked(0, 1)) this.yvelocity = -5.8;
  }

  override event_step(): void {
    this.xvelocity = 2 * (+sge.keyboard.get_pressed("right") - +sge.keyboard.get_pressed("left"));
    if (this.xvelocity !== 0) this.image_xscale = Math.sign(this.xvelocity);
    sge.game.current_room.views[0].x = Math.round(this.x) - sge.game.width / 2;
    this.counter.draw_clear();
    this.counter.draw_text(this.font, `Gems: ${this.gems}`, 0, 0, { outline: "#23213a", outline_thickness: 1 });
    sge.game.project_sprite(this.counter, 0, 6, 4);
  }

  override event_collision(other: sge.dsp.Object): void {
    if (!(other instanceof Gem)) return;
    this.gems++;
    other.take();
  }
}

class Platformer extends sge.dsp.Game {
  override event_key_press(key: string): void {
    if (key === "escape") this.end();
  }

  override event_close(): void {
    this.end();
  }
}

const game = new Platformer(320, HEIGHT, { scale: 3, window_text: "Platformer" });

const [grass, earth] = Sprite.from_tileset(data("images/tiles.png"), {
  columns: 2,
  xsep: 2,
  width: TILE,
  height: TILE,
}).get_spritelist();
const cells = LEVEL.flatMap((row, y) => [...row].map((cell, x) => ({ cell, x, y })));
const tiles = cells.map(({ cell, x, y }) => (cell !== "#" ? null : LEVEL[y - 1][x] === "#" ? earth : grass));
const ground = new sge.dsp.Object(0, 0, {
  sprite: new TileGrid(tiles, { section_length: LEVEL[0].length }),
  tangible: false,
});
const gems = cells
  .filter(({ cell }) => cell === "o")
  .map(({ x, y }) => new Gem((x + 0.5) * TILE, (y + 0.5) * TILE, { sprite: gem, checks_collisions: false }));

const body = new Sprite({ width: 12, height: 16, origin_x: 6, origin_y: 16 });
body.draw_rectangle(0, 0, 12, 16, { fill: "#e8603f", outline: "#23213a" });
body.draw_rectangle(6, 3, 4, 4, { fill: "white" });
body.draw_rectangle(8, 4, 2, 2, { fill: "#23213a" });
const player = new Player(40, 10 * TILE, 1, { sprite: body, yacceleration: 0.3 });

const background = new Background([hills("#a5cdea", 50, 0.2), hills("#79b5b0", 95, 0.5)], "#cfe9fb");
game.start_room = new sge.dsp.Room([ground, ...gems, player], { width: WIDTH, height: HEIGHT, background });
new sge.snd.Music(data("music/theme.wav"), { volume: 0.4 }).play({ loops: null });
await game.start();
