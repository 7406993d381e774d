# ---- json reads escapes, and writes every kind of key and value
import json

text = '{"a\\"b": "x\\u00e9\\n", "n": [1, -2.5, 1e-7, true, null], "e": {}, "s": ["", "\\\\"]}'
data = json.loads(text)
print(data)
print(json.dumps(data), json.dumps(data, ensure_ascii=False, separators=(",", ":")))
print(json.dumps({2: (1, 2), None: [], True: {"z": 1, "a": [[]]}}, indent=2))
print(json.dumps({"b": 1, "a": {"d": 1, "c": 2}}, sort_keys=True))
for bad in ("", "{", '{"a" 1}', "[1,]", '"abc', "[1] x"):
    try:
        json.loads(bad)
    except ValueError as error:
        print(error)

# ---- re keeps its place among empty and overlapping matches
import re

print(re.findall(r"\d*", "a12b"), re.sub(r"x*", "-", "axb"), re.split(r"\b", "a b"))
print(re.findall(r"|a", "aa"), re.findall(r"a+?|b", "aab"), re.findall(r"a??", "a"), re.findall(r"ab??|", "abab"))
word = re.compile(r"(?P<first>\w)(\w*)")
print(word.search("one two", 3).span(), word.match("one two", 4).groupdict(), word.fullmatch("one two"))
print(word.sub(r"\2\g<first>", "one two"), word.subn(lambda m: m.group(1).upper(), "a bc d", count=2))
print([m.start(2) for m in word.finditer("ab cd")], re.split(r"(,)\s*", "a, b,c", maxsplit=1))
print(re.findall(r"^a$", "a\nA\n", re.M | re.I), re.match(r"a$", "a\n") is not None, re.escape("a.b c"))

# ---- fnmatch has sets, and negated ones
import fnmatch

names = ["a1.png", "b2.png", "c.ogg", "[.png"]
for pattern in ("[ab]?.png", "[!a]*", "*.[o-p]*", "[.png", "?.*"):
    print(fnmatch.filter(names, pattern))

# ---- strings are translated, padded and split
print("abcd".translate({97: 66, 98: "xy", 99: None}), "abc".translate(str.maketrans("ab", "ba", "c")))
print("%05d|%-5d|%5s|%+.2f|%#x|%c|%%" % (-42, 7, "ab", 2.675, 255, 65))
print("{:*^7}|{:,}|{:08.3f}|{!r:>5}|{{{}}}".format("a", 1234567, -3.14159, "b", 1))
name, count = "x", 3
print("{0} and {{{1:03d}}} {0!r}".format(name, count), f"{name!r:>{count + 2}} {count=}")
print(" a  b ".split(), "a,b,,c".rsplit(",", 2), "a\r\nb\n".splitlines(True), "a=b=c".rpartition("="))
print("-5".zfill(4), "ab".center(5, "."), "they're x1y".title(), "a\tb".expandtabs(4), "xxhixx".strip("x"))

# ---- errors print their arguments
for error in (KeyError("a"), KeyError(), KeyError("a", 1), ValueError("a", 1), FileNotFoundError(2, "Gone", "f")):
    print(str(error), repr(error))
try:
    try:
        {}["missing"]
    except KeyError as outer:
        try:
            int("x")
        except ValueError as inner:
            print(outer, inner)
        try:
            [][0]
        except IndexError:
            print("inner")
        raise
except LookupError as last:
    print(repr(last))

# ---- methods are found on a class by name
class Base:
    def greet(self, word):
        return word + self.name


class Child(Base):
    name = "c"


print(getattr(Child, "greet")(Child(), "hi "), hasattr(Child, "greet"), hasattr(Child, "gone"))

# ---- saves of every kind come back through pickle
import collections
import datetime
import pickle


class Save:
    def __init__(self):
        self.slots = collections.OrderedDict(b=1, a=(2, 3))
        self.when = datetime.datetime(2020, 2, 29, 13, 5)
        self.seen = {1, 2}
        self.counts = collections.defaultdict(int, x=1)
        self.queue = collections.deque([1, 2], 3)
        self.me = self


back = pickle.loads(pickle.dumps(Save()))
back.counts["y"] += 1
print(list(back.slots.items()), back.when, back.seen, dict(back.counts), back.queue, back.me is back)

# ---- dates are added, compared and formatted
import datetime

start = datetime.datetime(2023, 12, 31, 23, 59, 30)
later = start + datetime.timedelta(days=60, seconds=45)
print(later, later - start, later > start, later.weekday(), later.strftime("%a %d %b %Y %H:%M %j"))
print(datetime.date.fromisoformat("2024-03-01") - datetime.timedelta(1), datetime.timedelta(seconds=-1))
print(datetime.datetime.strptime("7/3/2021", "%d/%m/%Y").isoformat())

# ---- containers of the library keep their order and limits
import bisect
import collections
import heapq
import itertools

recent = collections.deque("abc", maxlen=3)
recent.append("d")
recent.rotate(1)
print(recent, collections.Counter("abracadabra").most_common(3))
heap = []
for item in ((2, "b"), (1, "z"), (2, "a"), (0, "q")):
    heapq.heappush(heap, item)
print(heap, heapq.heappop(heap), heapq.nlargest(2, [3, 9, 4]), bisect.bisect([1, 2, 2, 5], 2))
print([(key, len(list(run))) for key, run in itertools.groupby("aabccc")])
print(list(itertools.permutations("abc", 2)), list(itertools.zip_longest("ab", "c", fillvalue="-")))
print(list(itertools.islice(itertools.cycle("ab"), 1, 6, 2)), list(itertools.accumulate([1, 2, 3])))

# ---- text is wrapped and filled in
import string
import textwrap

print(textwrap.wrap("A well-known, extraordinarily long line.  Next", 12), textwrap.dedent("  a\n   b\n"))
print(string.Template("$a ${b}c $$").safe_substitute(a=1), string.capwords("one two"))

# ---- len of what may be None is an error only where it is caught
def size(items):
    try:
        return len(items)
    except TypeError:
        return -1


print(size([1]), size(None))

# ---- csv reads and writes quoted fields
import csv
import io

lines = ['a,"b,""c""",\r\n', "\r\n", '"two\n', 'lines"x, y\n', '""\n', 'in"side']
rows = csv.reader(lines, dialect="excel")
print(next(rows), list(rows), list(csv.reader(["a; b"], delimiter=";", skipinitialspace=True)))
table = csv.DictReader(["name,hp", "bat,3", "", "rat", "cat,9,more"])
print(table.fieldnames, [row for row in table])
out = io.StringIO()
csv.writer(out).writerows([["a,b", 'q"', None, 2.5], [""], [1, True]])
csv.writer(out, "unix").writerow("xy")
named = csv.DictWriter(out, fieldnames=["a", "b"], delimiter="\t")
named.writeheader()
named.writerow({"b": 1})
print(repr(out.getvalue()))
