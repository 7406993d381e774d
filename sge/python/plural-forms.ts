// The C expression by which a gettext catalogue chooses a plural form. It is interpreted, never given to JavaScript.
import { ValueError } from "./exceptions.js";

type Rule = (n: number) => number;

const MAX_LENGTH = 1000;
/** The loosest first. */
const LEVELS: readonly Partial<Record<string, (a: number, b: number) => number | boolean>>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.floor(a / b), "%": (a, b) => a % b },
];

/** The function that an expression in `n`, such as `n != 1`, stands for. */
export function pluralRule(expression: string): Rule {
  const tokens: string[] = expression.match(/\d+|\|\||&&|[=!<>]=|\S/g) ?? [];
  const invalid = (): Error => new ValueError(`invalid plural form: ${expression.slice(0, 80)}`);
  const accept = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;

  function conditional(): Rule {
    const test = binary(0);
    if (!accept("?")) return test;
    const yes = conditional();
    if (!accept(":")) throw invalid();
    const no = conditional();
    return (n) => (test(n) ? yes(n) : no(n));
  }

  function binary(level: number): Rule {
    if (level === LEVELS.length) return operand();
    let rule = binary(level + 1);
    while (LEVELS[level][tokens[0]]) {
      const [left, operate, right] = [rule, LEVELS[level][tokens.shift()!]!, binary(level + 1)];
      rule = (n) => Number(operate(left(n), right(n)));
    }
    return rule;
  }

  function operand(): Rule {
    const token = tokens.shift() ?? "";
    if (token === "n") return (n) => n;
    if (/^\d/.test(token)) return () => Number(token);
    if (token !== "!" && token !== "(") throw invalid();
    const inner = token === "!" ? operand() : conditional();
    if (token === "(" && !accept(")")) throw invalid();
    return token === "!" ? (n) => Number(!inner(n)) : inner;
  }

  if (expression.length > MAX_LENGTH) throw invalid();
  const rule = conditional();
  if (tokens.length > 0) throw invalid();
  return rule;
}
