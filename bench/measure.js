// Runs one workload of one library, and prints its rate and this process's peak memory as JSON.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { peakMegabytes } from "./processes.js";
import { onCanvas, onEngine } from "./workloads.js";

const [library, name, json] = process.argv.slice(2);
const setting = JSON.parse(json);

/** The milliseconds that all of this process's threads have had on the processor. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** This build of sge, or the one in a folder. */
function importEngine(build) {
  return import(build ? pathToFileURL(createRequire(path.join(build, "package.json")).resolve("sge")).href : "sge");
}

if (setting.cpuTime) setting.now = cpuTime;
const workloads =
  library === "sge"
    ? onEngine(await importEngine(setting.build), setting)
    : await onCanvas(createRequire(import.meta.url)(library), setting);
console.log(JSON.stringify({ rate: await workloads[name]?.(), megabytes: peakMegabytes() }));
process.exit();
