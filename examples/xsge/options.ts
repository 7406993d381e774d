// An options dialog with every kind of control. Click them, or use Tab and Enter. Escape closes it, and O opens it.
import * as sge from "sge";
import * as gui from "sge/xsge/gui";

const game = new sge.dsp.Game(480, 360, { window_text: "Options" });
const DIFFICULTIES = ["Easy", "Normal", "Hard"];
let saved = { name: "Ada", difficulty: "Normal", music: true, subtitles: false, volume: 0.6 };

class OptionsDialog extends gui.Dialog {
  readonly draft = { ...saved };

  constructor(handler: gui.Handler) {
    super(handler, 70, 76, 340, 232, { title: "Options" });
    const { draft } = this;

    const name = new gui.TextBox(this, 110, 14, 0, { width: 214, text: draft.name, text_limit: 24 });
    name.event_change_text = () => (draft.name = name.text);
    this.keyboard_focused_widget = name;
    this.label("Name", 16, 19);

    this.label("Difficulty", 16, 60);
    for (const [i, difficulty] of DIFFICULTIES.entries()) {
      const x = [110, 178, 264][i];
      const radio = new gui.RadioButton(this, x, 61, 1, { enabled: difficulty === draft.difficulty });
      radio.event_toggle = () => void (radio.enabled && (draft.difficulty = difficulty));
      this.label(difficulty, x + 21, 60);
    }

    this.label("Sound", 16, 96);
    for (const [key, text, x] of [
      ["music", "Music", 110],
      ["subtitles", "Subtitles", 200],
    ] as const) {
      // prettier-ignore
      const box = new gui.CheckBox(this, x, 97, 2, { enabled: draft[key] });
      box.event_toggle = () => (draft[key] = box.enabled);
      this.label(text, x + 21, 96);
    }

    this.label("Volume", 16, 134);
    const bar = new gui.ProgressBar(this, 146, 131, 3, { width: 142, progress: draft.volume });
    for (const [text, x, step] of [
      ["−", 110, -0.1],
      ["+", 292, 0.1],
    ] as const) {
      // prettier-ignore
      new gui.Button(this, x, 131, 3, text, { width: 32 }).event_press = () => {
        bar.progress += step;
        bar.redraw();
        draft.volume = bar.progress;
      };
    }

    new gui.Button(this, 132, 192, 4, "Cancel", { width: 92 }).event_press = () => this.event_press_escape();
    new gui.Button(this, 232, 192, 4, "Save", { width: 92 }).event_press = () => {
      saved = draft;
      this.destroy();
    };
  }

  label(text: string, x: number, y: number): void {
    new gui.Label(this, x, y, 0, text);
  }

  override event_press_escape(): void {
    const isChanged = JSON.stringify(this.draft) !== JSON.stringify(saved);
    const question = { parent: this.parent(), message: "Discard your changes?", buttons: ["Keep editing", "Discard"] };
    if (!isChanged || gui.show_message({ ...question, title: "Options", width: 260 }) === 1) this.destroy();
  }
}

class Title extends sge.dsp.Room {
  readonly handler = new gui.Handler();

  override event_room_start(): void {
    this.add(this.handler);
    // A dialog shows over the last frame, so one is drawn first.
    this.alarms.set("open", 2);
  }

  override event_alarm(): void {
    new OptionsDialog(this.handler).show();
  }

  override event_key_press(key: string): void {
    if (key === "o") this.event_alarm();
  }

  override event_step(): void {
    const summary = `${saved.name} plays on ${saved.difficulty}, at ${Math.round(100 * saved.volume)}% volume. Press O.`;
    game.project_text(gui.default_font, summary, 240, 332, { color: "#c9d6ea", halign: "center" });
  }
}

gui.init();
gui.variables.window_background_color = new sge.gfx.Color("#e9ebef");
game.event_close = () => game.end();
game.start_room = new Title({ background: new sge.gfx.Background([], "#1d2b45") });
await game.start();
