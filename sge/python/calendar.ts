// Dates as text, for `time` and `datetime`. A moment is a Date whose UTC fields are the ones to show.
import { ValueError } from "./exceptions.js";
import { repr } from "./text.js";

/** Milliseconds in a day. */
export const DAY = 86_400_000;
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");

let slept = 0;

/** Milliseconds since 1970. In a replay `Date.now` is the game's clock, to which sleeping is added. */
export function now(): number {
  return Date.now() + slept;
}

/** Counts time that `Date.now` did not see pass. */
export function addSleep(milliseconds: number): void {
  slept += milliseconds;
}

/** The moment with these fields. Months count from 1. */
export function momentOf([year, month, day, hour = 0, minute = 0, second = 0]: readonly number[]): Date {
  const moment = new Date(0);
  moment.setUTCFullYear(year, month - 1, day);
  moment.setUTCHours(hour, minute, second);
  return moment;
}

/** A moment's year, month, day, hour, minute and second. */
export function fieldsOf(moment: Date): number[] {
  const date = [moment.getUTCFullYear(), moment.getUTCMonth() + 1, moment.getUTCDate()];
  return [...date, moment.getUTCHours(), moment.getUTCMinutes(), moment.getUTCSeconds()];
}

/** What the local clocks show at some milliseconds since 1970. */
export function localMoment(milliseconds: number): Date {
  return new Date(milliseconds - 60_000 * new Date(milliseconds).getTimezoneOffset());
}

/** The reverse of `localMoment`. */
export function fromLocal(moment: Date): number {
  const [year, month, ...rest] = fieldsOf(moment);
  return new Date(year, month - 1, ...rest).getTime();
}

/** The day of the year, from 1. */
export function dayOfYear(moment: Date): number {
  return Math.floor((moment.getTime() - momentOf([moment.getUTCFullYear(), 1, 1]).getTime()) / DAY) + 1;
}

const SHORTHANDS: Partial<Record<string, string>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  x: "%m/%d/%y",
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  R: "%H:%M",
};

const expand = (format: string): string => format.replace(/%(.)/g, (all, code: string) => SHORTHANDS[code] ?? all);

/** C's `strftime`, in English. `zone` is the offset as `%z` shows it. */
export function formatMoment(format: string, moment: Date, microsecond = 0, zone = ""): string {
  const [year, month, day, hour, minute, second] = fieldsOf(moment);
  const [weekday, monthName] = [DAYS[moment.getUTCDay()], MONTHS[month - 1]];
  const numbers: Partial<Record<string, [value: number, width: number]>> = {
    ...{ Y: [year, 1], y: [year % 100, 2], m: [month, 2], d: [day, 2], j: [dayOfYear(moment), 3] },
    ...{ H: [hour, 2], I: [hour % 12 || 12, 2], M: [minute, 2], S: [second, 2], f: [microsecond, 6] },
    ...{ w: [moment.getUTCDay(), 1], u: [moment.getUTCDay() || 7, 1] },
  };
  const words: Partial<Record<string, string>> = {
    ...{ A: weekday, a: weekday.slice(0, 3), B: monthName, b: monthName.slice(0, 3), e: String(day).padStart(2) },
    ...{ p: hour < 12 ? "AM" : "PM", z: zone, Z: zone === "+0000" ? "UTC" : zone, "%": "%" },
  };
  return expand(format).replace(/%(-?)(.)/g, (all, unpadded: string, code: string) => {
    const number = numbers[code];
    return number ? String(number[0]).padStart(unpadded ? 0 : number[1], "0") : (words[code] ?? all);
  });
}

/** C's `strptime`: the year, month, day, hour, minute, second and microsecond in some text. */
export function parseMoment(text: string, format: string): number[] {
  const codes: string[] = [];
  const pattern = expand(format).replace(/%(.)|\s+|\W/g, (all, code?: string) => {
    if (code === undefined || code === "%") return /\s/.test(all) ? "\\s+" : `\\${all[0]}`;
    if (!"YymdeHIMSfaAbBp".includes(code)) throw new ValueError(`'${code}' is a bad directive in format '${format}'`);
    codes.push(code);
    return /[abp]/i.test(code) ? "([a-z]+)" : code === "Y" ? "(\\d{4})" : code === "f" ? "(\\d{1,6})" : "(\\d\\d?)";
  });
  const match = new RegExp(`^${pattern}$`, "i").exec(text);
  const found: Partial<Record<string, string>> = Object.fromEntries(codes.map((code, i) => [code, match?.[i + 1]]));
  const monthName = (found.B ?? found.b)?.toLowerCase();
  const month = monthName ? MONTHS.findIndex((name) => name.toLowerCase().startsWith(monthName)) + 1 : (found.m ?? 1);
  if (!match || month === 0) throw new ValueError(`time data ${repr(text)} does not match format ${repr(format)}`);
  const year = found.y ? Number(found.y) + (Number(found.y) < 69 ? 2000 : 1900) : (found.Y ?? 1900);
  const hour = found.I ? (Number(found.I) % 12) + (found.p?.toLowerCase() === "pm" ? 12 : 0) : (found.H ?? 0);
  return [year, month, found.d ?? found.e ?? 1, hour, found.M ?? 0, found.S ?? 0, found.f?.padEnd(6, "0") ?? 0].map(
    Number,
  );
}
