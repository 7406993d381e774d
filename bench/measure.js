// Runs one workload of one library, and prints its rate and this process's peak memory as JSON.
import { createRequire } from "node:module";
import { peakMegabytes } from "./processes.js";
import { onCanvas, onEngine } from "./workloads.js";

const [library, name, json] = process.argv.slice(2);
const setting = JSON.parse(json);
const workloads =
  library === "sge"
    ? onEngine(await import("sge"), setting)
    : await onCanvas(createRequire(import.meta.url)(library), setting);
console.log(JSON.stringify({ rate: await workloads[name]?.(), megabytes: peakMegabytes() }));
process.exit();
