// Writes docs/reference/ from the declarations. With --check it writes nothing, and fails if a page is stale. Either
// way it fails if a public name, a member or a type that a signature names has no comment.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { readDeclarations } from "./reference/declarations.js";
import { renderPages } from "./reference/pages.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = path.join(root, "docs/reference");

const { pages, problems } = renderPages(await readDeclarations(root));
const isChecking = process.argv.includes("--check");
if (!isChecking) fs.mkdirSync(folder, { recursive: true });
for (const [name, text] of pages) {
  const file = path.join(folder, name);
  if (!isChecking) fs.writeFileSync(file, text);
  else if (!fs.existsSync(file) || fs.readFileSync(file, "utf8").replaceAll("\r\n", "\n") !== text) {
    problems.push(`docs/reference/${name} is stale: run node scripts/reference.js`);
  }
}
for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
  if (!pages.has(name)) problems.push(`docs/reference/${name} is no page of the reference: remove it`);
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
