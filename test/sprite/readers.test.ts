import { describe, expect, test } from "vitest";
import * as read from "../../sge/core/readers.js";

const { coordinate, count, integer, notNegative, number, positive, rounded, size, thickness, truncated, unbounded } =
  read;
const NUMERIC = {
  coordinate,
  count,
  integer,
  notNegative,
  number,
  positive,
  rounded,
  size,
  thickness,
  truncated,
  unbounded,
};

describe.each(Object.entries(NUMERIC))("the reader %s", (name, reader) => {
  test("takes true as the number 1", () => expect(reader(true as never, "x")).toBe(1));

  test("takes false as the number 0, if it takes 0", () => {
    if (name === "count" || name === "positive") expect(() => reader(false as never, "x")).toThrow(RangeError);
    else expect(reader(false as never, "x")).toBe(0);
  });

  test("refuses NaN and other types by name", () => {
    expect(() => reader(NaN, "x")).toThrow(/^x must be .*, not NaN/);
    for (const value of ["1", null, [1], {}]) expect(() => reader(value as never, "x")).toThrow(TypeError);
  });

  test("takes infinity only if it is unbounded", () => {
    if (name === "unbounded") expect([reader(Infinity, "x"), reader(-Infinity, "x")]).toEqual([Infinity, -Infinity]);
    else expect(() => reader(Infinity, "x")).toThrow(RangeError);
  });
});

test("a size is rounded before its sign counts", () => {
  expect(size(-0.4, "x")).toBe(0);
  expect(() => size(-0.6, "x")).toThrow(RangeError);
});

test("a flag takes any number, and null, as Python does", () => {
  const given = [true, false, null, 0, 1, -2, 0.5] as never[];
  expect(given.map((value) => read.flag(value, "x"))).toEqual([true, false, false, false, true, true, true]);
  for (const value of [NaN, "false", []]) expect(() => read.flag(value as never, "x")).toThrow(TypeError);
});
