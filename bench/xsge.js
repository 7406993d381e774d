// `node bench/xsge.js [--seconds S] [--rounds N]`: times xSGE beside the Python one, whose folders must be on PYTHONPATH.
// Times are the processor's, so that other work on the machine matters less.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { deflateSync } from "node:zlib";
import { here, printHead, printRow, PYTHON, resultOf, show } from "./processes.js";

const text = (fallback) => ({ type: "string", default: fallback });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: text("2"), rounds: text("3") },
});
const seconds = Number(values.seconds);
const TILE = 32;

/** Corridors of 100 walls: a floor with a hill in every ten tiles, and a wall at each end. Each is `[class, x, y]`. */
function wallsOf(count) {
  return Array.from({ length: count }, (_, i) => {
    const [place, floor] = [i % 100, 4 * TILE * (1 + Math.floor(i / 100))];
    if (place < 80) return ["Solid", place * TILE, floor];
    if (place >= 98) return ["Solid", (place - 98) * 79 * TILE, floor - TILE];
    const hill = (place - 80) >> 1;
    return [place % 2 ? "SlopeTopRight" : "SlopeTopLeft", (4 + 8 * hill + (place % 2)) * TILE, floor - TILE];
  });
}

/** 200 runners, shared out among the corridors. Each is `[x, y, xvelocity]`. */
function runnersOf(corridors) {
  return Array.from({ length: 200 }, (_, i) => [
    (2 + 8 * (Math.floor(i / 20) % 9)) * TILE,
    4 * TILE * (1 + (i % corridors)) - 20,
    (i % 2 ? -1 : 1) * (1 + (i % 7) / 2),
  ]);
}

/** Writes the inputs that both languages read. */
function prepare(folder) {
  const write = (name, value) => fs.writeFileSync(path.join(folder, `${name}.json`), JSON.stringify(value));
  for (const count of [2000, 20000])
    write(`walls-${count}`, { walls: wallsOf(count), runners: runnersOf(count / 100) });
  fs.copyFileSync(here("images/sheet.png"), path.join(folder, "sheet.png"));
  const layer = (name, cell) => {
    const cells = Uint32Array.from({ length: 130 * 50 }, (_, i) => cell(i));
    const data = deflateSync(Buffer.from(cells.buffer)).toString("base64");
    return { type: "tilelayer", name, width: 130, height: 50, encoding: "base64", compression: "zlib", data };
  };
  write("map", {
    width: 130,
    height: 50,
    tilewidth: TILE,
    tileheight: TILE,
    tilesets: [{ firstgid: 1, name: "sheet", image: "sheet.png", tilewidth: TILE, tileheight: TILE }],
    layers: [layer("back", (i) => 1 + ((i * 7) % 24)), layer("front", (i) => 25 + (i % 8) + (i % 5 ? 0 : 2 ** 31))],
  });
}

/** The milliseconds that some work takes, after half as long again to warm up. */
function timeOf(work) {
  const now = () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  };
  return [seconds / 2, seconds].map((limit) => {
    const start = now();
    let count = 0;
    do work(count++);
    while (now() - start < 1000 * limit);
    return (now() - start) / count;
  })[1];
}

async function timePhysics(sge, { walls, runners }) {
  const physics = await import("sge/xsge/physics");
  class Runner extends physics.Collider {
    event_physics_collision_left(other) {
      if (other instanceof physics.Solid) this.xvelocity *= -1;
    }
    event_physics_collision_right(other) {
      if (other instanceof physics.Solid) this.xvelocity *= -1;
    }
    event_physics_collision_bottom() {
      this.yvelocity = 0;
    }
  }
  physics.SlopeTopLeft.xsticky_top = physics.SlopeTopRight.xsticky_top = true;
  const still = { bbox_width: TILE, bbox_height: TILE, active: false, checks_collisions: false };
  const moving = { bbox_width: 16, bbox_height: 16, yacceleration: 0.25, checks_collisions: false };
  const bodies = runners.map(([x, y, xvelocity]) => new Runner(x, y, { ...moving, xvelocity }));
  const objects = [...walls.map(([kind, x, y]) => new physics[kind](x, y, still)), ...bodies];
  sge.game.start_room = new sge.dsp.Room(objects, { width: 80 * TILE, height: walls.at(-1)[2] + 2 * TILE });
  const result = {};
  sge.game.event_step = () => {
    const frame = () => bodies.forEach((body) => body.event_update_position(1));
    for (let i = 0; i < 20; i++) frame();
    result.check = bodies.reduce((sum, { x, y }) => sum + x + y, 0);
    result.milliseconds = timeOf(frame);
    sge.game.end();
  };
  await sge.game.start();
  return result;
}

async function timeMap(sge, file, name) {
  const tiled = await import("sge/xsge/tiled");
  const types = name === "map-objects" ? { front: sge.dsp.Object } : null;
  return { check: tiled.load(file, { types }).objects.length, milliseconds: timeOf(() => tiled.load(file, { types })) };
}

async function measure(name, folder) {
  const sge = await import("sge");
  new sge.dsp.Game();
  if (name.startsWith("map")) return timeMap(sge, path.join(folder, "map.json"), name);
  return timePhysics(sge, JSON.parse(fs.readFileSync(path.join(folder, `${name}.json`), "utf8")));
}

function compare(folder) {
  const runs = [
    ...["walls-2000", "walls-20000", "map", "map-objects"].map((name) => [name, "sge"]),
    ...["walls-2000", "map", "map-objects"].map((name) => [name, "python"]),
  ];
  const best = {};
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const [name, library] of runs) {
      const result =
        library === "sge"
          ? resultOf([process.execPath, "xsge.js", name, folder, "--seconds", values.seconds])
          : resultOf([PYTHON, "-B", "xsge.py", name, folder, values.seconds], { peer: true });
      const kept = (best[name] ??= {})[library];
      if (!(kept?.milliseconds <= result.milliseconds)) best[name][library] = result;
    }
  }
  console.log(`${os.cpus()[0].model}, Node ${process.versions.node}\n`);
  printHead("Milliseconds", "sge", "Python", "× Python");
  for (const [name, { sge: own, python = {} }] of Object.entries(best)) {
    if (Math.abs(own.check - python.check) > 1e-6) throw new Error(`${name}: the two did not do the same work.`);
    printRow(name, ...[own.milliseconds, python.milliseconds, python.milliseconds / own.milliseconds].map(show));
  }
  const growth = best["walls-20000"].sge.milliseconds / best["walls-2000"].sge.milliseconds;
  console.log(`\nAmong ten times the walls, a collider costs ${show(growth)} times as much.`);
}

if (positionals.length > 0) console.log(JSON.stringify(await measure(...positionals)));
else {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sge-bench-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true }));
  prepare(folder);
  compare(folder);
}
