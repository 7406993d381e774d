// Rewrites `match` as the `if` statements that it stands for, so that no later step has to know of it.
import type { Expr, Py, Stmt, Of } from "./tree.js";

type Pattern = Of<"Match">["cases"][number]["pattern"];

/** Writes the conditions for the patterns of one statement. */
class Patterns {
  readonly #place: { lineno: number; col_offset: number };

  constructor({ lineno, col_offset }: Py.Located) {
    this.#place = { lineno, col_offset };
  }

  name(id: string, context: "Load" | "Store" = "Load"): Py.Name {
    return { ...this.#place, nodeType: "Name", id, ctx: { nodeType: context } };
  }

  #constant(value: number | string | boolean): Expr {
    const kind = typeof value === "number" ? "int" : typeof value === "string" ? "str" : "bool";
    return { ...this.#place, nodeType: "Constant", value, kind };
  }

  #call(name: string, ...args: Expr[]): Expr {
    return { ...this.#place, nodeType: "Call", func: this.name(name), args, keywords: [] };
  }

  #compare(left: Expr, operator: "Eq" | "Is" | "GtE" | "In", right: Expr): Expr {
    return { ...this.#place, nodeType: "Compare", left, ops: [{ nodeType: operator }], comparators: [right] };
  }

  #item(value: Expr, slice: Expr): Expr {
    return { ...this.#place, nodeType: "Subscript", value, slice, ctx: { nodeType: "Load" } };
  }

  #tuple(...elts: Expr[]): Expr {
    return { ...this.#place, nodeType: "Tuple", elts, ctx: { nodeType: "Load" } };
  }

  #negative(value: number): Expr {
    return { ...this.#place, nodeType: "UnaryOp", op: { nodeType: "USub" }, operand: this.#constant(value) };
  }

  /** A condition that assigns a name, and is always true. */
  #capture(name: string | undefined | null, value: Expr): Expr[] {
    if (!name || name === "_") return [];
    return [this.#tuple({ ...this.#place, nodeType: "NamedExpr", target: this.name(name, "Store"), value })];
  }

  join(operator: "And" | "Or", values: Expr[]): Expr {
    if (values.length <= 1) return values[0] ?? this.#constant(true);
    return { ...this.#place, nodeType: "BoolOp", op: { nodeType: operator }, values };
  }

  /** What must hold for a subject to match. `subject` makes a new node for each use. */
  conditions(pattern: Pattern, subject: () => Expr): Expr[] {
    switch (pattern.nodeType) {
      case "MatchValue":
        return [this.#compare(subject(), "Eq", pattern.value)];
      case "MatchSingleton": {
        const value: unknown = pattern.value;
        const literal: Expr = { ...this.#place, nodeType: "Constant", value, kind: value === null ? "none" : "bool" };
        return [this.#compare(subject(), "Is", literal)];
      }
      case "MatchAs":
        return [
          ...(pattern.pattern ? this.conditions(pattern.pattern, subject) : []),
          ...this.#capture(pattern.name, subject()),
        ];
      case "MatchOr":
        return [
          this.join(
            "Or",
            pattern.patterns.map((each) => this.join("And", this.conditions(each, subject))),
          ),
        ];
      case "MatchSequence":
        return this.#sequence(pattern.patterns, subject);
      case "MatchMapping":
        if (pattern.rest) throw new RangeError("`**rest` in a pattern");
        return [
          this.#call("isinstance", subject(), this.name("dict")),
          ...pattern.keys.flatMap((key, i) => [
            this.#compare(key, "In", subject()),
            ...this.conditions(pattern.patterns[i], () => this.#item(subject(), structuredClone(key))),
          ]),
        ];
      case "MatchClass":
        return this.#instance(pattern, subject);
      case "MatchStar":
        return [];
    }
  }

  #sequence(patterns: Pattern[], subject: () => Expr): Expr[] {
    const star = patterns.findIndex(({ nodeType }) => nodeType === "MatchStar");
    const length = this.#constant(patterns.length - (star < 0 ? 0 : 1));
    const parts = patterns.flatMap((each, i) => {
      const after = patterns.length - i - 1;
      if (each.nodeType !== "MatchStar") {
        const index = (): Expr => (star >= 0 && i > star ? this.#negative(after + 1) : this.#constant(i));
        return this.conditions(each, () => this.#item(subject(), index()));
      }
      const upper = after > 0 ? this.#negative(after) : undefined;
      const slice: Expr = { ...this.#place, nodeType: "Slice", lower: this.#constant(i), upper };
      return this.#capture(each.name, this.#call("list", this.#item(subject(), slice)));
    });
    return [
      this.#call("isinstance", subject(), this.#tuple(this.name("list"), this.name("tuple"))),
      this.#compare(this.#call("len", subject()), star < 0 ? "Eq" : "GtE", length),
      ...parts,
    ];
  }

  #instance(
    { cls, patterns, kwd_attrs, kwd_patterns }: Extract<Pattern, { nodeType: "MatchClass" }>,
    subject: () => Expr,
  ): Expr[] {
    const isBuiltIn = cls.nodeType === "Name" && /^(bool|bytes|dict|float|int|list|set|str|tuple)$/.test(cls.id);
    const byPlace = (i: number): Expr => {
      const names = this.#call("getattr", structuredClone(cls), this.#constant("__match_args__"));
      return isBuiltIn ? subject() : this.#call("getattr", subject(), this.#item(names, this.#constant(i)));
    };
    return [
      this.#call("isinstance", subject(), cls),
      ...patterns.flatMap((each, i) => this.conditions(each, () => byPlace(i))),
      ...kwd_attrs.flatMap((name, i) => [
        this.#call("hasattr", subject(), this.#constant(name)),
        ...this.conditions(kwd_patterns[i], () => this.#call("getattr", subject(), this.#constant(name))),
      ]),
    ];
  }
}

/** The statements for a `match`. It throws a `RangeError` that names a pattern which has no translation. */
export function rewriteMatch(node: Of<"Match">, spareName: string): Stmt[] {
  const name = node.subject.nodeType === "Name" ? node.subject.id : spareName;
  const chain = node.cases.reduceRight<Stmt[]>((orelse, { pattern, guard, body }) => {
    const patterns = new Patterns(pattern);
    const conditions = [...patterns.conditions(pattern, () => patterns.name(name)), ...(guard ? [guard] : [])];
    if (conditions.length === 0) return body;
    const { lineno, col_offset } = pattern;
    return [
      {
        nodeType: "If",
        lineno,
        col_offset,
        end_lineno: node.end_lineno,
        test: patterns.join("And", conditions),
        body,
        orelse,
      },
    ];
  }, []);
  if (name !== spareName) return chain;
  const { lineno, col_offset } = node;
  return [
    { nodeType: "Assign", lineno, col_offset, targets: [new Patterns(node).name(name, "Store")], value: node.subject },
    ...chain,
  ];
}
