// `sge/python` as a hand port uses it, with JavaScript's own values.
import { len } from "sge/python";
import { expect, test } from "vitest";

test("len counts JavaScript's containers, and a string's code points", () => {
  const containers = [new Map([[1, 2]]), new Set([1, 2]), [1, 2, 3], new Uint8Array(4), "a😀"];
  expect(containers.map((container) => len(container))).toEqual([1, 2, 3, 4, 2]);
  expect(() => len(5)).toThrow("object of type 'int' has no len()");
});
