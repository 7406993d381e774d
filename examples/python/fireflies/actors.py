"""Everything that a map can place. Speeds are in pixels a frame."""

import math
import os
import random

import sge
import xsge_physics

WALK_SPEED = 2
GRIP = 0.25
JUMP_SPEED = 5
GRAVITY = 0.25
FALL_SPEED = 6

sprites = {}
sounds = {}


class Hero(xsge_physics.Collider):
    def __init__(self, x, y, z=0, **kwargs):
        super().__init__(x, y, z, sprite=sprites["hero"], bbox_x=-4, bbox_y=-14, bbox_width=8, bbox_height=14)

    @property
    def is_standing(self):
        return bool(self.get_bottom_touching_wall() or self.get_bottom_touching_slope())

    def event_step(self, time_passed, delta_mult):
        direction = sge.keyboard.get_pressed("right") - sge.keyboard.get_pressed("left")
        self.xvelocity += clamp(direction * WALK_SPEED - self.xvelocity, -GRIP, GRIP)
        if direction:
            self.image_xscale = direction

        if not self.is_standing:
            self.yvelocity = min(self.yvelocity + GRAVITY, FALL_SPEED)
            self.image_index = 1
        else:
            self.image_index = int(self.x / 6) % 4 if direction else 0

        room = sge.game.current_room
        room.views[0].x = clamp(int(self.x) - sge.game.width // 2, 0, room.width - sge.game.width)

    def event_key_press(self, key, char):
        if key in ("up", "space") and self.is_standing:
            self.yvelocity = -JUMP_SPEED
            sounds["jump"].play()

    def event_collision(self, other, xdirection, ydirection):
        if isinstance(other, Firefly):
            other.catch()

    def event_physics_collision_bottom(self, other, move_loss):
        self.yvelocity = 0


class Firefly(sge.dsp.Object):
    """Flies a figure of eight around the place where it starts."""

    def __init__(self, x, y, z=0, **kwargs):
        super().__init__(x, y, z, sprite=sprites["firefly"], checks_collisions=False, image_index=random.randrange(4))
        self.phase = random.uniform(0, 2 * math.pi)

    def event_step(self, time_passed, delta_mult):
        self.phase += 0.03
        self.x = self.xstart + 6 * math.sin(self.phase)
        self.y = self.ystart + 3 * math.sin(2 * self.phase)

    def catch(self):
        sounds["chime"].play()
        for _ in range(8):
            Spark.create(self.x, self.y, self.z)
        self.destroy()


class Spark(sge.dsp.Object):
    def __init__(self, x, y, z):
        super().__init__(x, y, z, sprite=sprites["spark"], tangible=False, yacceleration=0.04)
        self.xvelocity = random.uniform(-1, 1)
        self.yvelocity = random.uniform(-1.5, 0.5)
        self.alarms["fade"] = random.randint(15, 35)

    def event_alarm(self, alarm_id):
        self.destroy()


class Terrain(sge.dsp.Object):
    """A shape that the tiles are painted over."""

    def event_create(self):
        self.visible = False
        self.checks_collisions = False


class Ground(Terrain, xsge_physics.Solid):
    pass


class Branch(Terrain, xsge_physics.SolidTop):
    """Can be jumped through from below."""


class Uphill(Terrain, xsge_physics.SlopeTopLeft):
    xsticky_top = True


class Downhill(Terrain, xsge_physics.SlopeTopRight):
    xsticky_top = True


def clamp(value, low, high):
    return max(low, min(value, high))


def load(folder):
    """Load the sprites and sounds, once there is a game."""
    sprites["hero"] = sge.gfx.Sprite("hero", folder, origin_x=8, origin_y=16, fps=0)
    sprites["firefly"] = sge.gfx.Sprite("firefly", folder, origin_x=8, origin_y=8, fps=6)
    sprites["spark"] = sge.gfx.Sprite(width=2, height=2)
    sprites["spark"].draw_rectangle(0, 0, 2, 2, fill=sge.gfx.Color("#fff3b0"))
    for name in ["chime", "fanfare", "jump", "tick"]:
        sounds[name] = sge.snd.Sound(os.path.join(folder, name + ".wav"), max_play=4)


# The classes, by the names that objects have in a map.
TYPES = {cls.__name__.lower(): cls for cls in [Hero, Firefly, Ground, Branch, Uphill, Downhill]}
