// Keeps compiled modules on disk, since starting the compiler takes longer than starting a small game.
import { builtin } from "../../implementations/node/builtin.js";
import { cacheFolder } from "../cache.js";

const fs = builtin("fs");
const path = builtin("path");

const MAX_BYTES = 64 * 2 ** 20;
/** What a file takes on disk at least, which also bounds their number. */
const BLOCK_BYTES = 2 ** 14;
/** The names that are given here. No other file in the folder is touched. */
const ENTRY = /^[0-9a-f]{64}(\.\d+)?$/;

let pruned = false;

/** What `make` gives, which must depend on `inputs` alone. A cache that cannot be read or written only costs time. */
export function cached(inputs: unknown, make: () => string): string {
  const key = builtin("crypto").createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  const file = path.join(cacheFolder("modules"), key);
  // An entry ends with its key, so one that was cut short is made again.
  const kept = orNothing(() => fs.readFileSync(file, "utf8"));
  if (kept?.endsWith(key)) return kept.slice(0, -key.length);
  const text = make();
  orNothing(() => {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    if (!pruned) prune(path.dirname(file));
    pruned = true;
    fs.writeFileSync(`${file}.${process.pid}`, text + key);
    fs.renameSync(`${file}.${process.pid}`, file);
  });
  return text;
}

/** Removes the oldest entries that are past the limit. */
function prune(folder: string): void {
  const entries = fs
    .readdirSync(folder)
    .filter((name) => ENTRY.test(name))
    .map((name) => ({ name, stats: fs.statSync(path.join(folder, name)) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let bytes = 0;
  for (const { name, stats } of entries) {
    bytes += Math.max(stats.size, BLOCK_BYTES);
    if (bytes > MAX_BYTES) fs.rmSync(path.join(folder, name), { force: true });
  }
}

function orNothing<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
