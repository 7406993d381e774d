// The code samples of Markdown pages. Those of a page are written to one folder, and run in order. A word after a
// fence's language names the file, and a comment after `console.log(…);` is what that prints.
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { command, execute, project, require, root } from "./support.js";

export const textOf = (page) => fs.readFileSync(path.join(root, page), "utf8");

export function samplesOf(page) {
  const blocks = [...textOf(page).matchAll(/^```(ts|json|sh|python|xml)(?: (\S+))?\n([^]*?)^```/gm)];
  return blocks.map(([, language, name, code], i) => ({ language, name: name ?? `sample-${i}.${language}`, code }));
}

export function projectOf(pages) {
  const inside = project(
    Object.fromEntries(pages.flatMap((page) => samplesOf(page).map(({ name, code }) => [`${page}/${name}`, code]))),
  );
  for (const name of ["vitest", "@napi-rs"])
    fs.symlinkSync(path.join(root, "node_modules", name), inside("node_modules", name));
  return inside;
}

export async function outputOf(run) {
  const { status, stdout, stderr } = await run;
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Expects every TypeScript file of a project to pass strict `tsc`, against the built declarations. */
export async function expectToCompile(inside) {
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true };
  fs.writeFileSync(inside("tsconfig.json"), JSON.stringify({ compilerOptions }));
  expect(await outputOf(execute(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", inside()]))).toBe("");
}

/** Expects the samples of a page to run, and to print what their comments say. */
export async function expectSamplesToRun(page) {
  const options = { cwd: projectOf([page])(page), env: { SGE_UPDATE: "1" } };
  for (const { language, name, code } of samplesOf(page)) {
    const printed = [...code.matchAll(/console\.log\(.*; \/\/ (.*\n)/g)].map(([, line]) => line).join("");
    if (language === "sh") {
      for (const [, line] of code.matchAll(/^npx sge (?!run|serve)(.*?)(?: +#.*)?$/gm))
        await outputOf(command(line.split(" "), options));
    } else if (name.endsWith(".test.ts")) {
      await outputOf(execute(process.execPath, [path.join(root, "node_modules/vitest/vitest.mjs"), "run"], options));
    } else if (language === "ts" && code.includes("game.start()") && printed === "") {
      await outputOf(command(["shot", name, "--frame", "60", "-o", "frame.png"], options));
    } else if (language === "ts") {
      expect(await outputOf(command(["run", name], options))).toBe(printed);
    }
  }
}
