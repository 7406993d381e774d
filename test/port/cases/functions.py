# ---- closures see the variable, not its value
fs = [lambda: i for i in range(3)]
gs = [lambda i=i: i for i in range(3)]
hs = []
for j in range(3):
    def h():
        return j
    hs.append(h)
print([f() for f in fs], [g() for g in gs], [h() for h in hs], j)
# ---- global and nonlocal
score = 0
def add(n):
    global score, fresh
    score += n
    fresh = [score]
def counter():
    count = 0
    seen = None
    def step():
        nonlocal count, seen
        count += 1
        seen = []
        return count
    step(); step()
    return count, bool(seen)
add(2); add(3)
print(score, fresh, counter())
def change():
    global score
    score = "text"
    return 1
print(score + change(), score * 2)
# ---- star arguments
def f(a, b=2, *rest, c=3, **extra):
    return a, b, rest, c, extra
def g(*args, **kwargs):
    return f(*args, **kwargs)
def only(a, /, b, *, c):
    return a, b, c
options = {"c": 9, "z": 1}
print(f(1), f(1, 2, 3, 4), f(*[1, 2], *(3,), **options), g(1, b=5), g(a=1, q=2), f(*"ab", c=0), only(1, c=3, b=2))
print(f({"k": 1}), g({"k": 1}, {}), f(None, None), g(1, None, c=None))
def total(*numbers):
    numbers += (1,)
    return sum(numbers), len(numbers), numbers
print(total(), total(1, 2))
def pop(**kwargs):
    x = kwargs.pop("x", 0)
    return x, kwargs, "y" in kwargs, len(kwargs)
print(pop(x=1, y=2), pop(**{"b": 2, "a": 1}))
# ---- None is passed where there is a default
def nothing():
    pass
def show(value="default"):
    return value
table = {}
print(show(nothing()), show(table.get("a")), show(None), show(print("x")), show([].sort()), show(table.update(a=1)))
callbacks = [nothing]
print([show(c()) for c in callbacks], show([1].append(2)), show(set().add(1)), nothing() is None, [nothing()] == [None])
# ---- callbacks by keyword
import functools
def on(handler, *args, **kwargs):
    return handler(*args, **kwargs)
def hit(target, damage=1, *, crit=False):
    return f"{target}:{damage * (2 if crit else 1)}"
strong = functools.partial(hit, damage=5)
handlers = {"hit": hit, "strong": strong, "odd": lambda target, **k: sorted(k)}
print(on(hit, "a", crit=True), strong("b"), [h("c", crit=True) for h in handlers.values()], on(dict, a=1), on(int, "7"))
print(list(map(hit, "ab")), list(map(int, ["1", "2", "3"])), [hit(x) for x in "ab"], sorted(["b", "A"], key=str.lower))
# ---- generators
def walk(n):
    try:
        while n:
            got = yield n
            n = got if got is not None else n - 1
    finally:
        print("closed")
    return "end"
def outer():
    result = yield from walk(2)
    yield result
g = walk(5)
print(next(g), g.send(2), next(g))
g.close()
print(list(outer()))
numbers = (n for n in range(10))
for n in numbers:
    if n == 2:
        break
print(next(numbers), any(n > 4 for n in numbers), list(numbers))
steps = iter([1, 2, 3, 4])
print(list(zip(steps, steps)), next(steps, "spent"))
def script():
    yield 1
    yield 2
    yield 3
s = script()
for step in s:
    break
a, = [next(s)]
print(a, list(s))
try:
    next(s)
except StopIteration:
    print("stopped")
# ---- a generator's error reaches the handler around its use
def cells(row):
    for i in range(5):
        yield row[i]
made = cells([1, 2])
try:
    for cell in made:
        print(cell)
except IndexError:
    print("short")
# ---- an error of a callback reaches the handler around the built-in that calls it
prices = {"a": 1}
try:
    print(sorted(["a", "b"], key=lambda name: prices[name]))
except KeyError as e:
    print("missing", e)
def attempt(action):
    try:
        return action()
    except (KeyError, IndexError, ZeroDivisionError, ValueError, TypeError, AttributeError) as e:
        return type(e).__name__
items = [1]
nobody = None
print([attempt(each) for each in (lambda: items[2], lambda: prices["z"], lambda: 1 % (len(items) - 1), lambda: items.index(5),
    lambda: int("x"), lambda: "a" + len(items), lambda: nobody.x, lambda: nobody[0], lambda: len(nobody), lambda: nobody(),
    lambda: [].pop(), lambda: max([]), lambda: nobody < 1, lambda: items.nothing(), lambda: abs(nobody), lambda: int(nobody),
    lambda: float(nobody), lambda: [x for x in nobody], lambda: 1 in nobody, lambda: ",".join(items), lambda: -nobody)])
# ---- sys.exit passes through except Exception
import sys
try:
    try:
        sys.exit(0)
    except Exception:
        print("wrong")
except SystemExit as e:
    print("exit", e.code)
# ---- raise alone, in a function that a handler calls
def report():
    print("reporting")
    raise
try:
    try:
        raise ValueError("first")
    except ValueError:
        report()
except ValueError as e:
    print("again", e)
# ---- try, else and finally with jumps
def f(n):
    for i in range(3):
        try:
            if i == n:
                continue
            if i == 2:
                return "ret"
            int("x" if i else "1")
        except ValueError:
            print("bad", i)
            break
        else:
            print("else", i)
        finally:
            print("fin", i)
    else:
        return "ran out"
    return "broke"
print(f(0), f(1), f(2))
def g():
    try:
        return 1
    finally:
        return 2
print(g())
# ---- with
import contextlib
@contextlib.contextmanager
def scope(name):
    print("in", name)
    try:
        yield name.upper(), 2
    except KeyError:
        print("swallowed")
    finally:
        print("out", name)
def f():
    for i in range(2):
        with scope("a") as (name, n), scope("b"):
            if i == 0:
                continue
            return name * n
print(f())
table = {"a": 1}
with scope("c"):
    print(table["b"])
with contextlib.suppress(KeyError):
    del table["z"]
    print("wrong")
# ---- a variable that may not be assigned
def f(flag):
    if flag:
        value = 1
    try:
        return value
    except UnboundLocalError:
        return "unbound"
print(f(True), f(False))
try:
    later
except NameError:
    later = "made"
print(later)
# ---- functions are redefined, and have attributes
def f():
    return 1
first = f
def f():
    "Doc."
    return 2
def tick():
    tick.count += 1
tick.count = 0
tick(); tick()
print(first(), f(), tick.count, f.__name__, tick.__name__, (lambda: 0).__name__)
if first() == 1:
    def pick(): return "a"
else:
    def pick(): return "b"
print(pick())
# ---- defaults are evaluated once
speed = 1
def f(items=[], n=speed, table={}):
    items.append(n)
    table[len(items)] = n
    return items, len(table)
speed = 2
print(f(), f(), f([]))
LIMIT = [3]
def g(a, b=LIMIT):
    b.append(a)
    return b
print(g(1), g(2))
# ---- built-in names are hidden
def f(list, max=3, id=0):
    len = 2
    str = "s"
    return list[:len], max, str, id
print(f([1, 2, 3]))
def min(a, b):
    return "mine"
print(min(1, 2))
input = 4
Map = Set = Error = Symbol = Object = Promise = py = console = 1
print(input, {1: 2}, {3}, Map + Set + Error + Symbol + Object + Promise + py + console)
# ---- the order of evaluation
def t(x):
    print(x, end=" ")
    return x
def f(a, b, c=0): return a
items = [0, 0, 0]
items[t(1)] = t(2)
items[t(0)] += t(5)
table = {t("k"): t("v")}
table[t("a")] = t("b")
f(b=t("b"), a=t("a"))
t(1) < t(2) < t(0) < t(9)
t("x") if t(0) else t("y")
t("s").join([t("p"), t("q")])
table.get(t("k"), t("unused"))
i = 0
i, items[i] = 2, 9
a = b = []
a.append(1)
print(items, table, b)
# ---- recursion and the walrus
def depth(tree):
    return 1 + max((depth(c) for c in tree), default=0)
print(depth([[], [[]]]))
data = [3, 8, 1]
if (n := len(data)) > 2:
    print(n, [y for x in data if (y := x * 2) > 4], y)
while (last := data.pop() if data else None) is not None:
    print(last)
# ---- match
class P:
    __match_args__ = ("x", "y")
    def __init__(self, x, y): self.x, self.y = x, y
def f(v):
    match v:
        case 0 | 1: return "bit"
        case "go" | "run" as word: return word
        case [x, *rest] if rest: return x, rest
        case {"k": k}: return k
        case P(0, y=y): return y
        case str(): return "text"
        case None: return "none"
        case _: return "other"
print([f(v) for v in (1, "run", (1, 2, 3), {"k": 4, "j": 5}, P(0, 7), "z", None, [1])])
# ---- eval and exec
import math
speed = 3
def run(code, x):
    return eval(code)
def bump():
    exec("global speed\nspeed = [speed]")
space = {"a": 2}
exec("def twice(n): return n * a\nb = twice(4)", space)
print(run("x * speed + math.floor(2.5)", 2), run("[i for i in range(x)]", 2), space["b"], eval("a + 1", {"a": 1}))
bump()
print(speed, speed * 2)
