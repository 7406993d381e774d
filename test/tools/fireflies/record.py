"""Plays Fireflies on the Python SGE with input.json, and writes the trace and the pictures that fireflies.test.ts expects.

It needs pygame, and SGE 2.0 and xSGE on PYTHONPATH. Only the clock, the input and the sound device are replaced.
"""
import gzip, json, os, pathlib, random, runpy, sys, tempfile

HERE = pathlib.Path(__file__).resolve().parent
GAME = HERE.parents[2] / "examples/python/fireflies/fireflies.py"
PICTURE_FRAMES = (30, 330)

os.environ.update(SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
sys.dont_write_bytecode = True
sys.path[:0] = [str(GAME.parent), str(HERE.parents[2] / "bench")]
import pygame, sge
from python_replay import Director, Sound

frames, played = [], []


def on_frame(frame):
    room = sge.game.current_room
    moving = [obj for obj in room.objects if type(obj).__name__ in ("Hero", "Firefly", "Spark")]
    rows = [[type(obj).__name__, round(obj.x * 1000), round(obj.y * 1000), obj.image_index] for obj in moving]
    frames.append({"room": type(room).__name__, "view": room.views[0].x, "sounds": played[:], "objects": sorted(rows)})
    played.clear()
    if frame in PICTURE_FRAMES:
        pygame.image.save(sge.r.game_window, HERE / f"frame-{frame}.png")
    if frame > script["frames"]:
        sys.exit("The input does not end the game.")


def play(sound, original=Sound.play):
    played.append(os.path.basename(sound.fname))
    original(sound)


script = json.loads((HERE / "input.json").read_text())
Director(script, on_frame).install()
Sound.play = play
random.seed(script["seed"])
with tempfile.TemporaryDirectory() as config:
    os.environ["XDG_CONFIG_HOME"] = config
    runpy.run_path(str(GAME), run_name="__main__")
    saved = pathlib.Path(config, "sge-fireflies/save.json").read_text()
(HERE / "trace.json.gz").write_bytes(gzip.compress(json.dumps({"frames": frames, "saved": saved}).encode(), mtime=0))
