"""Gives the Python SGE 2.0 what a replay has here: a virtual clock, an input file's events, and sound that makes no noise."""
import collections, math, random, struct, sys, time, types

import pygame
import sge

EPOCH = 1_700_000_000


# ---- sound, on the game's clock ----
def length_of(path):
    """In milliseconds."""
    with open(path, "rb") as f:
        data = f.read()
    if data[:4] == b"OggS" and b"\x01vorbis" in data[:128]:
        (rate,) = struct.unpack_from("<I", data, data.index(b"\x01vorbis") + 12)
        return struct.unpack_from("<q", data, data.rindex(b"OggS\0") + 6)[0] * 1000 / rate
    at = 12
    while data[:4] == b"RIFF" and at + 8 <= len(data):
        kind, size = struct.unpack_from("<4sI", data, at)
        if kind == b"fmt ":
            coding, _, rate, _, block = struct.unpack_from("<HHIIH", data, at + 8)
        elif kind == b"data" and coding in (1, 3, 0xFFFE):
            return min(size, len(data) - at - 8) // block * 1000 / rate
        at += 8 + size + size % 2
    return pygame.mixer.Sound(path).get_length() * 1000


class Voice:
    def __init__(self, owner, start, loops, maxtime):
        self.owner, self.start, self.elapsed, self.paused = owner, start, 0, False
        self.end = owner.length and min(maxtime or math.inf, max(0, owner.length * (loops or math.inf) - start))

    @property
    def remaining(self):
        return 0 if self.end - self.elapsed < 1e-6 else self.end - self.elapsed

    def stop(self, fade):
        self.end = min(self.end, self.elapsed + (0 if self.paused else fade or 0))


class Mixer:
    def __init__(self):
        self.voices, self.music, self.queue = [], None, []

    def tidy(self):
        self.voices = [voice for voice in self.voices if voice.remaining]
        if self.music and not self.music.remaining:
            self.music = None

    def move_on(self):
        self.tidy()
        while not self.music and self.queue:
            self.music = self.queue.pop(0)
            self.tidy()

    def elapse(self, left):
        for voice in self.voices:
            voice.elapsed += 0 if voice.paused else left
        self.move_on()
        while left > 0 and self.music and not self.music.paused:
            played = min(left, self.music.remaining)
            self.music.elapsed += played
            left -= played
            self.move_on()


mixer = Mixer()


class Audible:
    def __init__(self, fname, volume=1):
        self.fname, self.volume, self.length = fname, volume, 0 if fname is None else length_of(fname)


class Sound(Audible):
    def __init__(self, fname, volume=1, max_play=1, parent=None):
        super().__init__(fname, volume)
        self.max_play, self.parent = max_play, parent

    def _root(self):
        return self.parent._root() if self.parent else self

    def _family(self):
        return [voice for voice in mixer.voices if voice.owner._root() is self._root()]

    def _own(self):
        return [voice for voice in mixer.voices if voice.owner is self]

    playing = property(lambda self: len(self._family()))

    def play(self, loops=1, volume=1, balance=0, maxtime=None, fade_time=None, force=True):
        family, limit = self._family(), self._root().max_play or math.inf
        if self.fname is None or (len(family) >= limit and not force):
            return
        while len(family) >= limit:
            family.pop(0).stop(0)
        mixer.voices.append(Voice(self, 0, loops, maxtime))
        mixer.tidy()

    def stop(self, fade_time=None):
        for voice in self._own():
            voice.stop(fade_time)
        mixer.tidy()

    def pause(self):
        for voice in self._own():
            voice.paused = True

    def unpause(self):
        for voice in self._own():
            voice.paused = False


class Music(Audible):
    playing = property(lambda self: mixer.music is not None and mixer.music.owner is self)
    position = property(lambda self: mixer.music.start + mixer.music.elapsed if self.playing else 0)

    def play(self, start=0, loops=1, maxtime=None, fade_time=None):
        if self.fname is not None:
            mixer.music = Voice(self, start, loops, maxtime)
            mixer.tidy()

    def queue(self, start=0, loops=1, maxtime=None, fade_time=None):
        if self.fname is not None:
            mixer.queue.append(Voice(self, start, loops, maxtime))

    @staticmethod
    def stop(fade_time=None):
        if mixer.music:
            mixer.music.stop(fade_time)
        mixer.tidy()

    @staticmethod
    def pause():
        if mixer.music:
            mixer.music.paused = True

    @staticmethod
    def unpause():
        if mixer.music:
            mixer.music.paused = False

    @staticmethod
    def clear_queue():
        mixer.queue = []


# ---- the clock, the window and the input ----
CHARACTERS = dict(
    zip(
        "space exclamation quote hash dollar percent ampersand apostrophe parenthesis_left parenthesis_right asterisk plus comma "
        "hyphen period slash colon semicolon less_than equals greater_than question at bracket_left backslash bracket_right carat "
        "underscore backtick brace_left brace_right euro enter kp_enter tab backspace kp_point kp_plus kp_minus kp_multiply "
        "kp_divide kp_equals".split(),
        " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{}€\n\n\t\b.+-*/=",
        strict=True,
    )
)
CHARACTERS.update({c: c for c in "abcdefghijklmnopqrstuvwxyz0123456789"}, **{f"kp_{n}": str(n) for n in range(10)})


class Stick:
    def __init__(self, info):
        self.info, self.axes, self.hats, self.buttons = info, {}, {}, set()

    def init(self):
        pass

    def get_name(self):
        return self.info["name"]

    def get_numaxes(self):
        return self.info.get("axes", 0)

    def get_numhats(self):
        return self.info.get("hats", 0)

    def get_numballs(self):
        return self.info.get("trackballs", 0)

    def get_numbuttons(self):
        return self.info.get("buttons", 0)

    def get_axis(self, axis):
        return self.axes.get(axis, 0)

    def get_hat(self, hat):
        return self.hats.get(hat, (0, 0))

    def get_button(self, button):
        return button in self.buttons


class Director:
    """Counts frames and plays an input file, by the rules of the package's own director."""

    def __init__(self, script, on_frame):
        self.cues = collections.deque(sorted(script.get("events", []), key=self.due))
        self.times, self.on_frame = iter(script.get("times", [])), on_frame
        self.frames = self.polls = self.elapsed = 0
        self.waited, self.focused = False, True
        self.keys, self.locks, self.buttons, self.pointer = set(), set(), set(), (0, 0)
        self.repeat, self.repeating = None, None
        self.sticks = [Stick(info) for info in script.get("joysticks", [])]

    @staticmethod
    def due(cue):
        return cue["frame"], cue.get("poll", 0)

    def end_frame(self):
        self.frames, self.polls, self.waited = self.frames + 1, 0, False
        self.on_frame(self.frames)

    def tick(self, fps=None):
        if fps is None:  # the engine restarts its clock
            return 0
        if self.waited:
            self.end_frame()
        self.waited = True
        passed = next(self.times, 1000 / fps if fps else 0)
        self.elapsed += passed
        mixer.elapse(passed)
        if self.repeating:
            self.repeating[2] -= passed
        return passed

    def press(self, key, char):
        self.keys.add(key)
        self.repeating = [key, char, self.repeat and self.repeat[0] or 500]
        self.locks ^= {key} & {"caps_lock", "num_lock"}

    def note(self, event):
        """An event that the game pushed changes what is held."""
        if vars(event).setdefault("_noted", False):
            return
        event._noted, kind = True, type(event).__name__
        if kind == "KeyPress":
            self.press(event.key, event.char)
        elif kind == "KeyRelease":
            self.keys.discard(event.key)
        elif kind == "MouseButtonPress":
            self.buttons.add(event.button)
        elif kind == "MouseButtonRelease":
            self.buttons.discard(event.button)
        elif kind == "MouseMove":
            self.pointer = self.pointer[0] + event.x, self.pointer[1] + event.y

    def poll(self):
        now, events = (self.frames + 1, self.polls), []
        self.polls += 1
        if self.polls > 1_000_000:
            raise RuntimeError(f"In frame {now[0]} the game pumps input without end.")
        while self.cues and self.due(self.cues[0]) <= now:
            events += filter(None, [self.translate(types.SimpleNamespace(**self.cues.popleft()))])
        held = self.repeating
        if self.repeat and held and held[2] <= 1e-6 and held[0] in self.keys:
            held[2] = max(0, held[2] + (self.repeat[1] or 30))
            events.append(pygame.event.Event(pygame.KEYDOWN, key=self.code(held[0]), unicode=held[1]))
        return events

    def code(self, key):
        code = sge.KEYS.setdefault(key, -len(sge.KEYS))
        sge.KEY_NAMES[code] = key
        return code

    def translate(self, cue):
        """Changes what is held, and gives pygame's event, if there is one."""
        event, kind = pygame.event.Event, cue.type
        if kind == "key_press":
            char = getattr(cue, "char", CHARACTERS.get(cue.key, ""))
            self.press(cue.key, char)
            return event(pygame.KEYDOWN, key=self.code(cue.key), unicode=char)
        if kind == "key_release":
            self.keys.discard(cue.key)
            return event(pygame.KEYUP, key=self.code(cue.key))
        if kind == "mouse_move":
            moved, self.pointer = (cue.x - self.pointer[0], cue.y - self.pointer[1]), (cue.x, cue.y)
            return any(moved) and event(pygame.MOUSEMOTION, rel=moved)
        if kind in ("mouse_press", "mouse_release"):
            button, down = getattr(cue, "button", "left"), kind == "mouse_press"
            (self.buttons.add if down else self.buttons.discard)(button)
            return event(pygame.MOUSEBUTTONDOWN if down else pygame.MOUSEBUTTONUP, button=sge.MOUSE_BUTTONS[button])
        if kind == "mouse_wheel":
            return event(pygame.MOUSEWHEEL, x=cue.x, y=-cue.y, flipped=False)
        if kind == "joystick_axis":
            self.sticks[cue.joystick].axes[cue.axis] = cue.value
            return event(pygame.JOYAXISMOTION, joy=cue.joystick, axis=cue.axis, value=cue.value)
        if kind == "joystick_hat":
            self.sticks[cue.joystick].hats[cue.hat] = cue.x, -cue.y
            return event(pygame.JOYHATMOTION, joy=cue.joystick, hat=cue.hat, value=(cue.x, -cue.y))
        if kind == "joystick_ball":
            return event(pygame.JOYBALLMOTION, joy=cue.joystick, ball=cue.ball, rel=(cue.x, cue.y))
        if kind in ("joystick_press", "joystick_release"):
            held, down = self.sticks[cue.joystick].buttons, kind == "joystick_press"
            (held.add if down else held.discard)(cue.button)
            return event(pygame.JOYBUTTONDOWN if down else pygame.JOYBUTTONUP, joy=cue.joystick, button=cue.button)
        if kind == "joysticks":
            old = dict(enumerate(self.sticks))
            self.sticks = [
                old[i] if i in old and old[i].get_name() == info["name"] else Stick(info)
                for i, info in enumerate(cue.joysticks)
            ]
            return sge.joystick.refresh()
        if kind == "keyboard_focus":
            self.focused = cue.focused
            return event(pygame.WINDOWFOCUSGAINED if cue.focused else pygame.WINDOWFOCUSLOST)
        if kind == "mouse_focus":
            return event(pygame.WINDOWENTER if cue.focused else pygame.WINDOWLEAVE)
        if kind == "locks":
            self.locks = {lock for lock in ("caps_lock", "num_lock", "mode") if getattr(cue, lock)}
            return None
        if kind == "resize":
            return event(pygame.WINDOWRESIZED, x=cue.width, y=cue.height)
        if kind == "quit":
            return event(pygame.QUIT)
        raise ValueError(f"{kind!r} is no type of event")

    def install(self):
        dsp, r, window = sge.dsp, sge.r, types.SimpleNamespace(grab=False)

        def set_mode(resize_only=False):
            """The screen is always the game's own size."""
            size, screen = (round(sge.game.width), round(sge.game.height)), pygame.display.get_surface()
            r.game_window = screen if screen and screen.get_size() == size else pygame.display.set_mode(size, 0, 32)
            r.game_x, r.game_y, r.game_xscale, r.game_yscale = 0, 0, 1, 1
            if sge.game.scale:
                r.game_window_width, r.game_window_height = (int(side * sge.game.scale) for side in size)

        def pump(game, original=dsp.Game.pump_input):
            if sys._getframe(1).f_globals is not vars(dsp):
                for event in game.input_events:
                    self.note(event)
            before = len(game.input_events)
            original(game)
            for event in game.input_events[before:]:
                event._noted = True

        dsp._set_mode, dsp.Game.pump_input = set_mode, pump
        pygame.time.Clock = lambda: self
        pygame.display.flip, pygame.event.get = self.end_frame, self.poll
        pygame.event.set_grab, pygame.event.get_grab = (
            lambda value: setattr(window, "grab", bool(value)),
            lambda: window.grab,
        )
        pygame.key.set_repeat = lambda *how: setattr(self, "repeat", how or None)
        pygame.key.get_repeat, pygame.key.get_focused = lambda: self.repeat or (0, 0), lambda: self.focused
        pygame.mouse.get_pos, pygame.mouse.set_pos = lambda: self.pointer, lambda *to: setattr(self, "pointer", to)
        pygame.joystick.get_count, pygame.joystick.Joystick = lambda: len(self.sticks), lambda i: self.sticks[i]
        sge.keyboard.get_pressed = lambda key: key.lower() in self.keys
        sge.keyboard.get_modifier = lambda key: key.lower() in self.locks or (
            key.lower() not in ("caps_lock", "num_lock")
            and any(key.lower() + side in self.keys for side in ("", "_left", "_right"))
        )
        sge.mouse.get_pressed = lambda button: button.lower() in self.buttons
        sge.snd.Sound, sge.snd.Music, sge.snd.stop_all = Sound, Music, lambda: mixer.voices.clear()
        r.random = random.Random(0)
        time.time = lambda: EPOCH + self.elapsed / 1000
        # A virtual frame takes 1000 / fps, whatever delta_max allows a real one.
        wait = dsp.Game.regulate_speed
        dsp.Game.regulate_speed = lambda game, fps=None: wait(game, game.fps if fps is None else fps)
