// `npm run example NAME`: runs a sprite script, which writes to out/, or plays a game.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import glob from "fast-glob";

const [name, ...args] = process.argv.slice(2);
const examples = [...glob.sync("examples/{games,sprites,xsge}/*.ts").sort(), "examples/python/fireflies/fireflies.py"];
const nameOf = (file) => path.parse(file).name;
const kindOf = (file) => file.split("/")[1];
const chosen = examples.find((file) => nameOf(file) === name);

if (chosen === undefined) {
  console.error("usage: npm run example NAME");
  for (const kind of new Set(examples.map(kindOf))) {
    const names = examples.filter((file) => kindOf(file) === kind).map(nameOf);
    console.error(`  ${kind}: ${names.join(", ")}`);
  }
  process.exitCode = 2;
} else {
  fs.mkdirSync("out", { recursive: true });
  process.argv = [process.argv[0], "sge", "run", chosen, ...args];
  await import(pathToFileURL("dist/cli.js").href);
}
