# ---- packages and relative imports
import game
from game.things import Coin, make
from game import settings as s
import game.util.maths as m
s.volume += 1
print(game.VERSION, Coin().worth(), make().worth(), game.settings.volume, m.double(2), game.util.maths.__name__, __name__)
# == game/__init__.py
VERSION = "1"
from . import settings
print("game", __name__)
# == game/settings.py
volume = 3
# == game/things.py
from . import settings
from .util.maths import double
from .util import *
class Coin:
    def worth(self):
        return double(settings.volume) + BONUS
def make():
    return Coin()
if __name__ == "__main__":
    print("never")
# == game/util/__init__.py
from .maths import *
__all__ = ["BONUS"]
# == game/util/maths.py
from .. import settings
BONUS = settings.volume
def double(n):
    return n * 2
# ---- an imported name keeps the value that it had
from state import score, items, bump
import state
bump()
print(score, state.score, items)
score = 10
state.fresh = "new"
print(score, state.score, state.read())
# == state.py
score = 0
items = []
def bump():
    global score
    score += 1
    items.append(score)
def read():
    return fresh
# ---- modules that import each other
import player
print(player.Player().fight())
# == player.py
import enemy
class Player:
    def fight(self):
        return enemy.Enemy().target()
# == enemy.py
import player
class Enemy:
    def target(self):
        return player.Player.__name__
# ---- a module runs when its import is reached
print("first")
import loud
def later():
    import late
    return late.value
print("second")
print(later(), later())
try:
    import absent
except ImportError:
    absent = None
try:
    from loud import nothing
except ImportError:
    nothing = "no name"
print(absent, nothing)
# == loud.py
print("loud")
# == late.py
print("late")
value = 4
# ---- a module of the game hides a standard one, and one is called main
import random, main
from helpers import *
print(random.pick(), main.run(), shown, math.floor(1.5))
# == random.py
def pick():
    return "mine"
# == main.py
def run():
    return "ran"
# == helpers.py
import math
shown = 1
_hidden = 2
# ---- a folder that is put on sys.path
import os, sys
sys.path.insert(0, os.path.join(os.path.dirname(os.path.abspath(__file__)), "lib"))
import tools
print(tools.answer())
# == lib/tools.py
import extra
def answer():
    return extra.N
# == lib/extra.py
N = 42
# ---- imports for annotations only
from __future__ import annotations
from typing import TYPE_CHECKING, Optional, List, TypeVar, Generic, Callable, cast
import typing
if TYPE_CHECKING:
    from nowhere import Thing
T = TypeVar("T")
Grid = List[List[int]]
Pair = tuple[int, int]
class Box(Generic[T]):
    item: Optional[T]
    def __init__(self, item: T | None = None):
        self.item: T = item
def f(a: Thing, b: Callable[[int], int] = abs) -> Grid:
    return [[b(cast(int, a))]]
print(f(-1), Box(2).item)
# ---- a module as a value
import levels.one, levels.two
from levels import one
for level in (levels.one, levels.two):
    print(level.NAME, getattr(level, "boss", None), hasattr(level, "NAME"))
print(one.build())
# == levels/one.py
NAME = "one"
def build():
    return NAME
# == levels/two.py
NAME = "two"
boss = "bat"
# ---- a class extends one of another module, whose state it shares
from base import Entity
import base
class Bat(Entity):
    speed = 2
    def __init__(self, **kwargs):
        super().__init__("bat", **kwargs)
Bat(hp=2); Entity("rock")
base.Entity.speed = 7
print([(e.name, e.hp, e.speed) for e in base.everything], Bat.__module__)
# == base.py
everything = []
class Entity:
    speed = 1
    def __init__(self, name, hp=1):
        self.name, self.hp = name, hp
        everything.append(self)

# ---- modules of a folder without __init__.py import each other
import src.main

src.main.main()
# == src/main.py
from .game import NAME
from .rooms import Menu


def main():
    print(NAME, Menu.title)
# == src/game.py
NAME = "game"
# == src/rooms/__init__.py
from .index import Menu
# == src/rooms/index.py
from ..game import NAME


class Menu:
    title = NAME.upper()

# ---- a module may be called Main
import Main

print(Main.VALUE)
# == Main.py
VALUE = 1
