// JSON whose every value knows its place, for errors, and whose objects keep the order of the file.
import type * as Jsonc from "jsonc-parser";
import { host } from "../implementation.js";
import { describe } from "./errors.js";
import { readText } from "./text-file.js";

const MAX_DEPTH = 100;

const STRING = /"(?:[^"\\\n]|\\.){0,4096}"/g;

/** A string with an escape that JSON lacks is a Windows path, typed as it is. */
function escapeBackslashes(string: string): string {
  const isTyped = string.includes("\\") && string.replace(/\\(["\\/bfnrt]|u[\dA-Fa-f]{4})/g, "").includes("\\");
  return isTyped ? string.replaceAll("\\", "\\\\") : string;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** A value in a file. Each reader throws an error that names the line and the key. */
export class Json {
  #members: Map<string, Json> | undefined;

  private constructor(
    private readonly node: unknown,
    private readonly text: string,
    private readonly key: string,
  ) {}

  /** Reads a file, as `parse` reads its text. */
  static load(path: string): Json {
    return Json.parse(readText(path));
  }

  /** Comments, a comma after the last item and the bare backslashes of a path are let through. */
  static parse(source: string): Json {
    const text = source.replace(STRING, escapeBackslashes);
    const jsonc = host.packages.load("jsonc-parser") as typeof Jsonc;
    let depth = 0;
    // The parser recurses.
    for (const [token] of text.replace(STRING, "").matchAll(/[[\]{}]/g)) {
      if ((depth = Math.max(0, depth + ("[{".includes(token) ? 1 : -1))) > MAX_DEPTH)
        throw new Error("it is nested too deeply.");
    }
    const errors: Jsonc.ParseError[] = [];
    const root = jsonc.parseTree(text, errors, { allowTrailingComma: true });
    if (errors.length === 0 && root !== undefined) return new Json(root, text, "");
    const problem = jsonc.printParseErrorCode(errors[0].error).replace(/(?<=.)[A-Z]/g, " $&");
    throw new Error(`line ${lineAt(text, errors[0].offset)}: it is not JSON (${problem.toLowerCase()}).`);
  }

  /** Whether it is an array. */
  get isArray(): boolean {
    return this.#parsed.type === "array";
  }

  get #parsed(): Jsonc.Node {
    return this.node as Jsonc.Node;
  }

  /** An error about this value. */
  error(problem: string): Error {
    return new Error(
      `line ${lineAt(this.text, this.#parsed.offset)}: ${this.key === "" ? "the file" : `"${this.key}"`} ${problem.replace(/(?<![.?])$/, ".")}`,
    );
  }

  /** An object's members in the file's order, with all those of a name that repeats. */
  entries(): [string, Json][] {
    return this.#as("object", "an object").children!.map(({ children }) => {
      const name = children![0].value as string;
      return [name, new Json(children![1], this.text, this.key === "" ? name : `${this.key}.${name}`)];
    });
  }

  /** An object's members by name. Of those with one name, the last counts. */
  members(): Map<string, Json> {
    return (this.#members ??= new Map(this.entries()));
  }

  /** A member, unless it is missing or `null`. */
  optional(name: string): Json | undefined {
    const member = this.members().get(name);
    return member && member.#parsed.type !== "null" ? member : undefined;
  }

  /** A member that must be there. */
  get(name: string): Json {
    const member = this.optional(name);
    if (member === undefined) throw this.error(`has no "${name}"`);
    return member;
  }

  items(): Json[] {
    return this.#as("array", "an array").children!.map((child, i) => new Json(child, this.text, `${this.key}[${i}]`));
  }

  string(): string {
    return this.#as("string", "a string").value as string;
  }

  boolean(): boolean {
    return this.#as("boolean", "true or false").value as boolean;
  }

  /** A number, also one that is written as a string, as some exporters do. */
  number(least = -Infinity, most = Infinity): number {
    const { type, value } = this.#parsed as { type: string; value?: unknown };
    const number =
      type === "string" && /^-?\d+(\.\d+)?$/.test(String(value))
        ? Number(value)
        : (this.#as("number", "a number").value as number);
    if (!(Number.isFinite(number) && number >= least && number <= most)) {
      throw this.error(
        `must be ${most < Infinity ? `from ${least} to ${most}` : least > -Infinity ? `at least ${least}` : "finite"}, not ${number}`,
      );
    }
    return number;
  }

  integer(least = -Infinity, most = Infinity): number {
    if (!Number.isInteger(this.number(least, most))) throw this.error(`must be a whole number, not ${this.number()}`);
    return this.number();
  }

  #as(type: string, expected: string): Jsonc.Node {
    const node = this.#parsed;
    if (node.type !== type)
      throw this.error(`must be ${expected}, not ${node.children ? `an ${node.type}` : describe(node.value)}`);
    return node;
  }
}
