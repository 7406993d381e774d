// Runs the shared conformance runners, where they lie beside the project, and adds their counts to vitest's.
import { spawnSync } from "node:child_process";
import fs from "node:fs";

const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
let { numPassedTests: passed, numFailedTests: failed } = readJson(process.argv[2]);
// These recordings hold a clipping fault of pygame's; `npm test` checks them against its unclipped pixels.
const departures = Object.keys(readJson("test/conformance/sprite/unclipped.json"));

for (const name of ["sprite", "images", "api", "engine"]) {
  const runner = `../shared/conformance/${name}/run.mjs`;
  if (!fs.existsSync(runner)) continue;
  const flags = name === "sprite" ? ["--verbose"] : [];
  const { stdout, stderr } = spawnSync(process.execPath, [runner, ...flags], { encoding: "utf8" });
  const [, good = 0, bad = 1] = /^(\d+) passed, (\d+) failed$/m.exec(stdout) ?? [];
  const known = departures.filter((id) => stdout.includes(`FAIL ${id} `)).length;
  if (bad > known) console.log(stdout, stderr);
  console.log(`${name}: ${good} match, ${known} depart as docs/departures.md says, ${bad - known} differ`);
  passed += Number(good);
  failed += bad - known;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
