// Python's `time`. In a replay every clock here is the game's.
import type { Dynamic } from "../../core/dynamic.js";
import {
  addSleep,
  dayOfYear,
  fieldsOf,
  formatMoment,
  fromLocal,
  localMoment,
  momentOf,
  now,
  parseMoment,
} from "../calendar.js";
import { ValueError } from "../exceptions.js";
import { call } from "../values.js";
import { namedtuple } from "./collections.js";

const Fields = namedtuple("struct_time", "tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst");
const start = now();

/** Seconds since 1970. */
export const time = (): number => now() / 1000;
/** Seconds since this module was imported, to the millisecond. */
export const monotonic = (): number => (now() - start) / 1000;
/** As `monotonic`. */
export const perf_counter = monotonic;
/** As `monotonic`. */
export const process_time = monotonic;

function block(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Long enough for a real clock to move. */
const PROBE_MS = 2;

/** Waits. In a replay it only moves the clock on. */
export function sleep(seconds: number): void {
  if (!(seconds >= 0)) throw new ValueError("sleep length must be non-negative");
  const [before, wanted] = [now(), 1000 * seconds];
  block(Math.min(wanted, PROBE_MS));
  if (wanted < PROBE_MS) return;
  if (now() === before) addSleep(wanted);
  else block(wanted - PROBE_MS);
}

function fields(moment: Date): Dynamic {
  return call(Fields, ...fieldsOf(moment), (moment.getUTCDay() + 6) % 7, dayOfYear(moment), 0);
}

/** The local date and time, by default now, as a tuple with names from `tm_year` to `tm_isdst`. */
export const localtime = (seconds?: number | null): Dynamic => fields(localMoment(1000 * (seconds ?? time())));
/** As `localtime`, in UTC. */
export const gmtime = (seconds?: number | null): Dynamic => fields(new Date(1000 * (seconds ?? time())));
/** The reverse of `localtime`. */
export const mktime = (local: readonly number[]): number => fromLocal(momentOf(local)) / 1000;
/** A time, by default now, by a format such as `"%H:%M"`. */
export const strftime = (format: string, when: readonly number[] = localtime()): string =>
  formatMoment(format, momentOf(when));
/** The time that text spells in a format. */
export const strptime = (text: string, format = "%c"): Dynamic => fields(momentOf(parseMoment(text, format)));
/** A time in the form `Tue Nov 14 22:13:20 2023`. */
export const asctime = (when?: readonly number[]): string => strftime("%c", when);
/** As `asctime`, from seconds since 1970. */
export const ctime = (seconds?: number | null): string => asctime(localtime(seconds));
