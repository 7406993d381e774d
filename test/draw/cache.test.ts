import { expect, test } from "vitest";
import { Budget, Cache } from "../../sge/core/cache.js";

test("caches stay within their budget, and keep what is in use", () => {
  const budget = new Budget(100_000);
  const [first, second] = [new Cache(budget), new Cache(budget)];
  first.add("hot", 1, 5000);
  for (let i = 0; i < 1000; i++) {
    expect(first.get("hot")).toBe(1);
    second.add(i, i, 3000);
    expect(budget.bytes).toBeLessThanOrEqual(100_000);
  }
  expect([second.get(0), second.get(999)]).toEqual([undefined, 999]);
  expect([second.add("huge", 7, 200_000), second.get("huge")]).toEqual([7, undefined]);
  for (const cache of [first, second]) cache.clear();
  expect(budget.bytes).toBe(0);
});
