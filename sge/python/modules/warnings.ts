// Python's `warnings`.
import type { Dynamic } from "../../core/dynamic.js";
import { print, standard } from "../console.js";
import { UserWarning, Warning } from "../exceptions.js";
import { str } from "../text.js";
import { byName, type Optional, type_name } from "../values.js";

/** Past this many different warnings, those shown are forgotten. */
const MAX_REMEMBERED = 1000;
const shown = new Set<string>();
/** The newest first. */
const filters: { action: string; message: RegExp; category: Dynamic }[] = [];

/** Shows a warning on the standard error, once for each text, unless a filter says otherwise. */
export function warn(message: unknown, ...args: Optional<{ category: unknown; stacklevel: number }>): void {
  const Category = byName(args, "category", "stacklevel")[0] ?? UserWarning;
  const warning = message instanceof Warning ? message : new Category(message);
  const text = str(warning);
  const action = filters.find((each) => warning instanceof each.category && each.message.test(text))?.action;
  if (action === "error") throw warning;
  if (action === "ignore" || (action !== "always" && shown.has(text))) return;
  if (shown.size === MAX_REMEMBERED) shown.clear();
  shown.add(text);
  print(`${type_name(warning.constructor)}: ${text}`, { file: standard.stderr });
}

/** Says what becomes of the warnings of a category whose text starts with a pattern: `"ignore"`, `"always"` or `"error"`. */
export function filterwarnings(
  action: string,
  ...args: Optional<{ message: string; category: unknown; module: string }>
): void {
  const [message = "", category = Warning] = byName(args, "message", "category", "module");
  filters.unshift({ action, message: new RegExp(`^(?:${message})`, "i"), category });
}

/** As `filterwarnings`, for a whole category. */
export function simplefilter(action: string, ...args: Optional<{ category: unknown }>): void {
  filterwarnings(action, "", ...args);
}

/** Drops every filter. */
export function resetwarnings(): void {
  filters.length = 0;
}
