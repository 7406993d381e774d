// Python's `string`.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { Dict } from "../dict.js";
import { KeyError, ValueError } from "../exceptions.js";
import { getitem } from "../items.js";
import { capitalize, split } from "../string-methods.js";
import { str } from "../text.js";
import { byName, type Optional, takeKeywords } from "../values.js";

/** The letters from a to z. */
export const ascii_lowercase = "abcdefghijklmnopqrstuvwxyz";
/** The letters from A to Z. */
export const ascii_uppercase = ascii_lowercase.toUpperCase();
/** The small letters, and then the capitals. */
export const ascii_letters = ascii_lowercase + ascii_uppercase;
/** The digits of base 10. */
export const digits = "0123456789";
/** The digits of base 16, in both cases. */
export const hexdigits = `${digits}abcdefABCDEF`;
/** The digits of base 8. */
export const octdigits = "01234567";
/** ASCII's signs. */
export const punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
/** ASCII's white space. */
export const whitespace = " \t\n\r\v\f";
/** ASCII's digits, letters, signs and white space. */
export const printable = digits + ascii_letters + punctuation + whitespace;

/** Text with each word capitalised. Words end at `sep`, by default at white space. */
export function capwords(text: string, ...args: Optional<{ sep: string }>): string {
  const [separator] = byName(args, "sep");
  const words = split(text, separator).map((word) => capitalize(word));
  return words.join(separator ?? " ");
}

const PLACEHOLDER = /\$(?:(\$)|([_a-z]\w*)|\{([_a-z]\w*)\}|)/gi;

/** Text with `$name` and `${name}` to fill in. `$$` is a dollar sign. */
export class Template {
  static {
    nameClass(this, "Template");
  }

  constructor(
    /** The text. */
    public template: string,
  ) {}

  /** Fills it from a mapping and from keyword arguments. A missing name raises `KeyError`. */
  substitute(...args: Dynamic[]): string {
    return this.#fill(args, false);
  }

  /** As `substitute`, leaving as it is what cannot be filled. */
  safe_substitute(...args: Dynamic[]): string {
    return this.#fill(args, true);
  }

  #fill(args: Dynamic[], isSafe: boolean): string {
    const named = new Dict(takeKeywords(args));
    return this.template.replace(PLACEHOLDER, (all, dollar?: string, bare?: string, braced?: string) => {
      const name = bare ?? braced;
      if (name === undefined && !dollar && !isSafe) throw new ValueError("Invalid placeholder in string");
      if (name === undefined) return "$";
      try {
        return str(getitem(named.has(name) ? named : (args[0] ?? named), name));
      } catch (error) {
        if (isSafe && error instanceof KeyError) return all;
        throw error;
      }
    });
  }
}
