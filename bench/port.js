// `node bench/port.js [GAME.py]`: times the whole of `sge port`, on made-up games of three sizes or on a real one.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { here, outputOf, printHead, printRow, show } from "./processes.js";

const SIZES = [900, 9000, 90000];
const ROUNDS = 3;

/** A kind of enemy, which extends and calls earlier ones, so that types have to travel through the whole program. */
const enemy = (n) => `

class Enemy${n}(${n % 8 === 0 ? "sge.dsp.Object" : `Enemy${n - 1}`}):

    """The enemy of level ${n}."""

    reach = ${8 + (n % 5)}

    def __init__(self, x, y, drops=None, **kwargs):
        super().__init__(x, y, **kwargs)
        self.drops = drops or []
        self.health = ${3 + (n % 7)}
        self.visited = {}

    def event_step(self, time_passed, delta_mult):
        # Turn round at the edge.
        if self.x < 0 or self.x > sge.game.width:
            self.xvelocity *= -1
        cell = (int(self.x // 16), int(self.y // 16))
        self.visited[cell] = self.visited.get(cell, 0) + 1
        for other in self.collision(Enemy${n >> 1}):
            if gap${n}(self, other) < self.reach:
                other.hurt(1)

    def hurt(self, amount):
        self.health -= amount
        if self.health <= 0:
            names = [d.upper() for d in self.drops if d]
            log.append(f"{', '.join(names)} at {self.x:.1f}")
            self.destroy()


def gap${n}(one, other):
    across = abs(one.x - other.x) % 640
    down = ${n === 0 ? "0" : `gap${n >> 1}(other, one)`}
    return math.hypot(across, down)
`;

function madeUpGame(lines) {
  const count = Math.round(lines / (enemy(0).split("\n").length - 1));
  const enemies = Array.from({ length: count }, (_, n) => enemy(n)).join("");
  const start = `sge.dsp.Game()\nsge.game.start_room = sge.dsp.Room([Enemy${count - 1}(0, 0)])\nsge.game.start()\n`;
  return `import math\n\nimport sge\n\nlog = []\n${enemies}\n\n${start}`;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sge-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** The best of some rounds, in seconds. */
function timePort(game) {
  const output = path.join(scratch, "ported");
  const times = Array.from({ length: ROUNDS }, () => {
    fs.rmSync(output, { recursive: true, force: true });
    const start = performance.now();
    outputOf([process.execPath, here("../dist/cli.js"), "port", game, "-o", output]);
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

if (process.argv.length > 2) console.log(`${show(timePort(path.resolve(process.argv[2])))} seconds`);
else {
  printHead("Lines", "Seconds", "× a tenth");
  const game = path.join(scratch, "game", "game.py");
  fs.mkdirSync(path.dirname(game));
  let before;
  for (const lines of SIZES) {
    fs.writeFileSync(game, madeUpGame(lines));
    const seconds = timePort(game);
    printRow(show(lines), show(seconds), show(seconds / before));
    before = seconds;
  }
}
