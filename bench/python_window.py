"""The Python half of window.js. Prints the processor's milliseconds for a frame, as JSON."""
import json, os, sys, time

os.environ.update(SDL_AUDIODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
import sge

SETTING = json.loads(sys.argv[1])
game = sge.dsp.Game(*SETTING["game"], scale=SETTING["scale"], scale_method=SETTING["method"])
layer = sge.gfx.BackgroundLayer(sge.gfx.Sprite("screen", SETTING["folder"]), 0, 0, repeat_right=True)
game.start_room = sge.dsp.Room(background=sge.gfx.Background([layer], sge.gfx.Color("navy")))


def show(frames):
    start = time.process_time()
    for _ in range(frames):
        game.pump_input()
        game.refresh()
    return 1000 * (time.process_time() - start) / frames


def event_step(time_passed, delta_mult):
    show(SETTING["frames"] // 4)
    print(json.dumps(show(SETTING["frames"])))
    game.end()


game.event_step = event_step
game.start()
