// `sge serve` and `sge build`
import path from "node:path";
import type { Command } from "commander";
import { Failure } from "../failure.js";
import { whole } from "../options.js";
import { findGame } from "../play.js";
import { isInside } from "../site/paths.js";
import { describeAssets } from "../site/report.js";
import { DEFAULT_PORT, serveSite } from "../site/server.js";
import { makeSite, type SiteOptions } from "../site/site.js";
import { writeSite } from "../site/write.js";

interface ServeOptions extends Partial<SiteOptions> {
  readonly port?: number;
  readonly seed?: number;
}

interface BuildOptions extends Partial<SiteOptions> {
  readonly output: string;
  readonly list?: boolean;
}

/** Serves a game on loopback until the process is ended. */
export async function serve(
  game: string,
  { root = path.dirname(game), port, seed, ...rest }: ServeOptions,
): Promise<void> {
  const address = await serveSite(findGame(game), { ...rest, root }, port);
  console.log(`Play at ${address}${seed === undefined ? "" : `?seed=${seed}`} (Ctrl-C stops serving)`);
}

async function build(
  game: string,
  { root = path.dirname(game), output, list = false, ...rest }: BuildOptions,
): Promise<void> {
  const program = findGame(game);
  if (isInside(path.resolve(output), path.resolve(root))) {
    throw new Failure(`"${output}" holds the game itself; build into another folder.`);
  }
  const site = await makeSite(program, { ...rest, root });
  const { keptPage } = writeSite(site, output);
  for (const line of describeAssets(site.assets, list)) console.log(line);
  if (keptPage) console.log(`Kept ${path.join(output, "index.html")}, which is not the page that a build wrote.`);
  console.log(`${output}: a static site of ${site.files.size} files; open its index.html through any web server.`);
}

/** Adds a command with the arguments and options that choose a site's files. */
function addSiteCommand(program: Command, name: string, description: string): Command {
  const repeated = (pattern: string, earlier: string[] = []): string[] => [...earlier, pattern];
  return program
    .command(name)
    .description(description)
    .argument("<game>", "the game's program, in TypeScript, JavaScript or Python")
    .argument("[arguments...]", "arguments for the game, after --")
    .option("--root <folder>", "the folder whose files the game can load (default: the game's own)")
    .option("--include <pattern>", "also publish these files, by a pattern as in .gitignore (repeatable)", repeated)
    .option("--exclude <pattern>", "leave these files out (repeatable)", repeated);
}

/** Adds both commands. */
export function addSiteCommands(program: Command): void {
  addSiteCommand(program, "serve", "play a game in a browser, served on loopback, and reload it when it changes")
    .option("-p, --port <n>", `the port (default: ${DEFAULT_PORT}, or any that is free)`, whole(0, 65535))
    .option("--seed <n>", "seed Math.random and Python's random", whole(0))
    .action((game: string, args: string[], options: ServeOptions) => serve(game, { ...options, args }));
  addSiteCommand(program, "build", "write a game as a static site")
    .requiredOption("-o, --output <folder>", "a new or empty folder, or an earlier build")
    .option("--list", "list every file, not only the largest")
    .action((game: string, args: string[], options: BuildOptions) => build(game, { ...options, args }));
}
