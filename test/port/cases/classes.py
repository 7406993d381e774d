# ---- hasattr is false until a method assigns the attribute
class Door:
    def __init__(self):
        self.name = "door"
    def open(self):
        if not hasattr(self, "count"):
            self.count = 0
        self.count += 1
        return self.count
    def lock(self):
        self.key = "brass"
d = Door()
print(hasattr(d, "count"), getattr(d, "key", "none"), d.open(), d.open())
try:
    print(d.key)
except AttributeError:
    print("no key")
# ---- an error in a property reaches the handler around its use
class Bag:
    def __init__(self):
        self.items = []
        self.prices = {}
    @property
    def top(self):
        return self.items[-1]
    @property
    def mean(self):
        return 10 / len(self.items)
    def __getitem__(self, key):
        return self.prices[key]
    def __iter__(self):
        yield self.items[3]
b = Bag()
b.items.append(1); b.items.pop(); b.prices["a"] = 1
try:
    print(b.top)
except IndexError:
    print("empty")
try:
    print(b.mean)
except ZeroDivisionError:
    print("zero")
try:
    print(b["x"])
except KeyError:
    print("missing")
try:
    print(list(b))
except IndexError:
    print("short")
# ---- a sequence without __iter__ ends at its IndexError
class Row:
    def __init__(self):
        self.cells = [1, 2, 3]
    def __getitem__(self, i):
        return self.cells[i]
    def __len__(self):
        return len(self.cells)
print([c for c in Row()], 2 in Row(), list(reversed(Row())))
a, b, c = Row()
print(a, b, c)
# ---- a context manager may swallow an error of an operator
class Quiet:
    def __enter__(self):
        return self
    def __exit__(self, kind, error, trace):
        print("left with", kind.__name__ if kind else None)
        return True
items = [1]
with Quiet():
    print(items[4])
with Quiet() as q, Quiet():
    print(1 / (len(items) - 1))
print("done")
# ---- nested classes
class Game:
    class State:
        MENU, PLAY = range(2)
        class Deep:
            value = 7
    class Error(Exception):
        pass
    start = State.PLAY
    def __init__(self):
        self.state = self.State.MENU
        self.inner = Game.State()
    def fail(self):
        raise self.Error("bad")
g = Game()
print(g.state, g.start, Game.State.Deep.value, g.inner.PLAY, type(g.inner).__name__)
try:
    g.fail()
except Game.Error as e:
    print("caught", e)
# ---- a vector with operators
import math
class Vec:
    __slots__ = ("x", "y")
    def __init__(self, x=0, y=0):
        self.x, self.y = x, y
    def __add__(self, o): return Vec(self.x + o.x, self.y + o.y)
    def __sub__(self, o): return Vec(self.x - o.x, self.y - o.y)
    def __mul__(self, k): return Vec(self.x * k, self.y * k)
    __rmul__ = __mul__
    def __truediv__(self, k): return Vec(self.x / k, self.y / k)
    def __neg__(self): return Vec(-self.x, -self.y)
    def __abs__(self): return math.hypot(self.x, self.y)
    def __eq__(self, o): return isinstance(o, Vec) and (self.x, self.y) == (o.x, o.y)
    def __hash__(self): return hash((self.x, self.y))
    def __bool__(self): return bool(self.x or self.y)
    def __iter__(self): return iter((self.x, self.y))
    def __repr__(self): return f"Vec({self.x}, {self.y})"
    def __iadd__(self, o):
        self.x += o.x
        self.y += o.y
        return self
p = Vec(1, 2); q = p
p += Vec(y=2, x=2)
print(q, abs(p), 2 * p, p * 3, -p, p / 2, p - q, bool(p - q), p == Vec(3, 4), p != Vec(), {Vec(1, 1): 5}[Vec(1, 1)])
print(*p, sum([p, p], Vec()), Vec(*p), Vec(1, 1) in [Vec(1, 1)], [Vec(), Vec(1, 1)].index(Vec(1, 1)), (p - q) or "zero")
# ---- named tuples as bases
from collections import namedtuple
from typing import NamedTuple
class Point(namedtuple("Point", "x y")):
    def moved(self, dx):
        return self._replace(x=self.x + dx)
class Cell(NamedTuple):
    row: int
    column: int = 0
    def twice(self):
        return Cell(self.row * 2, column=self.column * 2)
Size = namedtuple("Size", ["w", "h"])
p = Point(1, 2).moved(3)
x, y = p
print(p, x, y, Cell(1).twice(), Size(h=1, w=2), Size(1, 2) == (1, 2), {Size(1, 2): 3}[(1, 2)], Cell(2, 3)[1])
# ---- class methods, static methods and counters
class Enemy:
    count = 0
    registry = {}
    def __init__(self, hp=3):
        type(self).count += 1
        Enemy.registry[self.__class__.__name__] = self
        self.hp = hp
    @classmethod
    def boss(cls, **extra):
        return cls(hp=30, **extra)
    @staticmethod
    def clamp(v, lo=0, hi=9):
        return max(lo, min(v, hi))
    def hurt(self):
        return self.clamp(self.hp - 1, hi=20)
class Bat(Enemy):
    @classmethod
    def boss(cls):
        made = super().boss()
        made.hp += 1
        return made
Enemy(); b = Bat.boss(); Bat()
print(Enemy.count, Bat.count, b.count, b.hurt(), b.hp, sorted(Enemy.registry), type(b) is Bat, b.boss().hp)
# ---- a registry decorator and subclasses
KINDS = {}
def register(name):
    def add(cls):
        KINDS[name] = cls
        cls.tag = name
        return cls
    return add
class Base:
    def __init__(self, x, y=0):
        self.x, self.y = x, y
@register("coin")
class Coin(Base):
    pass
@register("gem")
class Gem(Base):
    def __init__(self, x, *, y=5):
        super().__init__(x, y)
for name, kind in KINDS.items():
    made = kind(1, y=2)
    print(name, made.tag, made.x, made.y, kind.__name__, issubclass(kind, Base))
# ---- a class lists its subclasses
class Item: pass
class Key(Item): pass
class Orb(Item): pass
class BigOrb(Orb): pass
print([each.__name__ for each in Item.__subclasses__()])
# ---- decorated methods
import functools
def logged(f):
    @functools.wraps(f)
    def wrapper(self, *args, **kwargs):
        print("call", f.__name__, args, kwargs)
        return f(self, *args, **kwargs)
    return wrapper
def cooldown(n):
    def decorate(f):
        def wrapper(*args):
            wrapper.calls += 1
            if wrapper.calls % n == 0:
                return f(*args)
        wrapper.calls = 0
        return wrapper
    return decorate
class Gun:
    @logged
    def fire(self, power=1):
        return power * 2
    @cooldown(2)
    def reload(self):
        return "reloaded"
    @functools.cached_property
    def costly(self):
        print("once")
        return 4
    @functools.lru_cache(maxsize=None)
    def fib(self, n):
        return n if n < 2 else self.fib(n - 1) + self.fib(n - 2)
g = Gun()
print(g.fire(power=4), g.fire(2), g.reload(), g.reload(), g.costly, g.costly, g.fib(30))
# ---- properties in a hierarchy
class A:
    def __init__(self):
        self._hp = 1
    @property
    def hp(self):
        return self._hp
    @hp.setter
    def hp(self, v):
        self._hp = max(0, v)
class B(A):
    @property
    def hp(self):
        return super().hp + 100
    @hp.setter
    def hp(self, v):
        A.hp.fset(self, v * 2)
class C(A):
    hp = 5
class D(A):
    def get_mp(self): return self._hp * 3
    def set_mp(self, v): self._hp = v
    mp = property(get_mp, set_mp)
    half = property(lambda self: self._hp / 4)
b = B(); b.hp = 4; b.hp -= 100
c = C(); c.hp -= 9
d = D(); d.mp += 2
print(b.hp, c.hp, C.hp, d.mp, d.half)
# ---- a base constructor calls what a subclass overrides
class Widget:
    size = 1
    def __init__(self):
        self.parts = self.build()
        self.area = self.size * 2
    def build(self):
        return ["frame"]
class Button(Widget):
    size = 4
    def __init__(self, label):
        self.label = label
        super().__init__()
    def build(self):
        self.built = True
        return super().build() + [self.label]
class Plain(Widget):
    size = 9
    def build(self):
        self.built = "yes"
        return []
b, p = Button("ok"), Plain()
print(b.parts, b.area, b.built, p.area, p.built)
# ---- enums and data classes
import enum
from dataclasses import dataclass, field, asdict, replace
class Dir(enum.Enum):
    UP = (0, -1)
    DOWN = (0, 1)
    @property
    def opposite(self):
        return Dir.UP if self is Dir.DOWN else Dir.DOWN
class Level(enum.IntEnum):
    LOW = enum.auto()
    HIGH = enum.auto()
@dataclass(order=True)
class Score:
    points: int
    name: str = "anon"
    tags: list = field(default_factory=list)
    def __post_init__(self):
        self.name = self.name.title()
s = Score(3, name="bo"); s.tags.append("x")
print(Dir.UP.opposite, Dir((0, 1)).name, [d.value for d in Dir], Level.HIGH + 1, Level.LOW < Level.HIGH, Level["LOW"] == 1)
print(s, s > Score(2), asdict(s), replace(s, points=1).points, Score(1).tags, s == Score(3, "bo", ["x"]), ["a", "b", "c"][Level.HIGH])
# ---- exceptions with their own attributes
class GameError(Exception):
    def __init__(self, message, code=0):
        super().__init__(message)
        self.code = code
class Lost(GameError, KeyError):
    pass
class Quit(Exception):
    def __init__(self, level):
        self.level = level
    def __str__(self):
        return f"quit at {self.level}"
for make in (lambda: GameError("a", code=2), lambda: Quit(3), lambda: Lost("b")):
    try:
        raise make()
    except KeyError as e:
        print("key", e.code)
    except GameError as e:
        print(e, e.args, e.code, type(e).__name__)
    except Exception as e:
        print(e, e.level)
# ---- containers as bases
class Inventory(dict):
    def __missing__(self, key):
        return 0
    def total(self):
        return sum(self.values())
class Stack(list):
    def __init__(self, *items):
        super().__init__(items)
        self.name = "s"
    def peek(self):
        return self[-1]
    def append(self, item):
        super().append(item * 2)
i = Inventory(gold=2); i["gem"] += 3
s = Stack(1, 2); s.append(5); s += [7]
print(i, i.total(), len(i), "gem" in i, s, s.peek(), len(s), bool(Stack()), s[1:], [x for x in i], s.pop())
# ---- methods named as JavaScript's or as those of built-in types
class Queue:
    def __init__(self):
        self.length = 0
        self.items = []
        self.name = "q"
    def append(self, x): self.items.append(x); self.length += 1
    def pop(self): return self.items.pop(0)
    def get(self, i, default=None): return self.items[i] if i < self.length else default
    def toString(self): return "mine"
    def then(self): return "next"
    def constructor(self): return "built"
    def delete(self): return "deleted"
    def valueOf(self): return 1
    def update(self, dt=1): return dt
things = [Queue(), [], {}]
q = things[0]; q.append(4); things[1].append(2)
print(q.get(0), q.get(3, default="d"), q.toString(), q.then(), q.constructor(), q.delete(), q.update(dt=2), things[2].update(a=1), things[2], q.pop())
# ---- instances get functions and attributes from outside
class Thing:
    def act(self):
        return "plain"
class Bare: pass
t, u = Thing(), Thing()
t.act = lambda: "special"
Thing.extra = lambda self: self.act() + "!"
state = Bare(); state.score = 0; state.items = []
state.score += 2
if not state.items:
    state.items += [1]
print(t.act(), u.act(), t.extra(), u.extra(), state.score, state.items, vars(state))
del t.act
print(t.act())
# ---- a class body runs statements
class Table:
    size = 3
    squares = [n * n for n in range(size)]
    names = {}
    for i, word in enumerate(["a", "b"]):
        names[word] = i
    if size > 2:
        def kind(self): return "big"
    else:
        def kind(self): return "small"
    def up(self): return "up"
    actions = {"w": up}
    alias = up
t = Table()
print(t.squares, Table.names, t.kind(), t.actions["w"](t), t.alias())
# ---- abstract bases and a singleton
from abc import ABC, abstractmethod
class Scene(ABC):
    @abstractmethod
    def draw(self): ...
    @property
    @abstractmethod
    def title(self): pass
    def show(self): return self.title + self.draw()
class Menu(Scene):
    title = "menu:"
    _one = None
    def draw(self): return "drawn"
    @classmethod
    def get(cls):
        if cls._one is None:
            cls._one = cls()
        return cls._one
print(Menu.get().show(), Menu.get() is Menu.get())
# ---- classes made in a function
def make(speed):
    class Mover:
        pace = speed
        def go(self, n=speed):
            return n * self.pace + speed
    return Mover
Slow, Fast = make(1), make(5)
class Faster(Fast):
    def __init__(self):
        super().__init__()
        self.pace = 6
print(Slow().go(), Fast().go(), Faster().go(n=1), isinstance(Faster(), Slow), isinstance(Faster(), Fast))
# ---- private names and copies
import copy
class Safe:
    __code = 7
    def __init__(self):
        self.__gold = [1]
    def __peek(self):
        return self.__gold + [Safe.__code]
    def open(self):
        return self.__peek()
    def fill(self):
        self.__gold.append(2)
class Vault(Safe):
    def __init__(self):
        super().__init__()
        self.__gold = "mine"
v = Vault(); w = copy.deepcopy(v); x = copy.copy(v); v.fill()
print(v.open(), w.open(), x.open(), v._Vault__gold, sorted(v.__dict__))
# ---- a property replaces a value of the same class, and a value a method
class Item:
    message = "plain"
    def label(self): return "method"
    label = "value"
class Orb(Item):
    message = ""
    @property
    def message(self):
        return "orb"
print(Item().message, Orb().message, Orb().label)
