// Tracker music, through libopenmpt; scripts/build-openmpt.js makes the module. It plays a hundred times faster than it
// is heard, so it runs on the game's own thread.
import { latin1 } from "../core/bytes.js";
import { host } from "../implementation.js";
import { damaged, type Filler, type SoundInfo } from "./format.js";

interface Openmpt {
  readonly HEAPU8: Uint8Array;
  readonly HEAP16: Int16Array;
  _malloc(size: number): number;
  _free(address: number): void;
  _openmpt_module_create_from_memory2(file: number, size: number, ...unused: number[]): number;
  _openmpt_module_destroy(module: number): void;
  _openmpt_module_get_duration_seconds(module: number): number;
  _openmpt_module_read_interleaved_stereo(module: number, rate: number, frames: number, out: number): number;
}

const RATE = 44100;
/** The sample frames that are made at a time. */
const STRETCH = 1024;
/** Music that is stopped halfway stays open, so the library is replaced once its memory has grown to this. */
const MAX_MEMORY = 128 * 2 ** 20;

/** The formats that have no mark, or are rare, go by their extension. */
const EXTENSIONS = /\.(mod|669|amf|ams|dbm|digi|dmf|dsm|far|mdl|med|mo3|mptm|mt2|mtm|okt|psm|ptm|stm|ult|umx)$/i;
const MOD_MARK = /^(M\.K\.|M!K!|FLT[48]|\dCHN|\d\dC[HN]|CD81|O[KC]TA)$/;

/** Whether a file is MOD, XM, S3M, IT or one of their kind. */
export function isTrackerMusic(bytes: Uint8Array, path: string): boolean {
  const marked = /^(Extended Module: |IMPM)/i.test(latin1(bytes, 0, 17)) || latin1(bytes, 44, 4) === "SCRM";
  return marked || MOD_MARK.test(latin1(bytes, 1080, 4)) || EXTENSIONS.test(path);
}

let shared: Openmpt | null = null;

function library(): Openmpt {
  if (shared !== null && shared.HEAPU8.length < MAX_MEMORY) return shared;
  const { default: start } = host.packages.load("#openmpt") as { default: (module: object) => unknown };
  // It fills the object in before it returns, although it returns a promise.
  const module = { print() {}, printErr() {} };
  start(module);
  return (shared = module as unknown as Openmpt);
}

function open(openmpt: Openmpt, bytes: Uint8Array): number {
  const file = openmpt._malloc(bytes.length);
  if (file === 0) throw new RangeError("it needs too much memory.");
  openmpt.HEAPU8.set(bytes, file);
  const module = openmpt._openmpt_module_create_from_memory2(file, bytes.length, 0, 0, 0, 0, 0, 0, 0);
  openmpt._free(file);
  if (module === 0) throw damaged("it is no tracker music that is known");
  return module;
}

/** Plays the music into `samples`, from its start and as far as it is asked to. */
function fillerOf(bytes: Uint8Array, samples: Int16Array): Filler {
  const openmpt = library();
  const module = open(openmpt, bytes);
  const out = openmpt._malloc(4 * STRETCH);
  const frames = samples.length / 2;
  let done = 0;
  return (_from, to) => {
    while (done < to) {
      const wanted = Math.min(STRETCH, frames - done);
      const made = openmpt._openmpt_module_read_interleaved_stereo(module, RATE, wanted, out);
      samples.set(openmpt.HEAP16.subarray(out / 2, out / 2 + 2 * made), 2 * done);
      done = made === 0 ? frames : done + made;
      if (done < frames) continue;
      openmpt._openmpt_module_destroy(module);
      openmpt._free(out);
    }
  };
}

/** Works out how long tracker music plays before it ends or repeats. */
export function inspectTrackerMusic(bytes: Uint8Array): SoundInfo {
  const openmpt = library();
  const module = open(openmpt, bytes);
  const frames = Math.round(RATE * openmpt._openmpt_module_get_duration_seconds(module));
  openmpt._openmpt_module_destroy(module);
  return { rate: RATE, channels: 2, frames, loop: null, source: (samples) => fillerOf(bytes, samples) };
}
