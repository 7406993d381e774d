"""The Python half of game.js: replays a game on the Python SGE, and writes the same samples as game-probe.js."""
import json, os, random, runpy, sys, time

os.environ.update(SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
import pygame
from python_replay import Director

SETTING = json.loads(os.environ["BENCH_SETTING"])
SANS = {"arial", "helvetica", "liberation sans", "arimo", "sans", "sans-serif"}
wall_clock, samples = time.time, []


class Finished(BaseException):
    """The last frame is done."""


def megabytes(field):
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith(field)) / 1024


def sample(frame):
    times = {"wall": 1000 * wall_clock(), "processor": 1000 * time.process_time()}
    samples.append({"frame": frame, **times, "resident": megabytes("VmRSS"), "peak": megabytes("VmHWM")})


def on_frame(frame):
    if frame in SETTING["samples"]:
        sample(frame)
    if frame == SETTING["samples"][-1]:
        raise Finished


with open(SETTING["input"], "rb") as file:
    script = json.load(file)
Director(script, on_frame).install()
# As on the other side, no font is installed, and the package's own two stand in.
pygame.font.match_font = lambda name: name.lower() in SANS
pygame.font.SysFont = lambda name, size: pygame.font.Font(SETTING["sans" if name.lower() in SANS else "mono"], size)
os.listdir = lambda *path, original=os.listdir: sorted(original(*path))
random.seed(script.get("seed") or 0)
sys.argv.pop(0)
sys.path.insert(0, os.path.dirname(sys.argv[0]))
try:
    runpy.run_path(sys.argv[0], run_name="__main__")
except Finished:
    pass
finally:
    with open(SETTING["result"], "w") as file:
        json.dump(samples, file)
