"""Record text cases from the Python SGE 2.0.2 on PYTHONPATH, in the format of ../sprite/run.mjs.

usage: record.py --seed N --out FILE FONT...
A FONT is a path from the folder of the dejavu-fonts-ttf package. Needs pygame,
with SDL_VIDEODRIVER=dummy and SDL_AUDIODRIVER=dummy.
"""
import argparse, base64, json, os, random, zlib

import pygame
import sge

p = argparse.ArgumentParser()
p.add_argument("--seed", type=int, required=True)
p.add_argument("--out", required=True)
p.add_argument("fonts", nargs="+")
opt = p.parse_args()
R = random.Random(opt.seed)
FONTS = os.path.join(os.path.dirname(os.path.abspath(__file__)), "../../../node_modules/dejavu-fonts-ttf/ttf")
WORDS = ("Life orb 35% filled AVATAR To. WAVE Type jumpy fjord Options quit Level 12: (hard) "
         "x7 score, 0.25 «Exit» café Größe Återgå ÉÄÅ señor ẨẪ office cafe\u0301").split()
SIZES = [7, 8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 32]
WIDTH, HEIGHT, GROUND = 260, 120, [20, 30, 70, 255]
sge.dsp.Game(64, 48)
cases = []


def words(count):
    return " ".join(R.choice(WORDS) for _ in range(count))


def add(group, file, text, style=None, x=3, y=3, **kw):
    """Measures `text`, and draws it on an opaque sprite that is large enough to cut nothing off."""
    size, style = R.choice(SIZES[:9] if "width" in kw else SIZES), style or {}
    font = sge.gfx.Font(os.path.join(FONTS, file), size, **style)
    wrap = {"width": kw["width"]} if "width" in kw else {}
    measures = {name: getattr(font, name)(text, **wrap) for name in ("get_width", "get_height")}
    width, height = max(WIDTH, measures["get_width"] + 12), max(HEIGHT, measures["get_height"] + 12)
    sprite = sge.gfx.Sprite(width=width, height=height)
    sprite.draw_rectangle(0, 0, width, height, fill=sge.gfx.Color(GROUND))
    sprite.draw_text(font, text, x, y, **{k: sge.gfx.Color(v["color"]) if isinstance(v, dict) else v for k, v in kw.items()})
    pixels = pygame.image.tostring(sprite.rd["baseimages"][0].convert_alpha(), "RGBA")
    on = lambda name, method, *args, **kw: {"on": {"ref": name}, "call": method, "args": list(args), "kw": kw}
    steps = [{"let": "f", "new": "gfx.Font", "args": [{"font": file}, size], "kw": style},
             *({**on("f", name, text, **wrap), "equals": value} for name, value in measures.items()),
             {"let": "a", "new": "gfx.Sprite", "args": [], "kw": {"width": width, "height": height}},
             on("a", "draw_rectangle", 0, 0, width, height, fill={"color": GROUND}),
             on("a", "draw_text", {"ref": "f"}, text, x, y, **kw),
             {"check": "a", "attrs": {"width": width, "height": height, "frames": 1}, "within": 3,
              "pixels": base64.b64encode(zlib.compress(pixels, 9)).decode()}]
    cases.append({"id": f"v2/{group}/{sum(c['group'] == group for c in cases)}", "group": group, "steps": steps})


def color():
    return {"color": [R.randint(120, 255) for _ in range(3)] + [255]}


for file in opt.fonts:
    for _ in range(10):
        add("text-line", file, words(2), color=color())
    for _ in range(6):
        add("text-aliased", file, words(2), color=color(), anti_alias=False)
    for style in ("bold", "italic", "underline") * 2:
        add(f"text-{style}", file, words(2), {style: True}, color=color())
    for _ in range(4):
        add("text-wrapped", file, words(7), x=WIDTH // 2, y=HEIGHT // 2, width=R.randint(100, 125), color=color(),
            halign=R.choice(["left", "center", "right"]), valign="middle")
    for _ in range(4):
        add("text-outline", file, words(2), color=color(), outline={"color": [0, 0, 0, 255]}, outline_thickness=R.randint(1, 2))
    for _ in range(2):
        add("text-styled", file, words(2), dict(bold=True, italic=True, underline=True), color=color(), anti_alias=R.random() < 0.5)
        add("text-lines", file, f"{words(2)}\n\n{words(1)}", color=color(), outline={"color": [200, 0, 0, 160]}, outline_thickness=2)
        add("text-translucent", file, words(2), color={"color": color()["color"][:3] + [R.randint(60, 220)]})
    for thickness in (5, 18):
        add("text-thick", file, words(1), color=color(), outline={"color": [0, 0, 0, 255]}, outline_thickness=thickness)
    for _ in range(2):
        add("text-cut", file, words(7), x=WIDTH // 2, y=HEIGHT // 2, width=R.randint(100, 125), height=R.randint(8, 30),
            color=color(), halign="center", valign=R.choice(["top", "middle", "bottom"]))

with open(opt.out, "w") as f:
    f.writelines(json.dumps(case, separators=(",", ":")) + "\n" for case in cases)
print(len(cases), "cases")
