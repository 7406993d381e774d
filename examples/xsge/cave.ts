// A platformer on a Tiled map, with slopes, a moving platform, a lantern and sparks. Arrow keys run, and Space jumps.
import * as sge from "sge";
import * as lighting from "sge/xsge/lighting";
import { Emitter, TimedBubbleParticle } from "sge/xsge/particle";
import { Path } from "sge/xsge/path";
import * as physics from "sge/xsge/physics";
import * as tiled from "sge/xsge/tiled";

const { Sprite } = sge.gfx;
const game = new sge.dsp.Game(384, 208, { scale: 3, window_text: "Cave" });

/** A round light of a colour, which fades to black at its edge. */
function glow(radius: number, color: readonly number[]): sge.gfx.Sprite {
  const sprite = new Sprite({ width: 2 * radius, height: 2 * radius, origin_x: radius, origin_y: radius });
  for (let ring = radius; ring > 0; ring--) {
    const [red, green, blue] = color.map((channel) => Math.round(channel * Math.min(1, 1.6 * (1 - ring / radius))));
    sprite.draw_circle(radius, radius, ring, { fill: [red, green, blue] });
  }
  return sprite;
}

/** A sprite of rectangles, each `[colour, x, y, width, height]`, with its origin under its middle. */
function blocks(width: number, height: number, ...parts: [string, number, number, number, number][]): sge.gfx.Sprite {
  const sprite = new Sprite({ width, height, origin_x: width / 2, origin_y: height });
  for (const [fill, x, y, across, down] of parts) sprite.draw_rectangle(x, y, across, down, { fill });
  return sprite;
}

const lantern = glow(84, [255, 240, 205]);
const firelight = glow(64, [255, 170, 90]);

class Rise extends physics.SlopeTopLeft {
  override xsticky_top = true;
}

class Fall extends physics.SlopeTopRight {
  override xsticky_top = true;
}

class Platform extends sge.bases(physics.SolidTop, physics.MobileWall) {
  override sticky_top = true;
}

/** A line in the map, along which it sends a platform. `pace` is a custom property. */
class Ferry extends Path {
  readonly pace: number;

  constructor(x: number, y: number, { pace, ...options }: { pace: number }) {
    super(x, y, options);
    this.pace = pace;
  }

  override event_create(): void {
    const sprite = new Sprite({ width: 40, height: 6 });
    sprite.draw_rectangle(0, 0, 40, 6, { fill: "#9fb2c8", outline: "#465166" });
    this.follow_start(Platform.create(this.x, this.y, { z: this.z, sprite }), this.pace, { loop: null });
  }
}

class Brazier extends Emitter {
  override event_create(): void {
    this.sprite = blocks(10, 14, ["#3b3b44", 4, 8, 2, 6], ["#ff8a2a", 2, 1, 6, 5], ["#ffe27a", 4, 0, 2, 6], ["#55555f", 0, 5, 10, 3]); // prettier-ignore
    this.interval = 3;
    this.particle_cls = TimedBubbleParticle;
    // In front of the darkness, sparks stay bright.
    this.particle_args = [this.x, this.y - 13, 200_000];
    const sprite = blocks(2, 2, ["#ffc247", 0, 0, 2, 2]);
    this.particle_kwargs = { sprite, life: 45, yvelocity: -0.8, turn_factor: 25, min_angle: 215, max_angle: 325 };
    super.event_create();
  }

  override event_step(): void {
    lighting.project_light(this.x, this.y - 12, firelight);
  }
}

class Hero extends physics.Collider {
  constructor(x: number, y: number, { z }: { z: number }) {
    const sprite = blocks(10, 15, ["#3a6fd8", 1, 6, 7, 6], ["#23304f", 2, 12, 5, 3], ["#f3c9a0", 2, 2, 5, 4], ["#d84a3a", 1, 0, 7, 2], ["#fff2a8", 7, 7, 3, 4]); // prettier-ignore
    super(x, y, { z: z + 1, sprite, checks_collisions: false });
  }

  get isOnGround(): boolean {
    return this.get_bottom_touching_wall().length > 0 || this.get_bottom_touching_slope().length > 0;
  }

  override event_step(): void {
    const heading = Number(sge.keyboard.get_pressed("right")) - Number(sge.keyboard.get_pressed("left"));
    this.xvelocity = 1.5 * heading;
    if (heading !== 0) this.image_xscale = heading;
    // Falling on a slope would slide down it, so gravity acts only in the air.
    this.yacceleration = this.isOnGround && this.yvelocity >= 0 ? 0 : 0.2;
    if (this.yacceleration === 0) this.yvelocity = 0;
    lighting.project_light(this.x, this.y - 8, lantern);
  }

  override event_key_press(key: string): void {
    if (key === "space" && this.isOnGround) this.yvelocity = -4.6;
  }

  override event_physics_collision_top(): void {
    this.yvelocity = 0;
  }

  override event_end_step(): void {
    const [view] = game.current_room.views;
    view.x = Math.round(this.x - view.width / 2);
    lighting.project_darkness({ ambient_light: "#3c4068" });
  }
}

game.event_close = () => game.end();
game.start_room = tiled.load(new URL("data/cave.tmx", import.meta.url), {
  types: { Rock: physics.Solid, Plank: physics.SolidTop, Rise, Fall, Ferry, Brazier, Hero },
});
await game.start();
