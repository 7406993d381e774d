// `npm run example NAME`: runs a sprite script, which writes to out/, or plays a game.
import fs from "node:fs";
import { register } from "node:module";
import { pathToFileURL } from "node:url";

const [name, ...args] = process.argv.slice(2);
const namesIn = (folder) => fs.readdirSync(`examples/${folder}`).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

if (namesIn("sprites").includes(name)) {
  fs.mkdirSync("out", { recursive: true });
  register(pathToFileURL("dist/loader.js"));
  await import(pathToFileURL(`examples/sprites/${name}.ts`).href);
} else if (namesIn("games").includes(name)) {
  process.argv = [process.argv[0], "sge", "run", `examples/games/${name}.ts`, ...args];
  await import(pathToFileURL("dist/cli.js").href);
} else {
  console.error(
    `usage: npm run example NAME\n  sprites: ${namesIn("sprites").join(", ")}\n  games: ${namesIn("games").join(", ")}`,
  );
  process.exitCode = 2;
}
