// The thread that decodes sound for `implementations/sdl`. It is not for importing.
import { parentPort } from "node:worker_threads";
import { decodeAudio } from "../implementations/decode-audio.js";
import type { Decoding } from "../sge/core/devices.js";

parentPort?.on("message", (job: Decoding) => void decodeAudio(job, (warning) => parentPort?.postMessage(warning)));
