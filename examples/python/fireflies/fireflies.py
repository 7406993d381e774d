"""Fireflies: catch them all before the night is over.

The arrow keys walk, Up or Space jumps, and Escape goes back to the menu.
"""

import json
import os
import random

import sge
import xsge_gui
import xsge_tiled

import actors

DATA = os.path.join(os.path.dirname(__file__), "data")
CONFIG = os.environ.get("XDG_CONFIG_HOME", os.path.expanduser("~/.config"))
SAVE_FILE = os.path.join(CONFIG, "sge-fireflies", "save.json")

WIDTH = 320
HEIGHT = 192
FPS = 60
LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.:/!> "
GOLD = sge.gfx.Color("#ffe27a")
MIST = sge.gfx.Color("#b9b3e6")


class Game(sge.dsp.Game):
    def event_close(self):
        self.end()


class MainMenu(xsge_gui.MenuWindow):
    def event_change_keyboard_focus(self):
        actors.sounds["tick"].play()

    def event_choose(self):
        if self.choice == 0:
            xsge_tiled.load(os.path.join(DATA, "meadow.json"), Meadow, actors.TYPES).start()
        elif self.choice == 1:
            sge.game.end()
        else:
            sge.game.current_room.show_menu()


class Title(sge.dsp.Room):
    """The menu, with the best time so far."""

    def __init__(self):
        super().__init__(background=night)
        self.handler = xsge_gui.Handler()
        self.add(self.handler)
        for _ in range(9):
            self.add(actors.Firefly(random.randint(16, WIDTH - 16), random.randint(70, HEIGHT - 16)))

    def event_room_start(self):
        best = load_best_time()
        self.caption = "CATCH THEM ALL" if best is None else f"BEST TIME: {best:.1f}"
        sge.game.window_text = "Fireflies" if best is None else f"Fireflies: {best:.1f} s"
        self.show_menu()

    def event_step(self, time_passed, delta_mult):
        sge.game.project_text(large_font, "FIREFLIES", WIDTH / 2, 24, color=GOLD, halign="center")
        sge.game.project_text(font, self.caption, WIDTH / 2, 54, color=MIST, halign="center")

    def show_menu(self):
        menu = MainMenu.from_text(
            self.handler, WIDTH / 2, 92, ["PLAY", "QUIT"], font_normal=font, color_normal=MIST,
            color_selected=GOLD, height=32, halign="center", selection_prefix=">", selection_suffix=" ")
        menu.show()


class Meadow(sge.dsp.Room):
    """The level. Its map gives the size and the objects."""

    def event_room_start(self):
        self.background = night
        self.frames = 0
        self.total = self.count_fireflies()
        self.is_won = False

    def event_step(self, time_passed, delta_mult):
        caught = self.total - self.count_fireflies()
        if caught < self.total:
            self.frames += 1
        elif not self.is_won:
            self.win()

        sge.game.project_text(font, f"{caught}/{self.total}", 6, 6, color=GOLD)
        sge.game.project_text(font, f"{self.frames / FPS:.1f}", WIDTH - 4, 6, color=MIST, halign="right")
        if self.is_won:
            sge.game.project_text(large_font, "ALL CAUGHT!", WIDTH / 2, 40, color=GOLD, halign="center")

    def event_key_press(self, key, char):
        if key == "escape":
            Title().start()

    def event_alarm(self, alarm_id):
        Title().start()

    def count_fireflies(self):
        return sum(isinstance(obj, actors.Firefly) for obj in self.objects)

    def win(self):
        self.is_won = True
        self.alarms["leave"] = 2 * FPS
        actors.sounds["fanfare"].play()
        seconds = self.frames / FPS
        best = load_best_time()
        if best is None or seconds < best:
            save_best_time(seconds)


def load_best_time():
    """Return the best time in seconds, or None if there is none."""
    try:
        with open(SAVE_FILE) as file:
            return json.load(file)["best_time"]
    except (OSError, ValueError, KeyError):
        return None


def save_best_time(seconds):
    os.makedirs(os.path.dirname(SAVE_FILE), exist_ok=True)
    with open(SAVE_FILE, "w") as file:
        json.dump({"best_time": seconds}, file)


def load_font(height):
    sprite = sge.gfx.Sprite("letters", DATA)
    return sge.gfx.Font.from_sprite(sprite, list(LETTERS), size=height)


def load_night():
    """Return the sky and two ranges of hills. The nearer a layer is, the faster it scrolls."""
    layers = []
    for z, (name, rate) in enumerate([("sky", 0), ("far_hills", 0.25), ("near_hills", 0.5)], -3):
        sprite = sge.gfx.Sprite(name, DATA)
        layers.append(sge.gfx.BackgroundLayer(
            sprite, 0, HEIGHT - sprite.height, z, xscroll_rate=rate, repeat_right=True))
    return sge.gfx.Background(layers, sge.gfx.Color("black"))


Game(WIDTH, HEIGHT, scale=3, fps=FPS, window_text="Fireflies")
xsge_gui.init()
xsge_gui.next_widget_keys = ["down", "tab"]
xsge_gui.previous_widget_keys = ["up"]
actors.load(DATA)
font = load_font(12)
large_font = load_font(24)
night = load_night()
sge.game.mouse.visible = False
sge.game.start_room = Title()

if __name__ == "__main__":
    sge.game.start()
