// `sge port`
import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { withFile } from "../../sge/core/errors.js";
import { Failure } from "../failure.js";
import { PACKAGE_FOLDER } from "../package.js";
import { gameData, type DataFile } from "../port/data.js";
import { describeProblem, portGame, type Port } from "../port/source.js";
import { writeProject, type ProjectFile } from "../port/write.js";

interface PortOptions {
  readonly output: string;
  readonly force?: boolean;
  readonly data: boolean;
}

/** The name of the game's file, as npm allows it for a package. */
function packageName(game: string): string {
  const words = path
    .parse(game)
    .name.toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join("-") ?? "game";
}

async function settingsFiles(game: string): Promise<ProjectFile[]> {
  const { COMPILER_OPTIONS, PRINT_WIDTH } = await import("../../port/index.js");
  const settings = {
    "package.json": {
      name: packageName(game),
      private: true,
      type: "module",
      scripts: { start: "sge run main.ts", build: "sge build main.ts -o site", check: "tsc" },
      // A range of versions would fetch whatever a registry has under this name.
      dependencies: { sge: `file:${PACKAGE_FOLDER.replaceAll(path.sep, "/")}` },
      devDependencies: { typescript: "^6.0.0" },
      prettier: { printWidth: PRINT_WIDTH },
    },
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
  };
  return Object.entries(settings).map(([name, value]) => ({
    name,
    isCode: false,
    read: () => Buffer.from(`${JSON.stringify(value, null, 2)}\n`),
  }));
}

function count(amount: number, thing: string): string {
  return `${amount.toLocaleString("en")} ${thing}${amount === 1 ? "" : "s"}`;
}

function describePort({ files }: Port, data: readonly DataFile[], output: string): string[] {
  const ported = files.filter(({ source }) => source !== null);
  const lines = ported.reduce((sum, { code }) => sum + code.trimEnd().split("\n").length, 0);
  const megabytes = data.reduce((sum, { size }) => sum + size, 0) / 2 ** 20;
  return [
    `Ported ${count(ported.length, "Python file")} to ${count(lines, "line")} of TypeScript in ${output}:`,
    ...ported.map((file) => `  ${file.source} → ${file.path}`),
    ...(data.length > 0 ? [`Copied ${count(data.length, "file")} of data (${megabytes.toFixed(1)} MB).`] : []),
  ];
}

async function port(game: string, { output, force = false, data: copiesData }: PortOptions): Promise<void> {
  if (!fs.existsSync(game) || !fs.statSync(game).isFile()) throw new Failure(`there is no file "${game}".`);
  if (fs.existsSync(output) && !fs.statSync(output).isDirectory()) throw new Failure(`"${output}" is not a folder.`);
  const folder = path.dirname(game);
  const found = copiesData ? gameData(folder, output) : [];
  const ported = await portGame(game, { format: true });
  const code = ported.files.map((file) => ({ name: file.path, isCode: true, read: () => Buffer.from(file.code) }));
  const made = [...code, ...(await settingsFiles(game))];

  const taken = new Set(made.map(({ name }) => name));
  const displaced = found.filter(({ name }) => taken.has(name));
  const isInPlace = fs.existsSync(output) && fs.realpathSync(output) === fs.realpathSync(folder);
  const data = isInPlace ? [] : found.filter(({ name }) => !taken.has(name) && !ported.sources.has(name));
  const copies = data.map(({ name }) => {
    const file = path.join(folder, name);
    return { name, isCode: false, read: () => withFile("read", file, () => fs.readFileSync(file)) };
  });
  const kept = writeProject([...made, ...copies], output, force);

  const { problems } = ported;
  const report = [
    ...describePort(ported, data, output),
    ...(isInPlace ? [] : displaced).map(({ name }) => `Did not copy ${name}, as the port has a file of that name.`),
    ...kept.map((name) => `Kept ${name} as it was edited; --force replaces it.`),
    problems.length === 0 ? "Nothing needs a person." : `A person has to look at ${count(problems.length, "place")}:`,
    ...problems.map((problem) => `  ${describeProblem(problem, folder)}`),
    `To play it: sge run ${path.join(output, "main.ts")}`,
  ];
  console.log(report.join("\n"));
}

/** Adds the command. */
export function addPortCommand(program: Command): void {
  program
    .command("port")
    .description("turn a Python game into a TypeScript project, with its data")
    .argument("<game>", "the game's main Python file")
    .requiredOption("-o, --output <folder>", "the project's folder")
    .option("--force", "also replace files that were edited, or that no port wrote")
    .option("--no-data", "do not copy the other files in the game's folder")
    .action(port);
}
