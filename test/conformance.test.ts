import { expect, test } from "vitest";
import { execute, sample, testWithSamples } from "./support.js";

test.each([
  ["sprite", 1069],
  ["engine", 394],
  ["api", 2242],
])("every %s case recorded from the Python SGE holds", async (runner, count) => {
  const { stdout } = await execute(process.execPath, [`test/conformance/${runner}/run.mjs`]);
  expect(stdout).toMatch(new RegExp(`^${count} passed, 0 failed$`, "m"));
});

testWithSamples("every sample image has its recorded pixels", async () => {
  const folders = [sample("png"), sample("images")];
  const { stdout } = await execute(process.execPath, ["test/conformance/images/run.mjs", ...folders]);
  expect(stdout).toMatch(/^190 passed, 0 failed$/m);
});
