// Sprite scripts on a page's main thread, through the bundlers that people use.
import fs from "node:fs";
import * as esbuild from "esbuild";
import * as sge from "sge";
import * as vite from "vite";
import { expect, test } from "vitest";
import webpack from "webpack";
import { bytesOf, imageAt, project, solid } from "../support.js";
import { inBrowsers, plainHost } from "./browsers.js";

const browserTest = inBrowsers();
const PAGE = '<script type="module" src="main.js"></script>';
const TEXT = `const sprite = new Sprite({ width: 40, height: 20 });
  sprite.draw_rectangle(0, 0, 40, 20, { fill: "teal" });
  sprite.draw_text(new Font(), "Hello", 2, 2);
  globalThis.png = [...sprite.encode()];
  document.title = "drawn";`;
const CIRCLE = 'new Sprite({ width: 9, height: 9 }).draw_circle(4, 4, 4, { fill: "red" }); document.title = "drawn";';
const WHOLE = 'import * as sge from "sge"; const { Font, Sprite } = sge.gfx;';

/** Each writes `main.js`, and whatever that needs, into `out`. */
const BUNDLERS = {
  esbuild: (inside) =>
    esbuild.build({
      entryPoints: [inside("main.js")],
      bundle: true,
      minify: true,
      format: "esm",
      outdir: inside("out"),
    }),
  Vite: (inside) =>
    vite.build({
      root: inside(),
      base: "./",
      logLevel: "error",
      resolve: { conditions: ["module", "browser", "production"] },
      build: { outDir: "out", rollupOptions: { input: inside("main.js"), output: { entryFileNames: "main.js" } } },
    }),
  webpack: (inside) =>
    new Promise((resolve, reject) =>
      webpack(
        { mode: "production", entry: inside("main.js"), output: { path: inside("out"), publicPath: "./" } },
        (error, stats) =>
          error || stats.hasErrors() ? reject(error ?? new Error(stats.toString("errors-only"))) : resolve(),
      ),
    ),
};

async function bundled(bundler, script, files = {}) {
  const inside = project({ "main.js": script, ...files });
  await BUNDLERS[bundler](inside);
  fs.writeFileSync(inside("out/index.html"), PAGE);
  return inside;
}

for (const [bundler, imports, only] of [
  ["esbuild", WHOLE],
  ["esbuild", 'import { Font, Sprite } from "sge/sprite";', ["Chromium"]],
  ["Vite", WHOLE, ["Chromium"]],
  ["webpack", 'import { Font, Sprite } from "sge/sprite";', ["Chromium"]],
]) {
  browserTest(
    `text has Node's pixels on a page bundled by ${bundler} from ${/".*?"/.exec(imports)}`,
    async (visit) => {
      const inside = await bundled(bundler, imports + TEXT);
      const { page, titled } = await visit((await plainHost(inside("out"))).address);
      await titled("drawn");
      fs.writeFileSync(inside("page.png"), Buffer.from(await page.evaluate("png")));
      const expected = solid(40, 20, "teal");
      expected.draw_text(new sge.gfx.Font(), "Hello", 2, 2);
      expect(imageAt(inside("page.png"))).toBe(bytesOf(expected));
    },
    { only },
  );
}

for (const [bundler, imports] of [
  ["esbuild", 'import { Sprite } from "sge/sprite";'],
  ["Vite", WHOLE],
]) {
  browserTest(
    `a page that draws a circle fetches no font, when bundled by ${bundler}`,
    async (visit) => {
      const inside = await bundled(bundler, imports + CIRCLE);
      const { address, asked } = await plainHost(inside("out"));
      await (await visit(address)).titled("drawn");
      expect(asked.filter((name) => name !== "/favicon.ico")).toEqual(["/index.html", "/main.js"]);
      expect(fs.statSync(inside("out/main.js")).size).toBeLessThan(500_000);
    },
    { only: ["Chromium"] },
  );
}

browserTest(
  "a page loads addresses with queries and escapes, from a host that says 403 for what it lacks",
  async (visit) => {
    const files = {
      "out/ball.png": solid(3, 1, "red"),
      "out/my ball.png": solid(4, 1, "red"),
      "out/100%.png": solid(5, 1, "red"),
    };
    const script = `import { Font, Sprite } from "sge/sprite";
    const widths = ["/sub/ball.png?v=2", "my%20ball.png", "my ball.png", "100%25.png", "100%.png"].map((name) => Sprite.from_file(name).width);
    let message;
    try { Sprite.from_file("none.png"); } catch (error) { message = error.name; }
    document.title = [widths, new Font("Arial").get_width("a") > 0, message].join(" ");`;
    const { address } = await plainHost((await bundled("esbuild", script, files))("out"), { missing: 403 });
    await (await visit(address)).titled("3,4,4,5,5 true OSError");
  },
);

test("every package that the library asks its host for is part of the browser's build", async () => {
  const { WEB_PACKAGES } = await import("../../scripts/web-packages.js");
  const listed = Object.values(WEB_PACKAGES).flatMap(({ load, read }) => [...load, ...read]);
  const sources = fs.readdirSync("sge", { recursive: true }).filter((name) => name.endsWith(".ts"));
  const asked = sources.flatMap((name) =>
    Array.from(
      fs.readFileSync(`sge/${name}`, "utf8").matchAll(/packages\.(?:load|read)\("([^"]+)"\)/g),
      ([, each]) => each,
    ),
  );
  expect(asked.length).toBeGreaterThan(3);
  // opentype.js reads the names of installed fonts, and a browser shows none.
  expect(asked.filter((name) => !listed.includes(name))).toEqual(["opentype.js"]);
});
