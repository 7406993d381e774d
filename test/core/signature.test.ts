import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { anything, flag, number, string } from "../../sge/core/readers.js";
import { nullable, optional, required, signature } from "../../sge/core/signature.js";

const record = Object.assign((value) => value, { takesPlainObject: true });
const makeTable = () =>
  signature("draw")(
    required("x", number),
    required("what", anything),
    optional("table", record, "none"),
    nullable("label", string),
    optional("smooth", flag, true),
  );

function warmedUp(table) {
  const first = table.read;
  for (let call = 0; call < 100; call++) table.read([1, 2]);
  expect(table.read).not.toBe(first);
  return table;
}

function outcomeOf(read) {
  try {
    return { values: Object.entries(read()) };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

test("arguments go by position, by name or both", () => {
  const { read } = makeTable();
  const defaults = { table: "none", label: null, smooth: true };
  expect(read([1, 2])).toEqual({ ...defaults, x: 1, what: 2 });
  expect(read([true, { what: 2, smooth: 0 }, undefined])).toEqual({ ...defaults, x: 1, what: 2, smooth: false });
  expect(read([undefined, 2, { x: 1 }, "a", { x: 3, what: undefined }])).toEqual({
    ...{ x: 3, what: 2, table: { x: 1 }, label: "a", smooth: true },
  });
  const kind = { [Symbol.hasInstance]: () => true };
  expect(read([1, kind]).what).toBe(kind);
});

test.each([
  [[1], "draw: what is missing."],
  [["1", 2], 'draw: x must be a finite number, not "1".'],
  [[1, { x: 2 }], "draw: x is given twice, by position and by name."],
  [[1, { smoth: true }], /draw has no parameter "smoth"\. Did you mean "smooth"/],
  [[1, 2, 3, "a", true, 6], "draw takes at most 5 arguments, not 6."],
])("the call %j is refused", (args, message) => {
  expect(() => makeTable().read(args)).toThrow(message);
});

test("the compiled reader gives the plain one's values and errors for any call", () => {
  const table = warmedUp(makeTable());
  const odd = fc.constantFrom(undefined, null, NaN, "a", 2, true, [], new Map(), { [Symbol.hasInstance]: () => true });
  const mostly = (value) => fc.oneof({ arbitrary: fc.constant(value), weight: 4 }, odd);
  const values = { x: mostly(1.5), what: mostly("it"), table: mostly({ x: 1 }), label: mostly("b"), smooth: mostly(0) };
  const named = fc.oneof(
    fc.record(values, { requiredKeys: [] }),
    fc.dictionary(fc.constantFrom(...table.names, "y", "toString"), odd, { maxKeys: 2 }),
  );
  const call = fc
    .tuple(fc.tuple(...Object.values(values), odd), fc.nat(6), fc.array(named, { maxLength: 1 }), fc.nat(1))
    .map(([positional, count, last, padding]) => [...positional.slice(0, count), ...last, ...Array(padding)]);
  let accepted = 0;
  fc.assert(
    fc.property(call, (args) => {
      const expected = outcomeOf(() => table.readPlainly(args));
      if (expected.values) accepted++;
      expect(outcomeOf(() => table.read(args))).toEqual(expected);
    }),
    { seed: 2024, numRuns: 3000 },
  );
  expect(accepted).toBeGreaterThan(300);
});

test("a usual call of a compiled reader does without the plain one", () => {
  const table = warmedUp(makeTable());
  const plain = vi.spyOn(table, "readPlainly");
  expect(table.read([1, 2, 3, { smooth: false }]).smooth).toBe(false);
  expect(plain).not.toHaveBeenCalled();
});

test("where compiling is forbidden, the plain reader goes on", () => {
  vi.stubGlobal("Function", function () {
    throw new EvalError("Refused by the page's policy.");
  });
  onTestFinished(() => vi.unstubAllGlobals());
  const table = warmedUp(makeTable());
  vi.unstubAllGlobals();
  expect(table.read([1, { what: 2 }])).toMatchObject({ x: 1, what: 2 });
});
