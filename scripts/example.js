// `npm run example NAME`: runs a sprite script, which writes to out/, or plays a game.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import glob from "fast-glob";

const [name, ...args] = process.argv.slice(2);
const examples = glob.sync(["examples/*/*.ts", "examples/python/*.py"]).sort();
const nameOf = (file) => path.parse(file).name;
const chosen = examples.find((file) => nameOf(file) === name);

if (chosen === undefined) {
  console.error("usage: npm run example NAME");
  for (const folder of new Set(examples.map((file) => path.dirname(file)))) {
    const names = examples.filter((file) => path.dirname(file) === folder).map(nameOf);
    console.error(`  ${path.basename(folder)}: ${names.join(", ")}`);
  }
  process.exitCode = 2;
} else {
  fs.mkdirSync("out", { recursive: true });
  process.argv = [process.argv[0], "sge", "run", chosen, ...args];
  await import(pathToFileURL("dist/cli.js").href);
}
