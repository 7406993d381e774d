import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const entry = (name) => fileURLToPath(new URL(`entries/${name}.ts`, import.meta.url));

export default defineConfig({
  // Tests see the source; those of the command and the package run the build.
  resolve: {
    alias: [
      { find: /^sge$/, replacement: entry("node") },
      { find: /^sge\/python$/, replacement: entry("python/index") },
      { find: /^sge\/((?:python|xsge)\/.*)$/, replacement: entry("$1") },
      { find: /^sge\/(?:.*\/)?(.*)$/, replacement: entry("$1") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    env: { SGE_HEADLESS: "1" },
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // The longest tests mostly wait for a browser or an install, so two cores can take two workers.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
