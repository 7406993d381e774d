// Python's `gettext`: translations from compiled `.mo` catalogues.
import { viewOf } from "../../core/bytes.js";
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { host } from "../../implementation.js";
import { decodeBytes, latin1 } from "../codecs.js";
import { FileNotFoundError, OSError } from "../exceptions.js";
import { type PathLike, readFile } from "../file-system.js";
import { list } from "../iteration.js";
import { pluralRule } from "../plural-forms.js";
import { BytesIO } from "../streams.js";
import { byName, type Optional } from "../values.js";
import { isfile, join } from "./os.path.js";

/** What joins a context to its message in a catalogue. */
const IN_CONTEXT = "\x04";

/** Translations that leave every message as it is, unless a fallback has it. */
export class NullTranslations {
  readonly #fallbacks: NullTranslations[] = [];

  /** Adds translations to try after these. */
  add_fallback(fallback: NullTranslations): void {
    this.#fallbacks.push(fallback);
  }

  /** A message, translated. */
  gettext(message: string): string {
    return this.lookUp(message, null) ?? message;
  }

  /** The form of a message that suits a count. */
  ngettext(singular: string, plural: string, n: number): string {
    return this.lookUp(singular, n) ?? (n === 1 ? singular : plural);
  }

  /** A message, translated as in some context. */
  pgettext(context: string, message: string): string {
    return this.lookUp(context + IN_CONTEXT + message, null) ?? message;
  }

  /** The form of a message that suits a count, in some context. */
  npgettext(context: string, singular: string, plural: string, n: number): string {
    return this.lookUp(context + IN_CONTEXT + singular, n) ?? (n === 1 ? singular : plural);
  }

  /** Makes these the translations behind `_` and `installed`. */
  install(names?: unknown): void {
    current.translations = this;
  }

  /** @internal */
  protected lookUp(key: string, n: number | null): string | undefined {
    return this.#fallbacks.map((fallback) => fallback.lookUp(key, n)).find((found) => found !== undefined);
  }
}

/** The originals and translations in a `.mo` file. */
function entriesOf(data: Uint8Array): Uint8Array[][] {
  const MAGIC = 0x950412de;
  const view = viewOf(data);
  const isLittle = data.length >= 20 && view.getUint32(0, true) === MAGIC;
  if (data.length < 20 || view.getUint32(0, isLittle) !== MAGIC) throw new OSError("Bad magic number");
  const word = (at: number): number => view.getUint32(at, isLittle);
  const [count, ...tables] = [word(8), word(12), word(16)];
  const within = (start: number, length: number): Uint8Array => {
    if (start + length > data.length) throw new OSError("File is corrupt");
    return data.subarray(start, start + length);
  };
  for (const table of tables) within(table, 8 * count);
  return Array.from({ length: count }, (_, i) =>
    tables.map((table) => within(word(table + 8 * i + 4), word(table + 8 * i))),
  );
}

/** The translations in an open `.mo` file. */
export class GNUTranslations extends NullTranslations {
  readonly #forms = new Map<string, string[]>();
  readonly #plural: (n: number) => number;

  constructor(file: Dynamic) {
    super();
    const entries = entriesOf(file.read());
    const header = latin1(entries.find(([original]) => original.length === 0)?.[1] ?? new Uint8Array());
    const charset = /charset=(?!CHARSET)([\w-]+)/.exec(header)?.[1];
    this.#plural = pluralRule(/\bplural=([^;\n]+)/.exec(header)?.[1] ?? "n != 1");
    for (const entry of entries) {
      const [originals, forms] = entry.map((text) => decodeBytes(text, charset).split("\0"));
      this.#forms.set(originals[0], forms);
    }
  }

  /** @internal */
  protected override lookUp(key: string, n: number | null): string | undefined {
    return this.#forms.get(key)?.[n === null ? 0 : this.#plural(n)] ?? super.lookUp(key, n);
  }
}

for (const [name, kind] of Object.entries({ NullTranslations, GNUTranslations })) nameClass(kind, name);

const current = { translations: new NullTranslations(), domain: "messages" };
const folders = new Map<string, PathLike>();

function languagesOfUser(): string[] {
  const setting = ["LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"]
    .map((name) => host.system.environment[name])
    .find(Boolean);
  return setting?.split(":") ?? [];
}

/** `fr_FR.UTF-8` is also looked for as `fr_FR` and as `fr`. */
function catalogues(domain: string, folder: PathLike | null, languages: unknown): string[] {
  const wanted: string[] = languages == null ? languagesOfUser() : list(languages);
  const names = [...wanted, "C"].flatMap((name) => [name, name.replace(/[.@].*/, ""), name.replace(/[_.@].*/, "")]);
  return [...new Set(names.slice(0, names.indexOf("C")))]
    .map((name) => join(folder ?? "/usr/share/locale", name, "LC_MESSAGES", `${domain}.mo`))
    .filter((file) => isfile(file));
}

/** The path of the best catalogue for some languages, by default the user's; or `null`. */
export function find(domain: string, ...args: Optional<{ localedir: PathLike; languages: unknown }>): string | null {
  const [folder, languages] = byName(args, "localedir", "languages");
  return catalogues(domain, folder, languages)[0] ?? null;
}

/** The translations for some languages, by default the user's. Without any it raises `OSError`, unless `fallback`. */
export function translation(
  domain: string,
  ...args: Optional<{ localedir: PathLike; languages: unknown; class_: unknown; fallback: boolean }>
): NullTranslations {
  const [folder, languages, , fallback = false] = byName(args, "localedir", "languages", "class_", "fallback");
  const [first, ...rest] = catalogues(domain, folder, languages).map(
    (file) => new GNUTranslations(new BytesIO(readFile(file))),
  );
  if (first === undefined && !fallback) throw new FileNotFoundError(2, "No translation file found for domain", domain);
  for (const each of rest) first.add_fallback(each);
  return first ?? new NullTranslations();
}

/** Installs the translations for the user's languages, if there are any. */
export function install(domain: string, ...args: Optional<{ localedir: PathLike; names: unknown }>): void {
  translation(domain, byName(args, "localedir", "names")[0], { fallback: true }).install();
}

type Lookups = Pick<NullTranslations, "gettext" | "ngettext" | "pgettext" | "npgettext">;

function forwarders(source: () => NullTranslations): { [Name in keyof Lookups]: OmitThisParameter<Lookups[Name]> } {
  return {
    gettext: (message) => source().gettext(message),
    ngettext: (...args) => source().ngettext(...args),
    pgettext: (...args) => source().pgettext(...args),
    npgettext: (...args) => source().npgettext(...args),
  };
}

/** `gettext`, `ngettext`, `pgettext` and `npgettext` of whatever was installed last. */
export const installed = forwarders(() => current.translations);
/** A message, translated by whatever was installed last. */
export const _ = installed.gettext;

let ofDomain: NullTranslations | null = null;

/** Says where a domain's catalogues are. */
export function bindtextdomain(domain: string, folder?: PathLike | null): Dynamic {
  if (folder != null) folders.set(domain, folder);
  ofDomain = null;
  return folders.get(domain) ?? null;
}

/** Chooses the domain that this module's `gettext` translates from, and gives it. */
export function textdomain(domain?: string | null): string {
  ofDomain = null;
  return (current.domain = domain ?? current.domain);
}

/** The four ways to translate, from the domain that `textdomain` chose. */
export const { gettext, ngettext, pgettext, npgettext } = forwarders(
  () => (ofDomain ??= translation(current.domain, folders.get(current.domain), { fallback: true })),
);
