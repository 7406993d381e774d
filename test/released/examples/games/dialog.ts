// A modal dialog: a handler runs a loop of its own, and the game stands still until it returns. Space opens it.
import * as sge from "sge";

const COLORS = ["red", "lime", "yellow"];
const font = new sge.gfx.Font({ size: 16 });

/** Blocks until a choice is made with the arrow keys and Enter. Escape gives `null`. */
function choose(question: string, choices: readonly string[]): string | null {
  const { game } = sge;
  for (let selected = 0; ;) {
    game.pump_input();
    for (let event; (event = game.input_events.shift());) {
      if (event instanceof sge.input.QuitRequest) {
        game.end();
        return null;
      }
      if (!(event instanceof sge.input.KeyPress)) continue;
      if (event.key === "enter") return choices[selected];
      if (event.key === "escape") return null;
      selected = (selected + choices.length + +(event.key === "down") - +(event.key === "up")) % choices.length;
    }
    game.regulate_speed();
    game.project_rectangle(70, 36, 180, 128, { fill: "#000c", outline: "white" });
    game.project_text(font, question, 160, 46, { halign: "center" });
    game.project_rectangle(80, 78 + 26 * selected, 160, 24, { fill: "#3d6bbd" });
    choices.forEach((choice, i) =>
      game.project_text(font, choice, 160, 90 + 26 * i, { halign: "center", valign: "middle" }),
    );
    game.refresh();
  }
}

class Ball extends sge.dsp.Object {
  override event_step(): void {
    if (this.bbox_left < 0 || this.bbox_right > sge.game.width) this.xvelocity *= -1;
    if (this.bbox_top < 0 || this.bbox_bottom > sge.game.height) this.yvelocity *= -1;
    sge.game.project_text(font, "Space: choose a colour", 8, 176, { color: "#fff8" });
  }

  override event_key_press(key: string): void {
    if (key === "space") this.image_blend = choose("Which colour?", COLORS) ?? this.image_blend;
    if (key === "escape") sge.game.end();
  }
}

class DialogGame extends sge.dsp.Game {
  override event_close(): void {
    this.end();
  }
}

const game = new DialogGame(320, 200, { scale: 3, window_text: "Dialog" });
const sprite = new sge.gfx.Sprite({ width: 40, height: 40 });
sprite.draw_circle(20, 20, 20, { fill: "white", anti_alias: true });
game.start_room = new sge.dsp.Room([new Ball(10, 10, { sprite, xvelocity: 2, yvelocity: 1.5 })], {
  background: new sge.gfx.Background([], "#23213a"),
});
await game.start();
