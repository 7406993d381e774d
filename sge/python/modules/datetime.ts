// Python's `datetime`: dates, times of day with them, lengths of time, and zones at a fixed offset.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { register } from "../class-registry.js";
import { modulo, round } from "../../core/numbers.js";
import { floordiv } from "../arithmetic.js";
import { DAY, fieldsOf, formatMoment, fromLocal, localMoment, momentOf, now, parseMoment } from "../calendar.js";
import { ValueError } from "../exceptions.js";
import { total_ordering } from "./functools.js";
import { gmtime } from "./time.js";
import { repr } from "../text.js";
import { byName, NotImplemented, type Optional, whole } from "../values.js";

const DAY_SECONDS = DAY / 1000;
const digits = (value: number, width = 2): string => String(value).padStart(width, "0");
const UNITS = {
  days: DAY_SECONDS,
  seconds: 1,
  microseconds: 1e-6,
  milliseconds: 1e-3,
  minutes: 60,
  hours: 3600,
  weeks: 7 * DAY_SECONDS,
};

/** A length of time. */
export class timedelta {
  /** The whole days, which are negative for a length below zero. */
  readonly days: number;
  /** The whole seconds beyond those. */
  readonly seconds: number;
  /** The microseconds beyond those. */
  readonly microseconds: number;

  constructor(...args: Optional<typeof UNITS>) {
    const given = byName(args, ...Object.keys(UNITS));
    const parts = Object.values(UNITS).map((unit, i) => unit * (given[i] ?? 0));
    const micro = round(1e6 * parts.reduce((sum, part) => sum + (part % 1), 0));
    const seconds = parts.reduce((sum, part) => sum + Math.trunc(part), Math.floor(micro / 1e6));
    this.days = Math.floor(seconds / DAY_SECONDS);
    this.seconds = modulo(seconds, DAY_SECONDS);
    this.microseconds = modulo(micro, 1e6);
  }

  /** The whole length in seconds. */
  total_seconds(): number {
    return this.#micro / 1e6;
  }

  /** @internal */
  __add__(other: unknown): Dynamic {
    if (!(other instanceof timedelta)) return NotImplemented;
    return new timedelta(this.days + other.days, this.seconds + other.seconds, this.microseconds + other.microseconds);
  }

  /** @internal */
  __sub__(other: unknown): Dynamic {
    return other instanceof timedelta ? this.__add__(other.__neg__()) : NotImplemented;
  }

  /** @internal */
  __mul__(factor: unknown): Dynamic {
    if (typeof factor !== "number") return NotImplemented;
    return new timedelta(this.days * factor, this.seconds * factor, this.microseconds * factor);
  }

  /** @internal */
  __rmul__(factor: unknown): Dynamic {
    return this.__mul__(factor);
  }

  /** @internal */
  __truediv__(other: number | timedelta): Dynamic {
    return other instanceof timedelta ? this.#micro / other.#micro : new timedelta(0, 0, round(this.#micro / other));
  }

  /** @internal */
  __floordiv__(other: number | timedelta): Dynamic {
    return other instanceof timedelta
      ? floordiv(this.#micro, other.#micro)
      : new timedelta(0, 0, floordiv(this.#micro, other));
  }

  /** @internal */
  __neg__(): timedelta {
    return this.__mul__(-1);
  }

  /** @internal */
  __abs__(): timedelta {
    return this.days < 0 ? this.__neg__() : this;
  }

  /** @internal */
  __bool__(): boolean {
    return this.#micro !== 0;
  }

  /** @internal */
  __eq__(other: unknown): boolean {
    return other instanceof timedelta && this.#micro === other.#micro;
  }

  /** @internal */
  __lt__(other: unknown): Dynamic {
    return other instanceof timedelta ? this.#micro < other.#micro : NotImplemented;
  }

  /** @internal */
  __hash__(): number {
    return this.#micro;
  }

  /** @internal */
  __str__(): string {
    const { days, seconds, microseconds } = this;
    const clock = `${Math.floor(seconds / 3600)}:${digits(Math.floor(seconds / 60) % 60)}:${digits(seconds % 60)}`;
    const before = days === 0 ? "" : `${days} day${Math.abs(days) === 1 ? "" : "s"}, `;
    return before + clock + (microseconds === 0 ? "" : `.${digits(microseconds, 6)}`);
  }

  /** @internal */
  __repr__(): string {
    const parts = Object.entries(this).flatMap(([name, value]) => (value === 0 ? [] : `${name}=${value}`));
    return `datetime.timedelta(${parts.join(", ") || 0})`;
  }

  get #micro(): number {
    return (this.days * DAY_SECONDS + this.seconds) * 1e6 + this.microseconds;
  }
}

/** A time zone at a fixed offset from UTC. */
export class timezone {
  /** The zone at no offset. */
  static readonly utc: timezone = new timezone(new timedelta());

  constructor(private readonly offset: timedelta) {}

  /** How far its clocks are ahead of UTC. */
  utcoffset(moment?: unknown): timedelta {
    return this.offset;
  }
}

const DATE_FIELDS = ["year", "month", "day"];
const ALL_FIELDS = [...DATE_FIELDS, "hour", "minute", "second", "microsecond", "tzinfo"];
const offsetOf = (zone: timezone | null | undefined): number => 1000 * (zone?.utcoffset().total_seconds() ?? 0);

function checkedMoment(fields: readonly number[]): Date {
  const moment = momentOf(fields.map(whole));
  if (fields[0] < 1 || fields[0] > 9999 || fields.some((field, i) => field !== fieldsOf(moment)[i]))
    throw new ValueError(`there is no such date or time: ${fields.join(", ")}`);
  return moment;
}

/** A day in the Gregorian calendar. */
export class date {
  /** The year, from 1 to 9999. */
  readonly year: number;
  /** The month, from 1. */
  readonly month: number;
  /** The day of the month, from 1. */
  readonly day: number;

  constructor(...args: Optional<{ year: number; month: number; day: number }>) {
    [this.year, this.month, this.day] = byName(args, ...DATE_FIELDS);
    checkedMoment([this.year, this.month, this.day]);
  }

  /** The local date, or date and time. */
  static today(): Dynamic {
    return this.fromtimestamp(now() / 1000);
  }

  /** The local date at some seconds since 1970. */
  static fromtimestamp(seconds: number): Dynamic {
    return datetime.fromtimestamp(seconds).date();
  }

  /** The date that text such as `2023-11-14` spells. */
  static fromisoformat(text: string): Dynamic {
    return datetime.strptime(text, "%F").date();
  }

  /** The day of the week, from 0 for Monday. */
  weekday(): number {
    return (this.moment.getUTCDay() + 6) % 7;
  }

  /** The day of the week, from 1 for Monday. */
  isoweekday(): number {
    return this.weekday() + 1;
  }

  /** The day's number, from 1 for the first day of the year 1. */
  toordinal(): number {
    return Math.floor(this.moment.getTime() / DAY) + 719163;
  }

  /** The fields as `time.localtime` gives them. */
  timetuple(): Dynamic {
    return gmtime(this.moment.getTime() / 1000);
  }

  /** A copy with other values for the fields that are named. */
  replace(changes: Record<string, Dynamic>): this {
    return new (this.constructor as Dynamic)({ ...this, ...changes });
  }

  /** As text, by a format such as `"%d %B %Y"`. */
  strftime(format: string): string {
    return formatMoment(format, this.moment);
  }

  /** In the form `2023-11-14`. */
  isoformat(): string {
    return `${digits(this.year, 4)}-${digits(this.month)}-${digits(this.day)}`;
  }

  /** In the form `Tue Nov 14 22:13:20 2023`. */
  ctime(): string {
    return this.strftime("%c");
  }

  /** @internal */
  __add__(length: unknown): Dynamic {
    if (!(length instanceof timedelta)) return NotImplemented;
    return new date(...fieldsOf(new Date(this.moment.getTime() + DAY * length.days)).slice(0, 3));
  }

  /** @internal */
  __radd__(length: unknown): Dynamic {
    return this.__add__(length);
  }

  /** @internal */
  __sub__(other: unknown): Dynamic {
    if (other instanceof timedelta) return this.__add__(other.__neg__());
    return this.#isLike(other) ? this.sinceEpoch.__sub__(other.sinceEpoch) : NotImplemented;
  }

  /** @internal */
  __eq__(other: unknown): boolean {
    return this.#isLike(other) && !this.__sub__(other).__bool__();
  }

  /** @internal */
  __lt__(other: unknown): Dynamic {
    return this.#isLike(other) ? this.__sub__(other).days < 0 : NotImplemented;
  }

  /** @internal */
  __hash__(): number {
    return this.sinceEpoch.__hash__();
  }

  /** @internal */
  __format__(format: string): string {
    return format === "" ? this.__str__() : this.strftime(format);
  }

  /** @internal */
  __str__(): string {
    return this.isoformat().replace("T", " ");
  }

  /** @internal */
  __repr__(): string {
    const fields = Object.values(this).filter((field) => typeof field === "number");
    while (fields.length > 5 && fields.at(-1) === 0) fields.pop();
    return `datetime.${this.constructor.name}(${fields.join(", ")})`;
  }

  /** @internal */
  protected get moment(): Date {
    return momentOf([this.year, this.month, this.day]);
  }

  /** @internal */
  protected get sinceEpoch(): timedelta {
    return new timedelta(0, this.moment.getTime() / 1000);
  }

  #isLike(other: unknown): other is date {
    return other instanceof date && other instanceof datetime === this instanceof datetime;
  }
}

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:.(\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d{1,6}))?)?)?(Z|([-+]\d\d):?(\d\d))?)?$/;

/** A date with a time of day. */
export class datetime extends date {
  /** The hour, from 0 to 23. */
  readonly hour: number;
  /** The minute. */
  readonly minute: number;
  /** The second. */
  readonly second: number;
  /** The microsecond. */
  readonly microsecond: number;
  /** The zone, or `null` for local time. */
  readonly tzinfo: timezone | null;

  /** Takes the year, month, day, hour, minute, second, microsecond and zone. The first three are needed. */
  constructor(...args: Dynamic[]) {
    const fields = byName(args, ...ALL_FIELDS);
    super(...fields.slice(0, 3));
    [this.hour = 0, this.minute = 0, this.second = 0, this.microsecond = 0, this.tzinfo = null] = fields.slice(3);
    checkedMoment([this.year, this.month, this.day, this.hour, this.minute, this.second]);
  }

  /** The present, in a zone or in local time. */
  static now(...zone: Optional<{ tz: timezone }>): datetime {
    return this.fromtimestamp(now() / 1000, ...zone);
  }

  /** The present in UTC, without a zone. */
  static utcnow(): datetime {
    return this.now(timezone.utc).replace({ tzinfo: null });
  }

  /** The time at some seconds since 1970, in a zone or in local time. */
  static override fromtimestamp(seconds: number, ...args: Optional<{ tz: timezone }>): datetime {
    const [zone = null] = byName(args, "tz");
    const { days, seconds: rest, microseconds } = new timedelta(0, seconds);
    const instant = days * DAY + 1000 * rest;
    return new this(...fieldsOf(zone ? new Date(instant + offsetOf(zone)) : localMoment(instant)), microseconds, zone);
  }

  /** The time that text such as `2023-11-14T22:13:20` spells. */
  static override fromisoformat(text: string): datetime {
    const match = ISO.exec(text);
    if (!match) throw new ValueError(`Invalid isoformat string: ${repr(text)}`);
    const [fraction = "", zone, hours = "0", minutes = "0"] = match.slice(7);
    const offset = new timedelta({ hours: Number(hours), minutes: Number(minutes) * (hours.startsWith("-") ? -1 : 1) });
    const fields = match.slice(1, 7).map((field) => Number(field ?? 0));
    return new this(...fields, Number(fraction.padEnd(6, "0")), zone ? new timezone(offset) : null);
  }

  /** The time that text spells in a format. */
  static strptime(text: string, format: string): datetime {
    return new this(...parseMoment(text, format));
  }

  /** The date alone. */
  date(): date {
    return new date(this.year, this.month, this.day);
  }

  /** Seconds since 1970. */
  timestamp(): number {
    return this.tzinfo ? this.sinceEpoch.total_seconds() : fromLocal(this.moment) / 1000 + this.microsecond / 1e6;
  }

  override strftime(format: string): string {
    const minutes = Math.abs(offsetOf(this.tzinfo)) / 60_000;
    const zone = `${offsetOf(this.tzinfo) < 0 ? "-" : "+"}${digits(Math.floor(minutes / 60))}${digits(minutes % 60)}`;
    return formatMoment(format, this.moment, this.microsecond, this.tzinfo ? zone : "");
  }

  /** In the form `2023-11-14T22:13:20`. `timespec` may cut it at `"minutes"`, `"seconds"` or `"milliseconds"`. */
  override isoformat(...args: Optional<{ sep: string; timespec: string }>): string {
    const [separator = "T", timespec = "auto"] = byName(args, "sep", "timespec");
    const lengths = { hours: 2, minutes: 5, seconds: 8, milliseconds: 12, auto: this.microsecond === 0 ? 8 : 15 };
    const clock = this.strftime("%T.%f").slice(0, lengths[timespec as keyof typeof lengths]);
    return super.isoformat() + separator + clock + this.strftime("%z").replace(/..$/, ":$&");
  }

  /** @internal */
  override __add__(length: unknown): Dynamic {
    if (!(length instanceof timedelta)) return NotImplemented;
    const sum = length.__add__(new timedelta(0, this.moment.getTime() / 1000, this.microsecond));
    return new datetime(...fieldsOf(new Date(sum.days * DAY + 1000 * sum.seconds)), sum.microseconds, this.tzinfo);
  }

  /** @internal */
  protected override get moment(): Date {
    return momentOf([this.year, this.month, this.day, this.hour, this.minute, this.second]);
  }

  /** @internal */
  protected override get sinceEpoch(): timedelta {
    return new timedelta(0, (this.moment.getTime() - offsetOf(this.tzinfo)) / 1000, this.microsecond);
  }
}

for (const [name, kind] of Object.entries({ timedelta, timezone, date, datetime })) {
  nameClass(kind, name);
  register(kind, "datetime");
}
total_ordering(timedelta);
total_ordering(date);
