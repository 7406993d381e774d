// The flat API of SGE 0.9.1, and each feature of its Sprite. The arrow keys fly, N asks for a name, S saves a
// screenshot, and Escape asks whether to quit.
import * as sge from "sge";

class Flight extends sge.Game {
  override event_key_press(key: string): void {
    if (key === "n") label(sge.get_text_entry("What is the bird called?", "Pip") ?? "Pip");
    if (key === "s") sge.Sprite.from_screenshot().save("screenshot.png");
    if (key === "escape") this.event_close();
  }

  override event_close(): void {
    if (sge.show_message("Do you want to stop flying?", ["Keep flying", "Quit"]) === 1) this.end();
  }
}

class Bird extends sge.StellarClass {
  override event_step(): void {
    this.xvelocity = 2 * (+sge.get_key_pressed("right") - +sge.get_key_pressed("left"));
    this.yvelocity = 2 * (+sge.get_key_pressed("down") - +sge.get_key_pressed("up"));
    game.current_room.project_sprite("label", 0, this.x, this.y - 8, 5);
  }

  override event_collision(other: sge.StellarClass): void {
    if (other.sprite?.id !== "gem") return;
    other.destroy();
    game.sounds.get("score")!.play({ volume: 60 });
  }
}

const game = new Flight(320, 200, { scale: 3, window_text: "Flight" });
new sge.Font({ ID: "small", size: 11, bold: true });
new sge.Sound("score.wav");

// Files are found by name in data/images: a sequence, a reel, a single image keyed on its corner, and a tileset.
new sge.Sprite("bird", { origin_x: 10, origin_y: 6, fps: 5, bbox_x: -6, bbox_width: 12 });
new sge.Sprite("gem").speed = 0.125;
const cloud = new sge.Sprite("cloud", { transparent: true });
[cloud.width, cloud.height] = [192, 96];
const tiles = sge.Sprite.from_tileset("tiles", { columns: 2, xsep: 2, width: 16, height: 16 });

// A sprite without a name is blank, and is drawn on.
const ground = new sge.Sprite(null, "ground", 16, 32);
for (const image of [0, 1]) ground.draw_sprite(tiles, image, 0, 16 * image);
tiles.destroy();

const house = new sge.Sprite(null, "house", 48, 56, { origin_y: 56, fps: 1 });
house.append_frame();
house.insert_frame(0);
house.delete_frame(2);
house.draw_ellipse(0, 0, 48, 44, "#b8452f", "#23213a", 1, true);
house.draw_rectangle(4, 22, 40, 34, "#f6e3c0", "#23213a");
house.draw_line(14, 38, 14, 54, "#8a5a3b", 9);
house.draw_dot(17, 46, "yellow");
house.draw_circle(32, 36, 6, "#3d6bbd", "#23213a", 1, false);
const glow = new sge.Sprite({ width: 8, height: 8 });
glow.draw_circle(4, 4, 4, "#c08000");
house.draw_sprite(glow, 0, 28, 32, 1, sge.BLEND_RGB_ADD);

const tag = new sge.Sprite(null, "label", 120, 14, { origin_x: 60, origin_y: 14 });
function label(name: string): void {
  tag.draw_clear();
  tag.draw_text("small", name, 60, 14, { halign: sge.ALIGN_CENTER, valign: sge.ALIGN_BOTTOM });
}
label("Pip");

const layers = [
  new sge.BackgroundLayer(cloud, 0, 0, -2, { yrepeat: false }),
  new sge.BackgroundLayer("ground", 0, 168, -1, { yrepeat: false }),
];
const gems = [0, 1, 2, 3, 4].map((i) => new sge.StellarClass(100 + 36 * i, 100 - 20 * (i % 2), { sprite: "gem" }));
const others = [new sge.StellarClass(250, 168, { sprite: "house" }), new Bird(40, 108, 1, { sprite: "bird" })];
new sge.Room([...gems, ...others], { background: new sge.Background(layers, "#9fd0f5") });
await game.start();
