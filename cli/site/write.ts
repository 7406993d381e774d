// Writes a site into a folder. It replaces and removes only files that are still as an earlier build wrote them.
import fs from "node:fs";
import path from "node:path";
import { files } from "../../implementations/node/files.js";
import { MANIFEST, type Manifest } from "../../implementations/web/manifest.js";
import { withFile } from "../../sge/core/errors.js";
import { Failure } from "../failure.js";
import { hashAt, hashOf, type Hashes } from "../file-hashes.js";
import { isInside } from "./paths.js";
import type { Site } from "./site.js";

/** The file in which a build records what it wrote. */
const RECORD = "sge-build.json";
const PAGE = "index.html";

/** A site of the first release has no record. These files were in each; its page is known by its hash without the title. */
const UNRECORDED = {
  files: ["game.js", "page.js", "decoder.js", "isolate.js", "speaker.js", "NOTICES.md", MANIFEST],
  page: "jTS5oqVZkGIjJA7r-_wwGo",
};

function readJson<Contents>(file: string): Contents {
  return withFile("read", file, () => JSON.parse(fs.readFileSync(file, "utf8")) as Contents);
}

function unrecordedHashes(folder: string): Hashes {
  const listed = readJson<Partial<Manifest>>(path.join(folder, MANIFEST)).files ?? [];
  const names = [...UNRECORDED.files, ...listed.map((name) => `files/${name}`)];
  const page = fs.existsSync(path.join(folder, PAGE)) ? fs.readFileSync(path.join(folder, PAGE), "utf8") : "";
  if (hashOf(page.replace(/<title>.*<\/title>/, "")) === UNRECORDED.page) names.push(PAGE);
  return new Map(names.map((name) => [name, [hashAt(path.join(folder, name)) || "none"]]));
}

/** What earlier builds wrote into a folder. */
function earlierHashes(folder: string): Hashes {
  const present = withFile("list", folder, () => (fs.existsSync(folder) ? fs.readdirSync(folder) : []));
  if (present.includes(RECORD)) {
    return new Map(Object.entries(readJson<{ files: Record<string, string[]> }>(path.join(folder, RECORD)).files));
  }
  if (present.includes(MANIFEST)) return unrecordedHashes(folder);
  if (present.every((name) => name.startsWith("."))) return new Map();
  throw new Failure(`"${folder}" has files in it and is not a built site; choose an empty or new folder.`);
}

function write(folder: string, name: string, contents: Uint8Array): void {
  const file = path.join(folder, name);
  withFile("write", file, () => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    files.write(file, contents);
  });
}

function writeRecord(folder: string, hashes: Hashes): void {
  write(folder, RECORD, Buffer.from(JSON.stringify({ version: 1, files: Object.fromEntries(hashes) })));
}

/** Removes a file, and the folders that this leaves empty. */
function remove(folder: string, name: string): void {
  const file = path.resolve(folder, name);
  if (!isInside(fs.realpathSync(folder), fs.realpathSync(file))) return;
  withFile("remove", file, () => {
    fs.rmSync(file);
    for (let above = path.dirname(file); fs.readdirSync(above).length === 0; above = path.dirname(above))
      fs.rmdirSync(above);
  });
}

/** Writes a site. A page of the user's own is kept, which the result tells; any other file in the way is an error. */
export function writeSite(site: Site, folder: string): { keptPage: boolean } {
  const earlier = earlierHashes(folder);
  const wanted: Hashes = new Map(Array.from(site.files, ([name, read]) => [name, [hashOf(read())]]));
  const names = new Set([...earlier.keys(), ...wanted.keys()]);
  const present = new Map(Array.from(names, (name) => [name, hashAt(path.join(folder, name))]));
  const isIn = (hashes: Hashes, name: string): boolean => hashes.get(name)?.includes(present.get(name)!) ?? false;

  const foreign = [...wanted.keys()].filter(
    (name) => present.get(name) !== null && !isIn(earlier, name) && !isIn(wanted, name),
  );
  const inTheWay = foreign.filter((name) => name !== PAGE);
  if (inTheWay.length > 0) {
    const list = inTheWay.map((name) => `\n  ${path.join(folder, name)}`).join("");
    throw new Failure(`nothing was written, as these files are not as a build left them. Move or remove them:${list}`);
  }
  const keptPage = foreign.includes(PAGE);
  if (keptPage) wanted.delete(PAGE);

  const stale = [...earlier.keys()].filter((name) => !wanted.has(name) && isIn(earlier, name));
  writeRecord(
    folder,
    new Map(Array.from(names, (name) => [name, [...(earlier.get(name) ?? []), ...(wanted.get(name) ?? [])]])),
  );
  for (const name of stale) remove(folder, name);
  for (const name of wanted.keys()) if (!isIn(wanted, name)) write(folder, name, site.files.get(name)!());
  writeRecord(folder, wanted);
  return { keptPage };
}
