// Unchanged Python games in a browser.
import fs from "node:fs";
import { expect } from "vitest";
import { command, project, solid } from "../support.js";
import { inBrowsers, plainHost } from "./browsers.js";

const browserTest = inBrowsers();

const VISITS = {
  "visits.py": `import json, os, sys
import sge
from rules import check

DATA = os.path.join(os.path.dirname(__file__), "data")
SAVES = os.path.join(os.path.expanduser("~"), ".config", "visits")

class Game(sge.dsp.Game):
    def event_key_press(self, key, char):
        check(key)

os.makedirs(SAVES, exist_ok=True)
try:
    with open(os.path.join(SAVES, "count.json")) as file:
        count = json.load(file) + 1
except OSError:
    count = 1
with open(os.path.join(SAVES, "count.json"), "w") as file:
    json.dump(count, file)
with open(os.path.join(DATA, "level.dat")) as file:
    level = file.read()
with open(os.path.join(DATA, "bonus.py")) as file:
    bonus = eval(file.read())

Game(8, 8)
sge.game.window_text = f"{count} {level} {bonus} {sge.gfx.Sprite('ball', DATA).width} {sys.argv[1:]}"
sge.game.start_room = sge.dsp.Room()
sge.game.start()
`,
  "rules.py": 'def check(key):\n    # Only one key is allowed.\n\n    if key != "a":\n        raise ValueError(key)\n',
  "data/level.dat": "cave",
  "data/bonus.py": "count * 7 // 2",
  "data/ball.png": solid(3, 1, "red"),
};

async function succeed(...args) {
  const { status, stderr } = await command(args);
  expect(status, stderr).toBe(0);
}

browserTest("a Python game finds its data, keeps its saves, and fails at its own line", async (visit) => {
  const inside = project(VISITS);
  await succeed("build", inside("visits.py"), "-o", inside("site"), "--", "-q");
  const { address } = await plainHost(inside("site"));
  const { page, go, text, reaches, titled } = await visit(address);
  await titled("1 cave 3 3 ['-q']");
  await go(address);
  await titled("2 cave 7 3 ['-q']");
  await page.keyboard.press("b");
  await reaches("failed");
  expect(await text()).toMatch(/rules\.py:5\b[^]*visits\.py:10\b/);

  expect(fs.readdirSync(inside("site/files"), { recursive: true }).sort()).toEqual([
    "data",
    "data/ball.png",
    "data/bonus.py",
    "data/level.dat",
  ]);
  for (const name of ["game.js", "game.js.map"]) {
    expect(fs.readFileSync(inside("site", name), "utf8")).not.toContain(fs.realpathSync(inside()));
  }
});

browserTest(
  "so does its port",
  async (visit) => {
    const inside = project(VISITS);
    await succeed("port", inside("visits.py"), "-o", inside("port"));
    await succeed("build", inside("port/main.ts"), "-o", inside("site"));
    const { page, text, reaches, titled } = await visit((await plainHost(inside("site"))).address);
    await titled("1 cave 3 3 []");
    await page.keyboard.press("b");
    await reaches("failed");
    const line = Number(/rules\.ts:(\d+)/.exec(await text())[1]);
    expect(fs.readFileSync(inside("port/rules.ts"), "utf8").split("\n")[line - 1]).toContain("throw");
    expect(fs.existsSync(inside("site/files/sge-port.json"))).toBe(false);
  },
  { only: ["Chromium"] },
);
