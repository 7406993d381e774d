# ---- re
import re
text = "Level 12: Zoë's cave (x=-3, y=4.5)\nLevel 7: end"
m = re.search(r"(?P<name>\w+)'s (\w+)", text)
print(m.group(), m.group("name"), m.groups(), m.span(2), m.groupdict(), m[2], m.lastindex, re.match("Zo", text))
print(re.findall(r"-?\d+(?:\.\d+)?", text), re.findall(r"(\w)=(-?\d)", text), re.findall(r"^Level (\d+)", text, re.M))
print(re.sub(r"(\d+):", r"[\1]", text, count=1), re.sub(r"\d", lambda m: str(9 - int(m.group())), "0 45"), re.subn("a|", "-", "bab"))
print(re.split(r"\s*[,;]\s*", "a , b;c"), re.split("(-)", "a-b-c", maxsplit=1), re.escape("a.b*c d"), bool(re.fullmatch("[a-c]+", "ABC", re.I)))
print([(m.start(), m.end()) for m in re.compile(r"\bL\w+").finditer(text)], re.match(r"a.b$", "a\nb\n", re.S) is not None, re.search("😀(.)", "a😀b").span(1))
print(re.compile(r"""(\d+)  # a count
    \s* (?P<unit> px | em )""", re.X).match("12 px").expand(r"\g<unit>:\1"), re.match(rb"\x89(...)", b"\x89PNG").group(1))
try:
    re.compile("(a")
except re.error:
    print("bad pattern")
# ---- string and textwrap
import string, textwrap
print(string.ascii_letters[24:28], string.digits, string.capwords("old  cave exit"), "_" in string.punctuation)
line = string.Template("$who has ${n}x $$")
print(line.substitute(who="Bo", n=2), line.safe_substitute({"who": "Al"}))
print(textwrap.wrap("The quick brown fox jumps over the lazy dog", 15), textwrap.dedent("  a\n   b\n"), textwrap.fill("a b c", width=3))
# ---- operator and functools
import operator, functools
from collections import namedtuple
Score = namedtuple("Score", "name points")
scores = [Score("b", 2), Score("a", 2), Score("c", 1)]
print(sorted(scores, key=operator.attrgetter("points", "name")), max(scores, key=operator.itemgetter(0)), list(map(operator.methodcaller("upper"), "ab")))
print(functools.reduce(operator.mul, range(1, 6)), operator.floordiv(-7, 2), operator.contains([(1, 2)], (1, 2)), operator.not_([]))
print(sorted([3, 1, 2], key=functools.cmp_to_key(lambda a, b: b - a)), functools.partial(max, 5)(2))
# ---- copy
import copy
class Room:
    def __init__(self):
        self.doors = {"n": [1, (2, [3])]}
        self.me = self
a = Room(); b = copy.copy(a); c = copy.deepcopy(a)
a.doors["n"][1][1].append(4)
print(b.doors, c.doors, b.me is a, c.me is c, type(c).__name__, copy.deepcopy({1, 2}), copy.copy([[]]))
# ---- enum
from enum import Enum, IntEnum, Flag, auto, unique
import json
@unique
class State(Enum):
    IDLE = auto()
    RUN = auto()
class Key(str, Enum):
    JUMP = "space"
class Size(IntEnum):
    SMALL = 1
    LARGE = 3
class Side(Flag):
    LEFT = auto()
    RIGHT = auto()
    BOTH = LEFT | RIGHT
print(State.RUN, repr(State(1)), State["RUN"].value, list(State), len(State), State.IDLE == 1, State.IDLE is State(1), {State.RUN: 1}[State.RUN])
print(Key.JUMP == "space", Key("space").name, Key.JUMP.upper(), "key " + Key.JUMP, isinstance(Key.JUMP, str), json.dumps([Key.JUMP, Size.LARGE]))
print(Size.LARGE * 2, Size.SMALL < 2, {1: "a"}[Size.SMALL], {Size.LARGE: "b"}[3], f"{Size.LARGE}", list(range(Size.LARGE)), max(Size))
print(Side.LEFT | Side.RIGHT, Side.LEFT in Side.BOTH, bool(Side.LEFT & Side.RIGHT), ~Side.LEFT, Enum("Hue", "RED GREEN").GREEN.value)
try:
    State(9)
except ValueError as e:
    print(e)
# ---- dataclasses
from dataclasses import dataclass, field, fields, astuple, InitVar
@dataclass(frozen=True)
class Point:
    x: int
    y: int = 0
@dataclass
class Hero:
    name: str
    at: Point = Point(0)
    items: list = field(default_factory=list, repr=False)
    bonus: InitVar[int] = 0
    def __post_init__(self, bonus):
        self.hp = 3 + bonus
@dataclass
class Boss(Hero):
    phase: int = 1
h = Hero("a", bonus=2)
print(h, h.hp, Boss("b", phase=2), astuple(h), [f.name for f in fields(Boss)], {Point(1, 2): "p"}[Point(1, 2)], h == Hero("a"))
try:
    h.at.x = 3
except AttributeError:
    print("frozen")
# ---- pathlib, glob and fnmatch
from pathlib import Path
import glob, fnmatch, os
saves = Path("saves") / "slot 1"
saves.mkdir(parents=True, exist_ok=True)
file = saves / "game.tar.gz"
file.write_text("é\n"); (saves / "b.json").write_bytes(b"{}")
print(file, file.name, file.stem, file.suffix, file.suffixes, file.parent.parts, file.with_suffix(".x").name, file.exists(), saves.is_dir(), file.read_text())
print(sorted(str(p) for p in Path("saves").rglob("*.json")), sorted(p.name for p in saves.iterdir()), file.relative_to("saves"), os.path.getsize(file))
print(sorted(glob.glob("saves/*/*.*")), glob.glob("saves/**/b.*", recursive=True), fnmatch.filter(["a1", "b2", "a["], "a[0-9]"), fnmatch.fnmatch("x.PNG", "*.png"))
with open(file) as f:
    print(len(f.read()))
file.unlink()
print(file.exists(), Path("a/./b") == Path("a", "b"))
# ---- base64, zlib and gzip
import base64, zlib, gzip
data = bytes(range(250, 256)) * 20
print(base64.b64encode(data[:7]), base64.urlsafe_b64encode(data[:7]), base64.b64decode("aGk=\n"), base64.b16encode(b"\xab"))
print(zlib.decompress(zlib.compress(data)) == data, zlib.crc32(data), gzip.decompress(gzip.compress(data)) == data)
print(zlib.decompress(base64.b64decode("eJzLyAQAATsA0g==")))
with gzip.open("log.gz", "wt") as f:
    f.write("é")
print(gzip.open("log.gz", "rt").read())
# ---- pickle and shelve
import pickle, shelve, collections, datetime
class Save:
    def __init__(self):
        self.found = {(1, 2), "key"}
        self.times = {"a": [1.5, None, True, -2 ** 40, b"x"]}
        self.me = self
back = pickle.loads(pickle.dumps(Save()))
print(type(back).__name__, (1, 2) in back.found, back.times, back.me is back)
with open("save.p", "wb") as f:
    pickle.dump([1], f); pickle.dump("two", f, protocol=2)
with open("save.p", "rb") as f:
    print(pickle.load(f), pickle.load(f))
print(pickle.loads(b"\x80\x04\x95\x14\x00\x00\x00\x00\x00\x00\x00}\x94\x8c\x02hp\x94]\x94(K\x01\x8c\x02\xc3\xa9\x94es."))
table = collections.OrderedDict(a=collections.Counter("aab"), b=collections.deque([1], 3), c=collections.defaultdict(list, k=[1]))
Spot = collections.namedtuple("Spot", "x y")
print(pickle.loads(pickle.dumps([table, Spot(1, 2)])), pickle.loads(pickle.dumps(datetime.datetime(2020, 1, 2, 3))))
with shelve.open("shelf") as db:
    db["best"] = [3, 2]; db["gone"] = 1
    del db["gone"]
with shelve.open("shelf", writeback=True) as db:
    db["best"].append(1)
with shelve.open("shelf", "r") as db:
    print(db["best"], list(db), db.get("gone", "none"))
try:
    pickle.loads(b"\x80\x04\x95")
except (pickle.UnpicklingError, EOFError):
    print("damaged")
# ---- heapq and bisect
import heapq, bisect, random
random.seed(3)
heap = [random.randrange(20) for _ in range(15)]
heapq.heapify(heap); print(heap)
for n in (4, 30, 0):
    heapq.heappush(heap, n)
print([heapq.heappop(heap) for _ in range(6)], heapq.heapreplace(heap, 9), heapq.heappushpop(heap, 1), heap, heapq.nlargest(2, "abc"), heapq.nsmallest(1, ["bb", "c"], key=len))
marks = [10, 20, 20, 30]
bisect.insort(marks, 25)
print(marks, bisect.bisect(marks, 20), bisect.bisect_left(marks, 20), bisect.bisect(marks, 99, 0, 2), bisect.bisect_left(["a", "ccc"], 2, key=len))
# ---- colorsys
import colorsys
for turn in range(14):
    hue = turn / 13
    for rgb in (colorsys.hsv_to_rgb(hue, 0.8, 0.9), colorsys.hls_to_rgb(hue, 0.3 + hue / 2, 0.7), (hue, hue, hue)):
        print([round(each, 9) for each in rgb + colorsys.rgb_to_hsv(*rgb) + colorsys.rgb_to_hls(*rgb)])
# ---- itertools and collections
import itertools as it, collections
print(list(it.islice(it.cycle("ab"), 3)), list(it.product(range(2), "x")), list(it.combinations("abc", 2)), list(it.permutations([1, 2])))
print([(k, len(list(g))) for k, g in it.groupby("aab")], list(it.zip_longest("a", "bc", fillvalue=0)), list(it.accumulate([1, 2, 3])), list(it.chain.from_iterable(["ab", [1]])))
counts = collections.Counter("hello"); counts.update("lo"); counts["z"] += 0
queue = collections.deque("abc"); queue.rotate(1); queue.extendleft("xy")
order = collections.OrderedDict.fromkeys("abc"); order.move_to_end("a")
print(counts.most_common(2), counts - collections.Counter("lll"), queue, queue.popleft(), list(order), order.popitem(last=False))
# ---- datetime and time
import datetime, time
start = datetime.datetime(2024, 2, 28, 23, 30)
later = start + datetime.timedelta(days=1, minutes=45)
print(later, later.isoformat(), later - start, (later - start).total_seconds(), later.strftime("%a %d %b %Y, %I:%M %p"), later.weekday(), later > start, later.date())
print((later - start) / 2, -(later - start) * 0.5)
print(datetime.date.fromisoformat("2000-01-02").toordinal(), datetime.datetime.strptime("3/4/21", "%d/%m/%y"), datetime.timedelta(seconds=3725), datetime.datetime.fromtimestamp(1700000000))
print(time.strftime("%H:%M:%S", time.gmtime(3725)), time.localtime(1700000000).tm_hour, time.time() > 0)
# ---- os, shutil, tempfile and zipfile
import os, shutil, tempfile, zipfile
os.makedirs("a/b"); os.makedirs("a/b", exist_ok=True)
with open("a/b/c.txt", "w") as f:
    print("one", 2, file=f)
with open("a/b/c.txt", "a") as f:
    f.write("three\n")
shutil.copytree("a", "d"); shutil.copy("a/b/c.txt", "a"); os.rename("a/c.txt", "a/e.txt")
print([(root, sorted(folders), sorted(files)) for root, folders, files in os.walk("a")], open("d/b/c.txt").readlines())
print(os.path.splitext("x.tar.gz"), os.path.normpath("a/../b//c/."), os.path.relpath("a/b", "d"), os.path.join("a", "/b", "c"), os.path.split("a/b/"))
with zipfile.ZipFile("z.zip", "w", zipfile.ZIP_DEFLATED) as z:
    z.write("a/e.txt", "in/e.txt"); z.writestr("n", "é")
place = tempfile.mkdtemp()
with zipfile.ZipFile("z.zip") as z:
    print(z.namelist(), z.read("n")); z.extractall(place)
print(os.listdir(os.path.join(place, "in")))
shutil.rmtree(place)
for attempt in (lambda: os.listdir(place), lambda: os.mkdir("a"), lambda: open("a"), lambda: os.rmdir("a")):
    try:
        attempt()
    except OSError as e:
        print(type(e).__name__, e.errno)
# ---- argparse, json and gettext
import argparse, json, gettext
parser = argparse.ArgumentParser(prog="game")
parser.add_argument("level", nargs="?", default="1")
parser.add_argument("-s", "--scale", type=int, choices=[1, 2])
parser.add_argument("--no-sound", action="store_true")
parser.add_argument("-v", action="count", default=0)
print(vars(parser.parse_args(["-vv", "--sca=2", "cave"])), parser.parse_known_args(["--no-sound", "--x"]))
print(json.dumps({"b": [1, None, "é\n"], 2: (True,), "a": {}}, indent=1), json.dumps({"b": 1, "a": 2}, sort_keys=True, separators=(",", ":")), json.loads('{"2": 1, "1": [1e2]}'))
gettext.install("none")
print(_("Play"), gettext.ngettext("life", "lives", 2))
# ---- random draws as CPython does
import random
random.seed("cave")
cards = list(range(8)); random.shuffle(cards)
print(cards, random.random(), random.uniform(1, 2), random.randrange(0, 100, 5), random.choices("abc", [1, 2, 3], k=4), round(random.gauss(0, 1), 9), random.getrandbits(40))
state = random.getstate(); first = random.randint(1, 10 ** 9); random.setstate(state)
print(first == random.randint(1, 10 ** 9), random.Random(7).sample(range(100), 3), round(random.triangular(), 9), round(random.expovariate(2), 9))
