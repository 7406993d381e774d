// Writes random Python programs that are well typed and never fail, so that the porter's plain operators are tried as
// well as its helpers. In a template, `<int>` is any expression of that kind, and `<=int>` a variable of it.
import { seededRandom } from "../../implementations/replay/random.js";

const LITERALS = {
  int: ["0", "1", "2", "7", "(-1)", "(-6)", "40"],
  float: ["0.5", "(-2.25)", "3.75"],
  bool: ["True", "False"],
  str: ['""', '"a"', '"b c"', '"é😀"', '"10"'],
  list: ["[]", "[3, -1, 2]", "[10, 9]"],
  pair: ["(0, 1)", "(2, -1)"],
  dict: ["{}", "{1: 2, -1: 0}"],
  any: ["None"],
};

// prettier-ignore
const EXPRESSIONS = {
  int: [
    "<int> + <int>", "<int> - <int>", "<int> * <int> % 97", "<int> // (<int> or 3)", "<int> % (<int> or -4)", "-<int>",
    "<int> & <int>", "<int> | <int>", "<int> >> 1", "abs(<int>)", "len(<str>)", "len(<list>)", "len(<dict>)", "sum(<list>)",
    "int(<float>)", "round(<float>)", "max(<int>, <int>)", "min(<list>, default=<int>)", "<bool> + <bool>", "<pair>[<int> % 2]",
    "<pair>[-1]", "(<list> or [5])[-1]", "<dict>.get(<int>, <int>)", "<int> if <any> else <int>", "<int> and <int>",
    "<str>.find(<str>)", "<list>.count(<int>)", "unknown(<int>)", "scale(by=<int>, n=<int>)", "Box(<int>).half",
  ],
  float: [
    "<float> + <int>", "<float> * 0.5", "<int> / 4", "<float> % 2", "<float> // 1.5", "abs(<float>)", "min(<float>, <int>) + 0.25",
    "round(<float>, 1) * 10 // 1", "unknown(<float>)",
  ],
  bool: [
    "<int> < <float>", "<int> <= <int> < <int>", "<str> < <str>", "<pair> >= <pair>", "<list> > <list>", "<any> == <any>",
    "<any> != <any>", "<bool> == <int>", "not <any>", "bool(<any>)", "<int> in <list>", "<str> in <str>", "<int> not in <dict>",
    "<pair> in [<pair>, <pair>]", "<bool> in (<int>, <int>)", "<bool> or <bool>", "unknown(<any>) is None",
    "any(n > <int> for n in <list>)", "<str>.startswith(<str>)",
  ],
  str: [
    "(<str> + <str>)[:9]", "<str>[<int>:]", "<str>[::-1]", "<str>[:2] * (<int> % 3)", "str(<int>)", "str(<bool>)", "str(<pair>)",
    "'%d:%s' % (<int>, <bool>)", "'{:>4}{}'.format(<int>, <str>[:1])", "'-'.join(<str>.split())", "<str>.upper()",
    "<str> or <str>", "unknown(<str>)", "'%.2f' % (<float> + 0.125)",
  ],
  list: [
    "(<list> + <list>)[:6]", "[<int>, <int>]", "[<int>] * (<int> % 3)", "<list>[<int>:<int>]", "sorted(<list>)", "list(<pair>)",
    "sorted(<list>, key=abs, reverse=<bool>)", "[n - <int> for n in <list> if n != <int>]", "list(<dict>)", "<list> or <list>",
    "list(range(<int> % 5, -2, -2))", "sorted(set(<list>))", "unknown(<list>)[:]",
  ],
  pair: ["(<int>, <int>)", "divmod(<int>, 3)", "<pair>[::-1]", "max(<pair>, <pair>)", "unknown(<pair>)"],
  dict: ["{<int>: <int>}", "{n: <int> for n in <list>}", "{**<dict>, <int>: 1}", "dict([<pair>])", "dict(enumerate(<list>))"],
  any: ["<int>", "<bool>", "<str>", "<list>", "<pair>", "<dict>", "<any> or <any>", "<any> and <any>", "<dict>.get(<int>)"],
};

// prettier-ignore
const STATEMENTS = [
  "<=int> = <int> % 50 - 20", "<=int> -= <int> % 9", "<=int> //= 2", "<=float> = <float> % 64 - 8", "<=bool> = <bool>",
  "<=str> = <str>[:12]", "<=list> = <list>[:7]", "<=list> += [<int> % 30]", "<=pair> = <pair>", "<=dict> = <dict>", "<=any> = <any>",
  "<=dict>[<int> % 4] = <int> % 30", "int1, int0 = <pair>", "<=list>.sort()", "print(<any>, <int>)", "print(<float>, <bool>)",
  "print(<str>, <list>)",
];
const BLOCKS = ["if <any>:", "if not <any> and <bool>:", "for step in range(<int> % 3):", "for item in <pair>:"];

const PRELUDE = `import json
def unknown(value):
    return json.loads("[]") or value
def scale(n, by=2):
    return n * by % 101
class Box:
    def __init__(self, size):
        self.size = size
    @property
    def half(self):
        return self.size // 2`;

/** The text of the program for a seed. */
export function generateProgram(seed) {
  const random = seededRandom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const variables = Object.keys(LITERALS).flatMap((kind) => [0, 1].map((i) => [`${kind}${i}`, kind]));
  const variable = (kind) => `${kind}${pick([0, 1])}`;
  const fill = (template, depth) =>
    template.replace(/<(=?)([a-z]+)>/g, (_, isTarget, kind) => {
      if (isTarget) return variable(kind);
      if (depth > 0 && random() < 0.7) return `(${fill(pick(EXPRESSIONS[kind]), depth - 1)})`;
      return random() < 0.6 ? variable(kind) : pick(LITERALS[kind]);
    });
  const indented = (lines) => lines.map((line) => `    ${line}`);
  function block(length, nesting) {
    return Array.from({ length }).flatMap(() => {
      if (nesting === 0 || random() < 0.8) return fill(pick(STATEMENTS), 3);
      const otherwise = random() < 0.4 ? ["else:", ...indented(block(1, 0))] : [];
      return [fill(pick(BLOCKS), 2), ...indented(block(2, nesting - 1)), ...otherwise];
    });
  }
  const functions = Array.from({ length: 20 }, (_, i) => [
    `def part${i}():`,
    ...indented(variables.map(([name, kind]) => `${name} = ${pick(LITERALS[kind])}`)),
    ...indented(block(20, 2)),
    ...indented(Object.keys(LITERALS).map((kind) => `print(${i}, ${kind}0, ${kind}1)`)),
    `part${i}()`,
  ]);
  return [PRELUDE, ...functions.flat(), ""].join("\n");
}
