// The samples of a page are written to one folder, and run in order. A word after a fence's language names the file, and
// a comment after `console.log(…);` is what that prints.
import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";
import { expect, test } from "vitest";
import { command, execute, project, require, root } from "./support.js";

const PAGES = ["README.md", ...glob.sync("docs/**/*.md", { cwd: root, ignore: ["docs/reference/**"] })];
const textOf = (page) => fs.readFileSync(path.join(root, page), "utf8");

function samplesOf(page) {
  const blocks = [...textOf(page).matchAll(/^```(ts|json|sh|python|xml)(?: (\S+))?\n([^]*?)^```/gm)];
  return blocks.map(([, language, name, code], i) => ({ language, name: name ?? `sample-${i}.${language}`, code }));
}

function projectOf(pages) {
  const inside = project(
    Object.fromEntries(pages.flatMap((page) => samplesOf(page).map(({ name, code }) => [`${page}/${name}`, code]))),
  );
  for (const name of ["vitest", "@napi-rs"])
    fs.symlinkSync(path.join(root, "node_modules", name), inside("node_modules", name));
  return inside;
}

async function outputOf(run) {
  const { status, stdout, stderr } = await run;
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

test("the samples compile under strict tsc", async () => {
  const inside = projectOf(PAGES);
  fs.writeFileSync(
    inside("tsconfig.json"),
    JSON.stringify({ compilerOptions: { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true } }),
  );
  expect(await outputOf(execute(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", inside()]))).toBe("");
});

test.each(PAGES.filter((page) => samplesOf(page).length > 0))("the samples of %s run", async (page) => {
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
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...textOf(page).matchAll(/]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const target = path.join(path.dirname(page), file);
    if (!fs.existsSync(path.join(root, target))) return true;
    return (
      anchor &&
      !textOf(target)
        .toLowerCase()
        .includes(`# ${anchor.replaceAll("-", " ")}\n`)
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
