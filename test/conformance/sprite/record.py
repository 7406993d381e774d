"""Record Sprite cases from the Python SGE on PYTHONPATH, for run.mjs.

usage: record.py --api 2|0.9 --seed N --out FILE
       record.py --api 2|0.9 --unclip CASES --out FILE
The second form draws the shapes of CASES again where no edge cuts them, and adds those that come out otherwise to FILE.
Needs pygame and Pillow, with SDL_VIDEODRIVER=dummy and SDL_AUDIODRIVER=dummy.
"""
import argparse, base64, contextlib, io, json, os, random, tempfile, warnings, zlib

import pygame
import sge
from PIL import Image

p = argparse.ArgumentParser()
p.add_argument("--api", choices=["2", "0.9"], required=True)
p.add_argument("--seed", type=int, default=0)
p.add_argument("--unclip")
p.add_argument("--out", required=True)
opt = p.parse_args()
V2 = opt.api == "2"
R = random.Random(opt.seed)
FONTS = os.path.join(os.path.dirname(os.path.abspath(__file__)), "..", "..", "..", "node_modules", "dejavu-fonts-ttf", "ttf")
warnings.simplefilter("ignore")
sge.DEBUG = False
game = sge.dsp.Game(64, 48) if V2 else sge.Game(64, 48)
SPRITE = "gfx.Sprite" if V2 else "Sprite"
FONT = "gfx.Font" if V2 else "Font"
ATTRS = "width height frames origin_x origin_y fps bbox_x bbox_y bbox_width bbox_height".split()


# ---- the interpreter (the twin of run.mjs) ----
def noise(seed, count):
    """Bytes from a 32-bit LCG; a quarter of the alphas are 0 and a quarter 255."""
    out = bytearray()
    for i in range(count):
        seed = (seed * 1664525 + 1013904223) & 0xFFFFFFFF
        kind = (seed >> 16) & 3
        out.append((0, 255)[kind] if i % 4 == 3 and kind < 2 else seed >> 24)
    return bytes(out)


def lookup(path):
    target = sge
    for part in path.split("."):
        target = getattr(target, part)
    return target


def images(sprite):
    return sprite.rd["baseimages"] if V2 else sprite._baseimages


def rgba(sprite, surface, shown):
    if shown:
        keyed = sge.r.s_set_transparency(sprite, surface) if V2 else sprite._set_transparency(surface)
        surface = pygame.Surface(surface.get_size(), pygame.SRCALPHA)
        surface.blit(keyed, (0, 0))
    return pygame.image.tostring(surface.convert_alpha(), "RGBA")


def play(case):
    """Run the steps, and write what each check saw into it."""
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()):
        for name, data in case.get("files", {}).items():
            os.makedirs(os.path.dirname(os.path.join(folder, name)), exist_ok=True)
            with open(os.path.join(folder, name), "wb") as f:
                f.write(base64.b64decode(data))
        if V2:
            game.scale_method = case.get("scale_method")
        else:
            sge.image_directories[:] = [os.path.join(folder, d) for d in case.get("image_directories", [""])]
            sge.font_directories[:] = [FONTS]
            game.sprites.clear()
        names = {}

        def value(v):
            if isinstance(v, list):
                return tuple(value(x) for x in v)
            if not isinstance(v, dict):
                return v
            (kind, x), = v.items()
            return {"ref": lambda: names[x], "sge": lambda: lookup(x), "color": lambda: sge.gfx.Color(x),
                    "path": lambda: os.path.join(folder, x), "font": lambda: os.path.join(FONTS, x)}[kind]()

        for step in case["steps"]:
            args = [value(a) for a in step.get("args", [])]
            kw = {k: value(a) for k, a in step.get("kw", {}).items()}
            result = None
            try:
                if "noise" in step:
                    w, h, seed = step["noise"]
                    result = lookup(SPRITE)(width=w, height=h)
                    images(result)[0] = pygame.image.fromstring(noise(seed, w * h * 4), (w, h), "RGBA").convert_alpha()
                elif "new" in step:
                    result = lookup(step["new"])(*args, **kw)
                elif "call" in step:
                    result = getattr(value(step["on"]), step["call"])(*args, **kw)
                elif "get" in step:
                    result = getattr(value(step["on"]), step["get"])
                elif "set" in step:
                    setattr(value(step["on"]), step["set"], args[0])
                else:
                    s = names[step["check"]]
                    step["attrs"] = {a: getattr(s, a) for a in step.get("attrs", ATTRS)}
                    data = b"".join(rgba(s, i, step.get("shown")) for i in images(s))
                    assert len(data) == s.width * s.height * s.frames * 4, case["id"]
                    step["pixels"] = base64.b64encode(zlib.compress(data, 9)).decode()
            except (OSError, ValueError):
                if "throws" not in step:
                    raise
                continue
            assert "throws" not in step, case["id"]
            if "equals" in step:
                step["equals"] = result if isinstance(result, (str, int, float)) else list(result)
            if "let" in step:
                names[step["let"]] = result
    return case


# ---- building blocks ----
cases, dropped = [], {}
n = R.randint
ref = lambda name: {"ref": name}
call = lambda on, method, *args, **kw: {"on": ref(on), "call": method, "args": list(args), **({"kw": kw} if kw else {})}
put = lambda on, attr, v: {"on": ref(on), "set": attr, "args": [v]}
new = lambda name, *args, **kw: {"let": name, "new": SPRITE, "args": list(args), **({"kw": kw} if kw else {})}
static = lambda name, cls, method, *args, **kw: {"let": name, "on": {"sge": cls}, "call": method, "args": list(args), **({"kw": kw} if kw else {})}
noisy = lambda name, w, h: {"let": name, "noise": [w, h, n(1, 2**31)]}
check = lambda name="a", **how: {"check": name, **how}
equals = lambda step, **how: {**step, "equals": None, **how}
load = lambda name, **kw: new("a", name, {"path": ""}, **kw) if V2 else new("a", name, **kw)


def color(alpha=255):
    c = [n(0, 255), n(0, 255), n(0, 255), alpha]
    if V2:
        return {"color": c}
    if alpha < 255:
        return c
    return R.choice([c, c[:3], "#%02x%02x%02X" % tuple(c[:3]), c[0] << 16 | c[1] << 8 | c[2],
                     R.choice(["red", "GREEN", "Lime", "gray", "teal", "fuchsia", "silver", "navy", "olive"])])


def add(group, steps, **extra):
    count = sum(c["group"] == group for c in cases)
    cases.append(play({"id": f"v{opt.api}/{group}/{count}", "group": group, **extra, "steps": steps}))


def pixels_of(step):
    return zlib.decompress(base64.b64decode(step["pixels"]))


def unclipped(case, margin=64):
    """The pixels of a shape case when it is drawn on a sprite with a margin all round, and then cropped."""
    make, draw, seen = json.loads(json.dumps(case["steps"]))
    w, h, args = seen["attrs"]["width"], seen["attrs"]["height"], draw["args"]
    if isinstance(args[0], list):
        args[0] = [[x + margin, y + margin] for x, y in args[0]]
    else:
        count = 4 if draw["call"] == "draw_line" else 2
        args[:count] = [v + margin for v in args[:count]]
    size = (w + 2 * margin, h + 2 * margin)
    steps = [{**make, "let": "b"}, new("a", width=size[0], height=size[1]), call("a", "draw_sprite", ref("b"), 0, margin, margin), draw, check()]
    large = Image.frombytes("RGBA", size, pixels_of(play({"id": case["id"], "steps": steps})["steps"][-1]))
    return large.crop((margin, margin, margin + w, margin + h)).tobytes()


if opt.unclip:
    found = json.load(open(opt.out)) if os.path.exists(opt.out) else {}
    for case in map(json.loads, open(opt.unclip)):
        if case["group"].replace("-translucent", "") in ("line", "thick-line", "rectangle", "polygon", "polyline"):
            if (pixels := unclipped(case)) != pixels_of(case["steps"][2]):
                found[case["id"]] = base64.b64encode(zlib.compress(pixels, 9)).decode()
    with open(opt.out, "w") as f:
        json.dump(found, f, indent=1)
    raise SystemExit


def shape(group, make, count, **how):
    """make(dx, dy) gives one draw call. Cases that pygame clips wrongly (a shifted copy differs) are dropped."""
    goal = len(cases) + count
    while len(cases) < goal:
        w, h, state, M = n(16, 40), n(16, 40), R.getstate(), 64
        small = play({"id": group, "steps": [new("a", width=w, height=h), make(0, 0), check()]})
        R.setstate(state)
        large = play({"id": group, "steps": [new("a", width=w + 2 * M, height=h + 2 * M), make(M, M), check()]})
        crop = Image.frombytes("RGBA", (w + 2 * M, h + 2 * M), pixels_of(large["steps"][2])).crop((M, M, M + w, M + h))
        alphas = pixels_of(small["steps"][2])[3::4]
        smooth = sum(0 < a < 255 for a in alphas) > 8
        if crop.tobytes()[3::4] != alphas or not any(alphas) or ("ink" in how and not smooth):
            dropped[group] = dropped.get(group, 0) + 1
        elif group.endswith("translucent"):
            add(group, [noisy("a", min(w, 20), min(h, 20)), small["steps"][1], check(**how)])
        else:
            add(group, small["steps"][:2] + [check(**how)])


def at(d, lo=-6, hi=34):
    """A coordinate; 2.0 also takes fractions, rounding halves to even."""
    return n(lo, hi) + d + (R.choice([0, 0, 0, 0.5, 0.25, 0.75]) if V2 else 0)


def paint(alpha=255, thick=5):
    return R.choice([lambda: {"fill": color(alpha)}, lambda: {"outline": color(alpha)},
                     lambda: {"outline": color(alpha), "outline_thickness": n(2, thick)},
                     lambda: {"fill": color(alpha), "outline": color(alpha), "outline_thickness": n(1, thick)}])()


def points(dx, dy, lo=3):
    return [[n(-4, 34) + dx, n(-4, 34) + dy] for _ in range(n(lo, 6))]


def image(w, h, mode="RGBA", fmt="PNG", **save):
    im = Image.frombytes("RGBA", (w, h), noise(n(1, 2**31), w * h * 4))
    if mode != "RGBA":  # few colours, so that a colour key hits many pixels
        im = im.convert("RGB").point(lambda v: 255 * (v > 127)).convert(mode)
    out = io.BytesIO()
    im.save(out, fmt, **save)
    return base64.b64encode(out.getvalue()).decode()


# ---- shapes ----
for suffix, alpha, k in [("", lambda: 255, 40), ("-translucent", lambda: n(1, 254), 10)]:
    k = k if V2 else k // 2
    shape("dot" + suffix, lambda x, y: call("a", "draw_dot", at(x, 0, 14), at(y, 0, 14), color(alpha())), k // 4)
    shape("line" + suffix, lambda x, y: call("a", "draw_line", at(x), at(y), at(x), at(y), color(alpha())), k)
    shape("thick-line" + suffix, lambda x, y: call("a", "draw_line", at(x), at(y), at(x), at(y), color(alpha()), n(2, 7)), k)
    shape("rectangle" + suffix, lambda x, y: call("a", "draw_rectangle", at(x, -4, 14), at(y, -4, 14), n(1, 30), n(1, 30), **paint(alpha())), k)
    shape("ellipse" + suffix, lambda x, y: call("a", "draw_ellipse", at(x, -6, 12), at(y, -6, 12), n(1, 34), n(1, 34), **paint(alpha())), k + k // 2)
    shape("circle" + suffix, lambda x, y: call("a", "draw_circle", at(x, 0, 24), at(y, 0, 24), n(1, 18), **paint(alpha())), k + k // 2)
    if V2:
        shape("polygon" + suffix, lambda x, y: call("a", "draw_polygon", points(x, y), **paint(alpha(), 3)), k)
        shape("polyline" + suffix, lambda x, y: call("a", "draw_polyline", points(x, y, 2), color(alpha()), n(1, 4)), k // 2)
if V2:
    shape("anti-alias", lambda x, y: call("a", "draw_circle", n(8, 20) + x, n(8, 20) + y, n(4, 14), anti_alias=True, **paint()), 12, ink=0.1)
    shape("anti-alias", lambda x, y: call("a", "draw_ellipse", n(0, 8) + x, n(0, 8) + y, n(8, 28), n(8, 28), anti_alias=True, **paint()), 12, ink=0.1)
    shape("anti-alias", lambda x, y: call("a", "draw_polygon", points(x, y), anti_alias=True, fill=color()), 10, ink=0.1)
    shape("anti-alias", lambda x, y: call("a", "draw_line", *[n(1, 14) + d for d in (x, y, x + 8, y)], color(), n(2, 5), anti_alias=True), 10, ink=0.1)
    shape("anti-alias", lambda x, y: call("a", "draw_line", n(1, 4) + x, n(1, 14) + y, n(12, 15) + x, n(1, 14) + y, color(), anti_alias=True), 10, ink=0.25)

# ---- every optional argument by position ----
for _ in range(3):
    frames = [new("a", width=20, height=20), call("a", "append_frame"), call("a", "append_frame")]
    f = lambda: R.choice([0, 1, 2, -1, 4, None])
    add("positional", frames + ([
        call("a", "draw_dot", 1, 1, color(), f()), call("a", "draw_line", 0, 19, 19, n(5, 15), color(), 2, f()),
        call("a", "draw_rectangle", 2, 3, 8, 9, f(), fill=color()), call("a", "draw_ellipse", 8, 2, 11, 7, f(), outline=color()),
        call("a", "draw_circle", 12, 12, 5, f(), fill=color()), call("a", "draw_erase", 4, 4, 6, 3, f()),
    ] if V2 else [
        call("a", "draw_dot", 1, 1, color(), f()), call("a", "draw_line", 0, 19, 19, n(5, 15), color(), 2, False, f()),
        call("a", "draw_rectangle", 2, 3, 8, 9, color(), color(), 2, f()), call("a", "draw_ellipse", 8, 2, 11, 7, None, color(), 1, False, f()),
        call("a", "draw_circle", 12, 12, 5, color(), None, 1, False, f()),
    ]) + [check()])
if not V2:
    add("positional", [new("a", None, "hero", 10, 12, False, 3, 4, 15, 1, 2, 5, 6), check(attrs=ATTRS + ["id", "transparent"])])

# ---- the 13 blend modes ----
MODES = ["NORMAL"] + [f"{c}_{m}" for c in ("RGBA", "RGB") for m in "ADD SUBTRACT MULTIPLY SCREEN MINIMUM MAXIMUM".split()]
for mode in MODES:
    screen = "SCREEN" in mode  # Python misplaces it off (0, 0); 0.9.1 lacks it
    how = {"within": 1} if screen or "MULTIPLY" in mode else {}
    blend = {"blend_mode": {"sge": "BLEND_" + mode}}
    for _ in range(0 if screen and not V2 else 6 if V2 else 3):
        ox, oy = n(0, 5), n(0, 5)
        x, y = (ox, oy) if screen else (at(0, -3, 10), at(0, -3, 8))
        add("blend", [noisy("a", n(9, 19), n(8, 12)), noisy("b", n(9, 21), n(9, 12)), put("b", "origin_x", ox), put("b", "origin_y", oy),
                      call("a", "draw_sprite", ref("b"), 0, x, y, **blend), check(**how)])
    if V2:
        add("blend", [noisy("a", 11, 7), call("a", "draw_rectangle", 0, 0, 11, 7, fill=color(n(1, 255)), **blend), check(**how)])

# ---- frames ----
for _ in range(15):
    steps, count = [new("a", width=6, height=5)], 1
    for i in range(n(4, 10)):
        op = R.choice(["append_frame", "insert_frame", "insert_frame", "delete_frame", "draw_clear"])
        if op == "append_frame":
            steps.append(call("a", op))
        elif op == "insert_frame":
            steps.append(call("a", op, n(-count, count + 1)))
        elif op == "delete_frame" and count > 1:
            steps.append(call("a", op, n(-count, count - 1)))
        else:
            op = "draw_clear"
            steps.append(call("a", op, n(-2, 5)))
        count += {"delete_frame": -1, "draw_clear": 0}.get(op, 1)
        steps.append(call("a", "draw_dot", i % 6, i // 6, color(), frame=R.choice([None, n(-3, 7), n(0, 2)])))
    add("frames", steps + [check()])

# ---- attributes ----
add("attributes", [new("a"), check()])
for _ in range(10):
    kw = {k: n(1, 12) for k in R.sample("width height origin_x origin_y fps bbox_x bbox_y bbox_width bbox_height".split(), n(2, 6))}
    add("attributes", [new("a", **kw), check(), put("a", "origin_x", n(0, 9)), put("a", "bbox_x", None), put("a", "speed", R.choice([0.25, 0.5, 2])),
                       check(attrs=ATTRS + ["speed"])])
for _ in range(14):
    add("resize", [noisy("a", n(3, 14), n(3, 14)), put("a", "width", n(1, 30)), put("a", "height", n(1, 20)), check()])

# ---- finding files ----
junk = base64.b64encode(b"not an image\n").decode()
seq = lambda pattern, numbers, w=5, h=4: {pattern % i: image(w, h) for i in numbers}
for files, name, kw in [
    ({"hero.png": image(7, 5)}, "hero", {}),
    ({"hero.png": image(7, 5)}, "hero", {"width": 14, "height": 3, "origin_x": 2, "fps": 8}),
    (seq("hero-%d.png", range(12)), "hero", {}),
    (seq("hero_%d.png", [1, 2, 10, 11, 100]), "hero", {}),
    (seq("hero_%03d.png", [0, 1, 2, 9, 10]), "hero", {}),
    ({**seq("hero-%d.png", [0, 2]), **seq("hero_%d.png", [1, 3])}, "hero", {}),
    ({"hero-0.png": image(4, 8), "hero-1.png": image(8, 4)}, "hero", {}),
    ({"hero-strip4.png": image(20, 6)}, "hero", {}),
    ({"hero_strip12.png": image(36, 4)}, "hero", {"fps": 12}),
    ({"hero_strip3.png": image(17, 4)}, "hero", {}),
    ({"hero-strip1.png": image(5, 4)}, "hero", {}),
    ({"hero-strip2.png": image(8, 4)}, "hero", {"width": 8, "height": 8}),
    ({"hero.png": image(3, 3), **seq("hero-%d.png", [0, 1]), "hero-strip2.png": image(8, 2)}, "hero", {}),
    ({**seq("hero-%d.png", [0, 1]), "hero-strip2.png": image(8, 2)}, "hero", {}),
    ({**seq("hero-%d.png", [0, 1]), **seq("hero-run-%d.png", [0, 1, 2]), "heroine.png": image(2, 2), "hero2.png": image(2, 2)}, "hero", {}),
    ({**seq("hero-%d.png", [0, 1]), **seq("hero-run-%d.png", [0, 1, 2])}, "hero-run", {}),
    ({**seq("level_1_%d.png", [0, 1]), "level_10.png": image(2, 2)}, "level_1", {}),
    (seq("hero-%d.png", [0, 1]), "hero-1", {}),
    ({"hero.txt": junk, "hero.xcf": junk, **seq("hero-%d.png", [0, 1])}, "hero", {}),
    ({"hero.png/readme.txt": junk, "hero_strip2.png": image(8, 3)}, "hero", {}),
    ({"HERO.PNG": image(4, 4)}, "HERO", {}),
    (seq("boss [v2] (old)+{a,b}!-%d.png", [0, 1]), "boss [v2] (old)+{a,b}!", {}),
    ({"v1.5.png": image(4, 4), "v1x5.png": image(2, 2)}, "v1.5", {}),
    (seq("épée 剣_%d.png", [0, 1]), "épée 剣", {}),
    ({".hidden.png": image(4, 4)}, ".hidden", {}),
    ({"hero.bmp": image(7, 5, "RGB", "BMP")}, "hero", {"transparent": False}),
    ({"hero.gif": image(7, 5, "P", "GIF")}, "hero", {"transparent": False}),
    ({"hero.png": image(7, 5, "L")}, "hero", {"transparent": False}),
]:
    add("files", [load(name, **kw), check(attrs=ATTRS + ["name"])], files=files)
for files in [{}, {"hero.png": junk}, {"hero-a.png": image(2, 2), "hero-strip.png": image(2, 2), "heroes.png": image(2, 2)}]:
    add("files", [{**load("hero"), "throws": "hero"}], files=files)
if not V2:
    add("files", [load("hero"), check()], files={"two/hero.png": image(4, 4)}, image_directories=["missing", "one", "two"])
    add("files", [load("hero"), check()], files={"one/hero-0.png": image(4, 4), "two/hero-1.png": image(4, 4)}, image_directories=["one", "two"])
    add("files", [load("hero"), load("hero"), check(attrs=ATTRS + ["id"]), load("hero", ID="mine"), check(attrs=ATTRS + ["id", "name"])], files={"hero.png": image(4, 4)})

# ---- transparency, as it shows when drawn ----
for mode in ["RGB", "RGBA"] * 2:
    for transparent in [True, False] + ([{"color": [255, 0, 255]}] if V2 and mode == "RGB" else []):
        add("transparent", [load("hero", transparent=transparent), check(shown=True)], files={"hero.png": image(8, 6, mode)})
add("transparent", [load("hero"), check(shown=True)], files={"hero-strip3.png": image(18, 6, "RGB")})

# ---- save ----
for i in range(1, 5):
    add("save", [load("hero"), call("a", "save", {"path": f"reel-strip{i}.png"}), load("reel"), check(), load(f"reel-strip{i}"), check()],
        files=seq("hero-%d.png", range(i), n(2, 9), n(2, 9)))
add("save", [new("a"), {**call("a", "save", {"path": "no/such/folder/out.png"}), "throws": "out.png"}])

# ---- tilesets (0.9.1 counts frames wrongly but for one tile, so its cases are the 2.0 ones, called the 0.9 way) ----
if V2:
    for _ in range(12):
        kw = dict(x=n(0, 3), y=n(0, 3), columns=n(1, 4), rows=n(1, 3), xsep=n(0, 2), ysep=n(0, 2), width=n(2, 5), height=n(2, 5))
        add("tileset", [static("a", SPRITE, "from_tileset", {"path": "tiles.png"}, **kw), check()], files={"tiles.png": image(R.choice([30, 30, 14]), 22)})
        twin = json.loads(json.dumps(cases[-1]))
        twin["id"] += "-flat"
        twin["steps"][0] = static("a", "Sprite", "from_tileset", "tiles", None, *kw.values())
        cases.append(twin)

# ---- transforms ----
if V2:
    two = lambda: [noisy("a", w := n(4, 11), h := n(4, 11)), noisy("b", w, h), call("a", "extend", ref("b")), put("a", "origin_x", n(0, 4)), put("a", "origin_y", n(0, 4))]
    frame = lambda: R.choice([None, 0, 1])
    for _ in range(4):
        add("transform", two() + [call("a", "mirror", frame()), call("a", "flip", frame()), check()])
        add("transform", two() + [call("a", "rotate", R.choice([90, 180, 270, -90])), check()])
        add("transform", two() + [call("a", "resize_canvas", n(4, 20), n(4, 20)), check()])
        add("transform", two() + [call("a", "scale", R.choice([0.5, 2, 1.5]), R.choice([0.5, 2, 1]), frame()), check()])
        add("transform", two() + [{**call("a", "copy"), "let": "c"}, call("a", "draw_clear"), check("c")])
        add("transform", two() + [call("a", "draw_erase", n(0, 3), n(0, 3), n(1, 9), n(1, 9), frame()), check()])
        add("transform", two() + [equals(call("a", "get_pixel", n(0, 3), n(0, 3), n(0, 1)))])
        add("transform", [new("a", width=9, height=9), call("a", "draw_circle", 4, 4, 4, fill=(c := color()), outline=color()), call("a", "swap_color", c, color(n(1, 255))), check()])
        add("scale-method", [load("hero"), put("a", "size", [16, 12]), check()], files={"hero.png": image(8, 6, "RGB")}, scale_method="scale2x")
        add("scale-method", [load("hero"), put("a", "size", [n(3, 20), n(3, 20)]), check(within=3)], files={"hero.png": image(8, 6, "RGB")}, scale_method="smooth")
    for _ in range(16):
        add("rotate", [noisy("a", n(6, 16), n(6, 16)), call("a", "rotate", n(-359, 359), R.random() < 0.7), check(share=0.03)])
    for kw in [dict(xscale=2), dict(xscale=0.5, yscale=0.5), dict(blend={"color": [255, 0, 0, 0]}), dict(blend={"color": [0, 90, 200, 0]}, blend_mode={"sge": "BLEND_RGB_ADD"})]:
        add("tween", [noisy("b", 8, 8), static("a", SPRITE, "from_tween", ref("b"), n(3, 5), **kw), check(within=1)])
    for v in ["red", "green", "gray", "#1a2B3c", "#f80", "#f808", "#11223344", 0x123456, [1, 2, 3], [1, 2, 3, 4], [0.5, 1.5, 2.5]]:
        add("color", [equals({"let": "c", "new": "gfx.Color", "args": [v]}), equals({"on": ref("c"), "get": "hex_string"})])
    for v in ["#12345", [1, 2], [256, 0, 0], [-1, 0, 0]]:
        add("color", [{"new": "gfx.Color", "args": [v], "throws": ""}])

# ---- text ----
WORDS = "Score lives GAME over 1200 jump quickly Wave pixel fog Añejo x3".split()
phrase = lambda lo, hi: " ".join(R.sample(WORDS, n(lo, hi)))
align = lambda h, v: dict(halign=h, valign=v) if V2 else dict(halign={"sge": "ALIGN_" + h.upper()}, valign={"sge": "ALIGN_" + v.upper()})
font = lambda name, size: {"let": "f", "new": FONT, "args": [{"font": name} if V2 else name], "kw": {"size": size}}
for _ in range(24 if V2 else 8):
    text = phrase(1, 3) + R.choice(["", "\n" + phrase(1, 2)])
    f = font(R.choice(["DejaVuSans.ttf", "DejaVuSansMono.ttf"]), R.choice([10, 12, 14, 16, 20, 24, 32, 48]))
    measure = ["get_width", "get_height"] if V2 else ["get_size"]
    add("font-metrics", [f] + [equals(call("f", m, text), within=2, relative=0.03) for m in measure])
for h in ["left", "center", "right"]:
    for v in ["top", "middle", "bottom"]:
        x, y = {"left": 4, "center": 100, "right": 196}[h], {"top": 4, "middle": 40, "bottom": 76}[v]
        add("font-text", [font("DejaVuSansMono.ttf", R.choice([15, 20])), new("a", width=200, height=80),
                          call("a", "draw_text", ref("f"), phrase(1, 2) + "\n" + phrase(1, 1), x, y, color=color(), **align(h, v)), check(box=2)])
        if V2:
            text = lambda: " ".join("".join(R.choices("ABCab", k=n(1, 3))) for _ in range(n(2, 4)))
            glyphs = [load("glyphs"), static("f", FONT, "from_sprite", ref("a"), list("ABC"), n(0, 2), n(0, 2), R.choice([5, 10]))]
            for kw in [{}, {"width": 50}]:
                t = text() + "\n" + text()
                add("sprite-font", glyphs + [equals(call("f", "get_width", t, **kw)), equals(call("f", "get_height", t, **kw)), new("a", width=100, height=60),
                                             call("a", "draw_text", ref("f"), t, x // 2, y * 3 // 4, **kw, **align(h, v)), check(within=1)],
                    files={"glyphs-strip3.png": image(12, 5, "RGB")})

with open(opt.out, "w") as f:
    f.writelines(json.dumps(c, separators=(",", ":")) + "\n" for c in cases)
print(len(cases), "cases; dropped as clipped wrongly or empty:", dropped)
