import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";
import { expect, test } from "vitest";
import { expectSamplesToRun, expectToCompile, projectOf, samplesOf, textOf } from "./samples.js";
import { root } from "./support.js";

const PAGES = ["README.md", ...glob.sync("docs/**/*.md", { cwd: root, ignore: ["docs/reference/**"] })];

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  Array.from(textOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("the samples compile under strict tsc", () => expectToCompile(projectOf(PAGES)));

test.each(PAGES.filter((page) => samplesOf(page).length > 0))("the samples of %s run", expectSamplesToRun);

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...textOf(page).matchAll(/]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const target = path.join(path.dirname(page), file);
    if (!fs.existsSync(path.join(root, target))) return true;
    return anchor && !anchorsOf(target).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
