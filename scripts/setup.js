// Installs and builds, each only if it is missing or out of date. It needs nothing but Node and npm.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const changedAt = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
const run = (command) => execSync(command, { stdio: "inherit" });

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  run("npm install --include=dev --no-audit --no-fund");
}
const sources = ["sge", "kernels", "implementations", "entries", "cli", "testing", "port", "scripts"].flatMap(filesIn);
const builtAt = changedAt("dist/types/entries/node.d.ts");
if (sources.some((file) => changedAt(file) > builtAt)) run("npm run --silent build");
