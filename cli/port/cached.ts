// Keeps the ports by which a Python game is run, so that only the first start after a change waits for the porter.
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cacheFolder } from "../cache.js";
import { VERSION } from "../package.js";
import { sourceMapComment } from "./source-map.js";
import { describeProblem, portGame, readSource, type Port } from "./source.js";

/** A port in the cache. */
export interface CachedPort {
  /** Its `main.ts`. The modules beside it have source maps that lead to the Python. */
  readonly entry: string;
  /** The same module as JavaScript, which needs no loader. */
  readonly compiled: string;
  /** The Python game's own folder, where the data stays. */
  readonly data: string;
  /** The Python files that it was made from. */
  readonly sources: readonly string[];
}

/** How many ports, and lists of a game's files, are kept. */
const MAX_ENTRIES = 64;
/** The folder of a port's JavaScript. No Python package can have this name. */
const COMPILED = "compiled-js";
/** The names that are given here. Nothing else in the cache's folder is touched. */
const ENTRY = /^[0-9a-f]{32}(\.json|-\w{6})?$/;

function hashOf(value: unknown): string {
  const hash = createHash("sha256").update(Buffer.isBuffer(value) ? value : JSON.stringify(value));
  return hash.digest("hex").slice(0, 32);
}

/** What tells this game, and this build of the porter, from any other. */
function keyOf(game: string): string {
  const build = fileURLToPath(import.meta.url);
  return hashOf([game, VERSION, build, fs.statSync(build).mtimeMs]);
}

/** A port is named by all that it was made from. That includes the files that were not there, which may be by now. */
function nameOf(key: string, sources: Port["sources"]): string {
  return hashOf([key, ...Array.from(sources, ([name, bytes]) => [name, bytes && hashOf(bytes)])]);
}

function describe(folder: string, data: string, sources: Port["sources"]): CachedPort {
  const present = [...sources].filter(([, bytes]) => bytes !== null);
  return {
    entry: path.join(folder, "main.ts"),
    compiled: path.join(folder, COMPILED, "main.js"),
    data,
    sources: present.map(([name]) => path.join(data, name)),
  };
}

function isWhole(folder: string): boolean {
  return ["main.ts", `${COMPILED}/main.js`].every((name) => fs.existsSync(path.join(folder, name)));
}

function lookUp(cache: string, key: string, data: string): CachedPort | null {
  try {
    const list = path.join(cache, `${key}.json`);
    const names = JSON.parse(fs.readFileSync(list, "utf8")) as string[];
    const sources = new Map(names.map((name) => [name, readSource(path.join(data, name))]));
    const port = describe(fs.realpathSync(path.join(cache, nameOf(key, sources))), data, sources);
    // The time of its last use decides how long an entry stays.
    for (const used of [list, path.dirname(port.entry)]) fs.utimesSync(used, new Date(), new Date());
    return isWhole(path.dirname(port.entry)) ? port : null;
  } catch {
    return null;
  }
}

async function writeModules(folder: string, { files }: Port, data: string): Promise<void> {
  const { COMPILER_OPTIONS } = await import("../../port/index.js");
  // Without these, any that lie above the cache would count.
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ type: "module" }));
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
  for (const { path: name, source, code, lines } of files) {
    const file = path.join(folder, name);
    const map = source && lines ? sourceMapComment(pathToFileURL(path.join(data, source)).href, lines) : "";
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, code + map);
  }
  const { precompile } = await import("./precompile.js");
  const modules = files.map((file) => file.path).filter((name) => name.endsWith(".ts"));
  await precompile(folder, modules, path.join(folder, COMPILED));
}

function prune(cache: string): void {
  const entries = fs
    .readdirSync(cache)
    .filter((name) => ENTRY.test(name))
    .map((name) => path.join(cache, name))
    .map((file) => ({ file, used: fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.used - a.used);
  for (const { file } of entries.slice(MAX_ENTRIES)) fs.rmSync(file, { recursive: true, force: true });
}

/** Adds a port, and gives its folder. That gets its name only when it is whole, as others may be using the cache. */
async function store(cache: string, key: string, port: Port, data: string): Promise<string> {
  const folder = path.join(cache, nameOf(key, port.sources));
  fs.mkdirSync(cache, { recursive: true, mode: 0o700 });
  prune(cache);
  if (!isWhole(folder)) {
    const draft = fs.mkdtempSync(`${folder}-`);
    await writeModules(draft, port, data);
    if (!isWhole(folder)) fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(draft, folder);
  }
  fs.writeFileSync(path.join(cache, `${key}.json`), JSON.stringify([...port.sources.keys()]));
  return folder;
}

/** A cache that cannot be written only costs time: the port then lasts as long as the process. */
async function storeForNow(port: Port, data: string): Promise<string> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sge-port-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  await writeModules(folder, port, data);
  return folder;
}

/** The port of a Python game as its files are now. When it has to be made, what needs a person is printed. */
export async function cachedPort(game: string): Promise<CachedPort> {
  // Python looks for a game's modules beside the file that a link leads to.
  const real = fs.realpathSync(game);
  const [cache, key, data] = [cacheFolder("ports"), keyOf(real), path.dirname(real)];
  const kept = lookUp(cache, key, data);
  if (kept) return kept;

  const port = await portGame(real, { format: false });
  for (const problem of port.problems) console.warn(`sge: ${describeProblem(problem, data)}`);
  const folder = await store(cache, key, port, data).catch(() => storeForNow(port, data));
  return describe(fs.realpathSync(folder), data, port.sources);
}
