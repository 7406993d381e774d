// The `%` operator of strings.
import type { Dynamic } from "../core/dynamic.js";
import { isNumeric } from "./comparison.js";
import { TypeError, ValueError } from "./exceptions.js";
import { CONVERSIONS, formatNumber, pad, type Specification } from "./format.js";
import { getitem, slice } from "./items.js";
import { int } from "./numbers.js";
import { chr } from "./text.js";
import { isBoxed, isTuple, kindOf, Real, whole } from "./values.js";

const DIRECTIVE = /%(?:\(([^)]*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?)/gs;

function convert(value: Dynamic, specification: Specification): string {
  const { type, precision, align, width } = specification;
  const asText = { ...specification, fill: " ", align: align === "<" ? "<" : ">" };
  if (CONVERSIONS[type]) return pad(slice(CONVERSIONS[type](value), 0, precision), asText);
  if (type === "c") return pad(typeof value === "string" ? value : chr(value), asText);
  if (!/[diuoxXeEfFgG]/.test(type))
    throw new ValueError(type === "" ? "incomplete format" : `unsupported format character '${type}'`);
  if (!isNumeric(value) && !isBoxed(value))
    throw new TypeError(`%${type} format: a real number is required, not ${kindOf(value)}`);
  if (/[efg]/i.test(type)) return formatNumber(new Real(Number(value)), specification);
  const asInt = { ...specification, type: type.replace(/[iu]/, "d"), precision: undefined };
  if (precision === undefined) return formatNumber(int(value), asInt);
  // For an int, the precision is the least number of digits.
  const [, prefix, digits] = /^([-+ ]?(?:0[ox])?)(.*)$/i.exec(formatNumber(int(value), { ...asInt, width: 0 }))!;
  return pad(digits.padStart(precision, "0"), { ...asInt, width }, prefix);
}

/** `template % values`, where the values are a tuple, a mapping or one value. */
export function interpolate(template: string, values: Dynamic): string {
  const args = Array.isArray(values) && isTuple(values) ? values : [values];
  let used = 0;
  const take = (): unknown => {
    if (used === args.length) throw new TypeError("not enough arguments for format string");
    return args[used++];
  };
  const count = (text: string): number => (text === "*" ? whole(take()) : Number(text));
  const result = template.replace(DIRECTIVE, (_, ...parts: [string | undefined, string, string, string?, string?]) => {
    const [key, flags, widthText, precisionText, type = ""] = parts;
    if (type === "%") return "%";
    const width = count(widthText);
    const precision = precisionText === undefined ? undefined : count(precisionText);
    const align = flags.includes("-") || width < 0 ? "<" : flags.includes("0") ? "=" : ">";
    return convert(key === undefined ? take() : getitem(values, key), {
      fill: align === "=" ? "0" : " ",
      align,
      sign: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
      alternate: flags.includes("#"),
      width: Math.abs(width),
      grouping: "",
      precision,
      type,
    });
  });
  if (used < args.length && !(values instanceof Map))
    throw new TypeError("not all arguments converted during string formatting");
  return result;
}
