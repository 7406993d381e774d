// Every transition between rooms, one after the other. Space skips ahead.
import * as sge from "sge";

const NAMES = `fade dissolve pixelate wipe_left wipe_right wipe_up wipe_down wipe_upleft wipe_upright wipe_downleft
  wipe_downright wipe_matrix iris_in iris_out`.split(/\s+/);
const COLORS = ["#e8603f", "#3d6bbd", "#2fa37b", "#8a4fb8"];
const font = new sge.gfx.Font({ size: 32, bold: true });

const dot = new sge.gfx.Sprite({ width: 40, height: 40 });
dot.draw_circle(20, 20, 10, { fill: "#fff3", anti_alias: true });

class Slide extends sge.dsp.Room {
  constructor(readonly index: number) {
    const dots = new sge.gfx.BackgroundLayer(dot, 0, 0, { repeat_left: true, repeat_right: true, repeat_down: true });
    super([], { background: new sge.gfx.Background([dots], COLORS[index % COLORS.length]) });
  }

  override event_room_start(): void {
    this.alarms.set("next", 90);
  }

  override event_step(): void {
    this.background_x += 0.5;
    this.project_text(font, `${NAMES[this.index % NAMES.length]} next`, 200, 120, 1, {
      halign: "center",
      valign: "middle",
    });
  }

  override event_alarm(): void {
    new Slide(this.index + 1).start(NAMES[this.index % NAMES.length], 800);
  }

  override event_key_press(key: string): void {
    if (key === "space") this.event_alarm();
    if (key === "escape") sge.game.end();
  }

  override event_close(): void {
    sge.game.end();
  }
}

const game = new sge.dsp.Game(400, 240, { scale: 2, window_text: "Transitions" });
game.start_room = new Slide(0);
await game.start();
