"""One workload of xsge.js on the Python xSGE: `xsge.py NAME FOLDER SECONDS`. Prints its result as JSON."""
import json
import os
import sys
import time

import sge
import xsge_physics as physics
import xsge_tiled as tiled

name, folder, seconds = sys.argv[1:]
TILE = 32


def time_of(work):
    start, count = time.process_time(), 0
    while count == 0 or time.process_time() - start < float(seconds):
        work()
        count += 1
    return 1000 * (time.process_time() - start) / count


class Runner(physics.Collider):
    def event_physics_collision_left(self, other, move_loss):
        if isinstance(other, physics.Solid):
            self.xvelocity *= -1

    event_physics_collision_right = event_physics_collision_left

    def event_physics_collision_bottom(self, other, move_loss):
        self.yvelocity = 0


def time_physics(walls, runners):
    physics.SlopeTopLeft.xsticky_top = physics.SlopeTopRight.xsticky_top = True
    still = dict(bbox_width=TILE, bbox_height=TILE, active=False, checks_collisions=False)
    moving = dict(bbox_width=16, bbox_height=16, yacceleration=0.25, checks_collisions=False)
    bodies = [Runner(x, y, xvelocity=xvelocity, **moving) for x, y, xvelocity in runners]
    # Python looks through the room's list in every query, so colliders at its start and small areas suit it best.
    objects = bodies + [getattr(physics, kind)(x, y, **still) for kind, x, y in walls]
    game.start_room = sge.dsp.Room(objects, width=80 * TILE, height=walls[-1][2] + 2 * TILE,
                                   object_area_width=2 * TILE, object_area_height=2 * TILE)

    def frame():
        for body in bodies:
            body.event_update_position(1)

    def step(time_passed, delta_mult):
        for _ in range(20):
            frame()
        print(json.dumps({"check": sum(body.x + body.y for body in bodies), "milliseconds": time_of(frame)}))
        game.end()

    game.event_step = step
    game.start()


def time_map(file):
    types = {"front": sge.dsp.Object} if name == "map-objects" else None
    check = len(tiled.load(file, types=types).objects)
    print(json.dumps({"check": check, "milliseconds": time_of(lambda: tiled.load(file, types=types))}))


game = sge.dsp.Game()
if name.startswith("map"):
    time_map(os.path.join(folder, "map.json"))
else:
    with open(os.path.join(folder, name + ".json")) as scene:
        time_physics(**json.load(scene))
