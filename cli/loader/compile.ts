// Turns TypeScript and JSON into modules that Node can run. Like every bundler, it does not check types.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type * as Esbuild from "esbuild";
import { builtin } from "../../implementations/node/builtin.js";
import { withFile } from "../../sge/core/errors.js";
import { decodeText } from "../../sge/core/text-file.js";
import { cached } from "./cache.js";
import { tsconfigIn } from "./tsconfig.js";

const require = createRequire(import.meta.url);
const fs = builtin("fs");
const path = builtin("path");

const MAP_COMMENT = "//# sourceMappingURL=";

/** The JavaScript for a `.ts`, `.mts` or `.json` file. Its source map leads through any that the file has itself. */
export function compile(url: string): string {
  const file = fileURLToPath(url);
  const text = withFile("load", file, () => decodeText(fs.readFileSync(file)));
  const common = { format: "esm", target: "node20", sourcefile: encodeURIComponent(path.basename(file)) } as const;
  if (file.endsWith(".json")) return transform(file, text, { ...common, loader: "json" });
  return transform(file, withInlineMap(text, url), {
    ...common,
    loader: "ts",
    // A class with a decorator would get another name, which games show and save.
    keepNames: true,
    sourcemap: "inline",
    sourcesContent: false,
    tsconfigRaw: { compilerOptions: tsconfigIn(path.dirname(file)).compilerOptions },
  });
}

function transform(file: string, text: string, options: Esbuild.TransformOptions): string {
  const { version } = require("esbuild/package.json") as { version: string };
  try {
    return cached(
      [version, options, text],
      () => (require("esbuild") as typeof Esbuild).transformSync(text, options).code,
    );
  } catch (cause) {
    const [problem] = (cause as Partial<Esbuild.TransformFailure>).errors ?? [];
    if (!problem?.location) throw cause;
    throw new SyntaxError(`${file}:${problem.location.line}:${problem.location.column + 1}: ${problem.text}`, {
      cause,
    });
  }
}

/** The compiler reads no files, so a map that lies beside the source is moved into it. */
function withInlineMap(text: string, url: string): string {
  const start = text.lastIndexOf(`\n${MAP_COMMENT}`) + 1;
  const link = text.slice(start + MAP_COMMENT.length).trim();
  if (start === 0 || link.startsWith("data:") || link.includes("\n")) return text;
  try {
    const place = new URL(link, url);
    const map = JSON.parse(decodeText(fs.readFileSync(place))) as { sources: string[]; sourceRoot?: string };
    const root = map.sourceRoot?.replace(/[^/]$/, "$&/") ?? "";
    const sources = map.sources.map((source) => new URL(root + source, place).href);
    const inline = Buffer.from(JSON.stringify({ ...map, sourceRoot: undefined, sources })).toString("base64");
    return `${text.slice(0, start)}${MAP_COMMENT}data:application/json;base64,${inline}\n`;
  } catch {
    // Without its map, a stack trace points at the TypeScript.
    return text;
  }
}
