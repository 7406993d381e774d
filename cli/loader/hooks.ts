// Lets Node import a game as a bundler would, and makes `sge` mean this very copy of the package.
// The hooks are synchronous, so that both `register` and `registerHooks` take them.
import { fileURLToPath, pathToFileURL } from "node:url";
import { builtin } from "../../implementations/node/builtin.js";
import { reportUse } from "../file-use.js";
import { compile } from "./compile.js";
import { tsconfigIn } from "./tsconfig.js";

interface Context {
  readonly parentURL?: string;
  /** An array, or in some releases of Node a Set. */
  readonly conditions?: Iterable<string>;
}

type Next<Result> = (name: string, context: Context) => Result;

/** Where a game's bare `sge` is looked up from. A package can import itself by its name. */
const INSIDE_PACKAGE = import.meta.url;

let reportsUse = false;

/** Node's `initialize` hook. */
export function initialize(settings?: { readonly reportsUse: boolean }): void {
  reportsUse = settings?.reportsUse ?? false;
}

/** `registerHooks` also sees each `require`, which is left to Node. */
function isRequire({ conditions = [] }: Context): boolean {
  return [...conditions].includes("require");
}

/** The file that TypeScript would take a URL for: `a.ts` is also found by `a.js` and by `a`. */
function findModule({ href }: URL): string | undefined {
  const endings = [".ts", ".js", ".json", "/index.ts", "/index.js"];
  return [href, href.replace(/\.(m?)js$/, ".$1ts"), ...endings.map((ending) => href + ending)].find((candidate) => {
    try {
      return builtin("fs").statSync(new URL(candidate), { throwIfNoEntry: false })?.isFile();
    } catch {
      return false;
    }
  });
}

/** Node's `resolve` hook. */
export function resolve<Result>(specifier: string, context: Context, next: Next<Result>): Result {
  const { parentURL } = context;
  if (isRequire(context) || !parentURL?.startsWith("file:")) return next(specifier, context);
  if (/^sge(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: INSIDE_PACKAGE });
  if (specifier.startsWith(".")) return next(findModule(new URL(specifier, parentURL)) ?? specifier, context);
  if (URL.canParse(specifier) || parentURL.startsWith(new URL(".", INSIDE_PACKAGE).href))
    return next(specifier, context);
  const offered = tsconfigIn(builtin("path").dirname(fileURLToPath(parentURL))).pathsFor(specifier);
  return next(offered.map((file) => findModule(pathToFileURL(file))).find(Boolean) ?? specifier, context);
}

/** Node's `load` hook. */
export function load<Result>(
  url: string,
  context: Context,
  next: Next<Result>,
): Result | { format: "module"; source: string; shortCircuit: true } {
  if (reportsUse && url.startsWith("file:")) reportUse("read", fileURLToPath(url));
  if (isRequire(context) || !url.startsWith("file:") || !/\.(m?ts|json)$/.test(new URL(url).pathname))
    return next(url, context);
  return { format: "module", source: compile(url), shortCircuit: true };
}
