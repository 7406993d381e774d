# ---- slices
a = list(range(8))
s = "platform"
t = tuple(a)
n = -2
print(a[n:], a[:n], a[::-1], a[1:7:2], a[5:1:-1], a[100:], a[-100:2], s[n], s[::-2], s[1:n], t[1:3], t[n], a[:0], a[:-0], a[True])
a[1:3] = "xyz"; del a[::3]; a[:0] = [9]; a[-1] = 5; a[n] += 1; del a[0]
b = a; a[:] = a[::-1]; a *= 2
print(b, a[slice(1, 3)])
grid = [[0] * 3 for _ in range(2)]
shared = [[0] * 2] * 2
grid[-1][-1] = shared[0][0] = 7
for y in range(2):
    for x in range(3):
        grid[y][x] += grid[y - 1][x - 1]
print(grid, shared, [list(r) for r in zip(*grid)])
# ---- numbers
import math
for a, b in ((7, 2), (-7, 2), (7, -2), (-7.5, 2), (0, 5), (1, 0.1)):
    print(a // b, a % b, a / b, divmod(a, b), int(a / b), round(a / b), a ** 2, -a ** 2)
print(round(2.5), round(-0.5), round(1.005, 2), round(1234, -2), 2 ** -1, 1 << 40, -1 >> 1, ~5, 6 ^ 3, 0xFF00FF00 | 1, -1 & 0xFFFFFFFF, 1e21, 1e-7, 1_000)
print(True + True, -True, True * 2.5, True == 1, sum([True, False]), abs(-0.5), int("  12 "), float("inf") > 1)
i = 0
i -= 1
i %= 4
x = 7
x //= -2
x **= 2
x >>= 1
x |= 1
print(i, x, max(1, True), min(0, False), math.floor(-0.5), 10 ** 20 // 3, 7 // 0.5, 3 - -3, - -3, 2 ** 3 ** 2, (-2) ** 2)
# ---- an int has no negative zero
import math
dx, dy = -5, 0
print(math.degrees(math.atan2(-dy, dx)), math.atan2(dy * -1, dx), math.copysign(1, -dy), math.atan2(int(-0.5), -1), f"{-dy:.1f}|")
# ---- a generator of numbers keeps every digit
seed = 12345
def step():
    global seed
    seed = (seed * 1103515245 + 12345) % 2 ** 31
    return seed
def fnv(text):
    h = 2166136261
    for c in text:
        h ^= ord(c)
        h *= 16777619
        h &= 0xFFFFFFFF
    return h
def shift(x):
    x ^= (x << 13) & 0xFFFFFFFF
    x ^= x >> 17
    x ^= (x << 5) & 0xFFFFFFFF
    return x
def noise(n):
    n = (n << 13) ^ n
    return (n * (n * n * 15731 + 789221) + 1376312589) & 0x7fffffff
print([step() for _ in range(4)], fnv("hello"), shift(shift(123456789)), noise(77))
# ---- text
name, hp, ratio, items = "Zoë", 7, 0.256, ["a", 1, None, True]
width = 6
print(f"{name!r:>8}|{hp:03d}|{ratio:.1%}|{ratio:{width}.2f}|{items}|{hp=}|{{x}}|{hp > 3}|{None}|{'a' + name}|{hp:,}|{-hp:+}|{hp:#x}|{hp / 7}|")
print("%s has %d (%5.2f) %r %%|" % (name, hp, ratio, name), "%(a)s|" % {"a": 1}, "%s|" % items, "%s|" % (items,), "%03d" % 7.9)
print("{0}{1}{0}{k}|{0[0]}".format("ab", 2, k=None), "{:^7}|{!s}".format(name, True), "-" * 3 + "x" * -1, "a" "b" 'c', r"\n\d", "\x41\u00e9\101\0".encode())
print("a,b,,c".split(","), " a  b ".split(), "a b c".split(" ", 1), "xax".strip("x"), "aaa".replace("a", "$&", 2), "ß".upper(), "b" > "B", "abc"[::-1], len("é😀"), "😀x"[1])
print(str(1.0), str(1e16), str([0.5]), str((1,)), str({}), str(set()), repr("it's"), ", ".join(str(i) for i in items), "a" in "cat", "".join(reversed("ab")), sep="|")
print("""one
  "two" \
three""", 'tab\t.', "\u2022", f"{hp}" f"{name}" "{}", f'''{
    hp}''', f"{hp:{'>'}{width}}|", f"\\{hp}\n", rf"\n{hp}", f"{items[0]!r}{ {1: 2}[1] }")
# ---- text that looks like JavaScript stays text
def f():
    """A docstring with */ and `ticks` and ${name} and \\ and </script>."""
    # A comment with */ and ${x} and `
    name = "x"  # beside */
    return f"`${name}` $" + "${name}" + f"${{{name}}}" + "\u2028" + '''`a`
${b}\\''' + "$" f"{name}" + "${}".format(name) + "{}{{".format("$") + "}"
print(ascii(f()))
print(f"{'`'}", {"__proto__": 1, "constructor": 2, "a b": 3}, dict(__proto__=1), "constructor" in {}, "toString" in {"a": 1})
# ---- truth and equality
values = [0, 0.0, "", "0", [], [0], (), {}, set(), None, range(0), b"", 1, -1]
print([bool(v) for v in values], [v or "f" for v in values[:6]], [not v for v in values])
print([1] == [1], (1, 2) == (1, 2), [1] == (1,), {1: [2]} == {1: [2]}, {1, 2} == {2, 1}, 1 == 1.0, "1" == 1, None == 0, (1, 2) < (1, 3), [2] > [1, 9])
pos = (1, 2)
print(pos in [(1, 2)], pos in {(1, 2)}, pos == (1, 2), pos != (1, 2), 1 in (True,), pos is pos, [] is [], 1 < 2 == 2 != 3, not 1 in [2], None in [0, ""])
a = [] or {} or 0
b = [1] and "x" and (2,)
print(a, b, (0 or None) is None)
# ---- dicts and sets
d = {1: "a", "1": "b", (1, 2): "c", None: "d", 2.5: "e"}
d[True] = "f"
d[1.0] += "g"
print(d, d.get((1, 2)), d.pop("1"), d.setdefault(3, []), list(d), len(d), d.get("x", 0), {**d, 1: 0}[1], d | {9: 9})
counts = {}
for word in "a b a".split():
    counts[word] = counts.get(word, 0) + 1
print(counts, max(counts, key=counts.get), sorted(counts.items(), key=lambda kv: (-kv[1], kv[0])), dict(zip("ab", range(2))), dict.fromkeys("ab", 0))
for k in list(counts):
    if counts[k] < 2:
        del counts[k]
keys = counts.keys()
counts["z"] = None
print(list(keys), counts.get("z", 5), "z" in keys, counts.items() == counts.items(), list(counts.values())[0], next(iter(counts)), [*counts], list(reversed(counts)))
s = {1, 2, 3}
t = s
s -= {1}; s |= {9}; s.discard(7); s.remove(2)
print(sorted(t), s <= {3, 9, 4}, sorted(s ^ {3, 4}), len(s & {3}), frozenset([1]) in {frozenset([1])}, sorted({(1, 2), (1, 2)}))
# ---- lists that change while they are walked
items = [1, 2, 3, 4]
for x in items:
    if x % 2 == 0:
        items.remove(x)
queue = [1]
for n in queue:
    if n < 4:
        queue.append(n + 1)
for i, n in enumerate(queue):
    if n == 2:
        del queue[i]
for i in range(len(queue)):
    queue.append(i)
    i += 10
for i in range(3, 0, -1):
    pass
for k in range(0):
    pass
print(items, queue, i, [queue.pop() for _ in queue])
# ---- unpacking
a, (b, c), *d = 1, "xy", 3, 4
*e, f = range(3)
g, *h, i = "ab"
a, b = b, a
[j, k] = {"p": 1, "q": 2}
for n, (x, y) in enumerate([(1, 2), [3, 4]], 1):
    print(n, x, y)
first, *rest = (1, 2, 3)
print(a, b, c, d, e, f, g, h, i, j, k, rest, rest == [2, 3], (*rest, 0), [*"ab", *{1: 2}], {*rest})
try:
    x, y = [1, 2, 3]
except ValueError:
    print("too many")
# ---- sorting
names = ["bob", "Al", "cy", "al"]
numbers = [10, 9, 2, -1]
numbers.sort()
print(numbers, sorted(names), sorted(names, key=len, reverse=True), min(names), max(numbers, key=abs), sorted([(2, "a"), (1, "b")]), min((3, 1), (2, 9)), max("a", "b"))
numbers.insert(-1, 5); numbers.extend(numbers); numbers.reverse()
print(numbers, numbers.count(5), numbers.index(5), numbers.pop(-2), numbers + [1], numbers.copy() is numbers, sum(numbers, 0.5), list(filter(None, [0, 1])))
# ---- values whose type comes from data
import json
level = json.loads('{"size": [2, 3], "name": "", "tiles": [], "scale": 2, "next": null, "on": true}')
w, h = level["size"]
print(level["size"] * level["scale"], level["scale"] * 3, level["name"] or "untitled", level["tiles"] or "none", w * h, level["size"] + [1], level["on"] == 1)
print(level["size"] == [2, 3], "%d" % level["scale"], level["name"] * 2 + "x", level["size"][-1], -7 % level["scale"], level.get("next", 4), level["on"] + level["on"])
class Thing:
    def __init__(self):
        self.tags = 0
        self.speed = 1
t = Thing()
for key, value in {"tags": level["tiles"], "speed": -3}.items():
    setattr(t, key, value)
print("tagged" if t.tags else "bare", t.speed % 2)
# ---- attributes that are restored from data
import json
class Save:
    def __init__(self):
        self.level = 0
        self.found = None
s = Save()
s.__dict__.update(json.loads('{"level": -1, "found": []}'))
print(s.level % 3, [10, 20][s.level], "some" if s.found else "none")
# ---- what a library function puts in a container
import heapq, bisect, random, collections
heap = []
for item in [(2, "b"), (1, "a")]:
    heapq.heappush(heap, item)
print(heap[0] == (1, "a"), heapq.heappop(heap))
groups = collections.defaultdict(list)
groups[1, 2].append("x")
trail = collections.deque(maxlen=2)
trail.append(1); trail.append(2); trail.appendleft(0)
print(dict(groups), (1, 2) in groups, list(trail), trail[-1], bool(collections.deque()), collections.Counter("aab").most_common(1))
mine = []
groups["k"] = mine
groups["k"].append([])
print("full" if mine[0] else "empty", mine[0] == [])
random.seed(4)
print(random.choice("abc"), random.randint(-3, 3) % 3, random.sample(range(9), 2))
# ---- isinstance and type
values = [1, 2.5, True, "s", None, [], (), {}, len]
for v in values:
    print(isinstance(v, int), isinstance(v, (int, float)), isinstance(v, (list, tuple)), type(v) is str, type(v) == list, type(v) in (int, bool), callable(v))
def show(v):
    if isinstance(v, float):
        return v * 2
    if isinstance(v, str):
        v = [v]
    return v + v
print(show(1.5), show("a"), show(2), show((1,)))
# ---- statements on one line, and odd layouts
x = 1; y = 2;
if x: print("a"); print("b")
total = (x +  # first
         y)  # second
z = x \
    + y
items = [
    1,  # one
    # nothing
    2,
]
def f(a,  # the first
      b: "int" = 2,
      ) -> None: return a
class Empty: ...
while x < 3: x += 1
else: print("ended")
assert x, "never"
count: int
size: int = 3
print(total, z, items, f(1), size, 1 if x else 2 if y else 3, (lambda *a, k=1: (a, k))(1, k=2), 0o17, 0b11, .5, 5., 1E3, 1 .real if False else 0)
# ---- names beyond ASCII, and JavaScript's words
größe = 2
def 速度(new, this=1, *, var=3, function=4):
    let = static = await_ = arguments = new + this + var + function
    return let
class Math:
    default = 1
    def delete(self, typeof): return typeof
undefined = null = NaN = 5
print(größe, 速度(new=1, var=0), Math().delete(typeof=Math.default), abs(-undefined), null, NaN, max(1, 2))
