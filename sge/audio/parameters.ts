// The parameters that sounds and music share, in both APIs.
import { integer, number, path } from "../core/readers.js";
import { nullable, optional, orNull, required } from "../core/signature.js";

/** The optional arguments of `stop`. */
export interface StopOptions {
  /** The milliseconds over which it fades out first. Default: `null`, which stops it at once. */
  fade_time?: number | null;
}

/** How long a sound or a piece of music plays. */
export interface PlayOptions {
  /** How many times it plays; `null`, 0 or less for no end. Default: 1. */
  loops?: number | null;
  /** The milliseconds after which it stops. Default: `null`, which is no limit. */
  maxtime?: number | null;
  /** The milliseconds over which it fades in. Default: `null`, which is no fade. */
  fade_time?: number | null;
}

/** Reads a number of any size, infinite too. */
export function amount(value: number, label: string): number {
  return value === Infinity || value === -Infinity ? value : number(value, label);
}

/** Reads how often to play. As in Python, less than once stands for no end. */
function repeats(value: number | null, label: string): number {
  return value === null || value === Infinity || integer(value, label) < 1 ? Infinity : integer(value, label);
}

/** Reads a limit on instances. As in Python, less than one stands for no limit, which is `null`. */
export function instanceLimit(value: number | null, label: string): number | null {
  const limit = value === null ? 0 : Math.floor(amount(value, label));
  return limit < 1 || limit === Infinity ? null : limit;
}

/** Reads milliseconds. A negative time counts as none. */
export function milliseconds(value: number, label: string): number {
  return Math.max(0, number(value, label));
}

/** Reads a time limit in milliseconds. As in Python, 0 and less stand for none. */
function timeLimit(value: number | null, label: string): number {
  return value === null || amount(value, label) <= 0 ? Infinity : amount(value, label);
}

/** The file; `null` for silence. */
export const FNAME = required("fname", orNull(path));
/** The most instances at once; `null` for any number. */
export const MAX_PLAY = optional("max_play", instanceLimit, 1);
/** How often to play; `Infinity` for no end. */
export const LOOPS = optional("loops", repeats, 1);
/** From -1, left, to 1, right. */
export const BALANCE = optional("balance", number, 0);
/** The milliseconds of a fade. */
export const FADE_TIME = nullable("fade_time", milliseconds);
/** The milliseconds after which it stops, or `Infinity`, and those over which it fades in. */
export const TIMES = [optional("maxtime", timeLimit, Infinity), FADE_TIME] as const;
