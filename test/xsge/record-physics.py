"""Records random scenes on the Python xSGE, one to a line: `record-physics.py COUNT | gzip -9n > physics.jsonl.gz`.

SGE and xsge_physics must be on PYTHONPATH. Objects are found in the order of adding, as in this package.
"""
import json
import random
import sys

import sge
import xsge_physics as physics

SIDES = ["left", "right", "top", "bottom"]
SLOPES = ["SlopeTopLeft", "SlopeTopRight", "SlopeBottomLeft", "SlopeBottomRight"]
SHAPES = 2 * SLOPES + ["Solid", "Solid", "SolidLeft", "SolidRight", "SolidTop", "SolidBottom"]
STICKY = ["xsticky_top", "xsticky_bottom", "ysticky_left", "ysticky_right"]
log = []


class Everything(list):
    def __or__(self, other):
        return self


class Room(sge.dsp.Room):
    def get_objects_at(self, x, y, width, height):
        return Everything(obj for obj in self.objects if obj is not sge.game.mouse)


def chance(share):
    return random.random() < share


def describe(bases, attributes, sizes):
    box = [16 * random.randrange(2, 9), 16 * random.randrange(2, 9), random.choice(sizes), random.choice(sizes)]
    return {"bases": bases, "box": box, "offset": random.choice([0, 0, -3, 0.1]), "attributes": attributes}


def wall():
    attributes = {name: chance(0.7) for name in STICKY}
    attributes.update(slope_xacceleration=random.uniform(-1, 1), slope_yacceleration=random.uniform(-1, 1))
    bases = [random.choice(SHAPES)]
    if chance(0.3):
        bases.append("MobileColliderWall" if chance(0.3) else "MobileWall")
        attributes.update({"push_" + way: chance(0.75) for way in ("left", "right", "up", "down")})
        attributes.update({"sticky_" + side: chance(0.5) for side in SIDES})
    return describe(bases, attributes, [16, 32, 32, 48])


def body():
    attributes = {"nonstick_" + side: chance(0.15) for side in SIDES}
    attributes.update(slope_acceleration=random.choice([0, 0.5]), xdeceleration=random.choice([0, 0.3]), yacceleration=0.4)
    return describe(["Collider"], attributes, [6, 8, 16])


def make(number, thing):
    events = {"event_physics_collision_" + side:
              lambda self, other, loss, side=side: log.append([number, side, other.number, loss]) for side in SIDES}
    kind = type("Thing", tuple(getattr(physics, name) for name in thing["bases"]), events)
    x, y, width, height = thing["box"]
    obj = kind.create(x, y, bbox_x=thing["offset"], bbox_y=thing["offset"], bbox_width=width, bbox_height=height)
    obj.number = number
    for name, value in thing["attributes"].items():
        setattr(obj, name, value)
    return obj


def scene():
    things = [wall() for _ in range(14)] + [body() for _ in range(5)]
    objects = [make(number, thing) for number, thing in enumerate(things)]
    movers = [obj for obj in objects if isinstance(obj, (physics.Collider, physics.MobileWall))]
    steps = []
    for _ in range(120):
        obj = random.choice(movers)
        distance = random.choice([random.randint(-12, 12), round(random.uniform(-12, 12), 2)])
        method, args = random.choice(["move_x", "move_y"]), [distance]
        if isinstance(obj, physics.Collider):
            args += [chance(0.3), chance(0.9)]
            if chance(0.15):
                method, args = "event_update_position", [random.choice([1, 0.37, 2.5])]
        before = [(each.x, each.y) for each in objects]
        getattr(obj, method)(*args)
        moved = [[each.number, each.x, each.y] for each in objects if (each.x, each.y) != before[each.number]]
        touching = [[other.number for other in getattr(obj, "get_%s_touching_%s" % (side, kind))()]
                    for side in SIDES for kind in ("wall", "slope") if isinstance(obj, physics.Collider)]
        steps.append([obj.number, method, args, moved, log[:], touching])
        log.clear()
    for obj in objects:
        obj.destroy()
    return {"things": things, "steps": steps}


class Game(sge.dsp.Game):
    def event_step(self, time_passed, delta_mult):
        for seed in range(int(sys.argv[1])):
            random.seed(seed)
            print(json.dumps(scene(), separators=(",", ":")))
        self.end()


game = Game(200, 200)
game.start_room = Room()
game.start()
