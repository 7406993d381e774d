// Lets Node import a game in TypeScript, and makes `sge` mean this very copy of the package.
import fs from "node:fs";
import { createRequire, type LoadHook, type ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";

const require = createRequire(import.meta.url);

/** Also finds `./a.ts` by `./a.js` or `./a`, as TypeScript does. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  if (/^sge(\/|$)/.test(specifier)) return { url: pathToFileURL(require.resolve(specifier)).href, shortCircuit: true };
  if (!specifier.startsWith(".") || !context.parentURL?.startsWith("file:")) return next(specifier, context);
  const candidates = [
    specifier,
    specifier.replace(/\.(m?)js$/, ".$1ts"),
    ...[".ts", ".js", "/index.ts", "/index.js"].map((ending) => specifier + ending),
  ];
  const found = candidates.find((candidate) =>
    fs.statSync(new URL(candidate, context.parentURL), { throwIfNoEntry: false })?.isFile(),
  );
  return next(found ?? specifier, context);
};

/** Strips types, with a source map for stack traces. Like every bundler, it does not check them. */
export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith("file:") || !/\.m?ts$/.test(new URL(url).pathname)) return next(url, context);
  const { transform } = await import("esbuild");
  const options = {
    loader: "ts",
    format: "esm",
    target: "node20",
    sourcemap: "inline",
    sourcesContent: false,
    sourcefile: url,
  } as const;
  try {
    const { code } = await transform(fs.readFileSync(new URL(url), "utf8"), options);
    return { format: "module", source: code, shortCircuit: true };
  } catch (cause) {
    const [problem] =
      (cause as { errors?: { text: string; location: { line: number; column: number } | null }[] }).errors ?? [];
    if (!problem?.location) throw cause;
    throw new SyntaxError(
      `${fileURLToPath(url)}:${problem.location.line}:${problem.location.column + 1}: ${problem.text}`,
      { cause },
    );
  }
};
