import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { execute, folder, imageAt, require, root } from "../support.js";

const FILES = {
  "package.json": '{ "type": "module" }',
  "script.mjs": `import { Sprite } from "sge/sprite";
    import * as sge from "sge";
    const sprite = new sge.gfx.Sprite({ width: 40, height: 20 });
    sprite.draw_text(new sge.gfx.Font(), "Hi", 0, 0);
    sprite.save("hi.png");
    console.log(new Sprite("hi").width);`,
  "game.ts": `import * as sge from "sge";
    const game: sge.dsp.Game = new sge.dsp.Game(40, 20);
    game.start_room = new sge.dsp.Room([new sge.dsp.Object(0, 0, { sprite: new sge.gfx.Sprite("hi", ".") })]);
    // @ts-expect-error: the types are real
    export const title: number = game.window_text;
    await game.start();`,
};

async function succeeds(cwd, program, ...args) {
  const { status, stdout, stderr } = await execute(program, args, { cwd });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

// Packing builds, so it works on a clone: the other tests are using this checkout's dist/.
async function tarball(inside) {
  await succeeds(root, "git", "clone", "-q", ".", inside("clone"));
  fs.symlinkSync(path.join(root, "node_modules"), inside("clone/node_modules"));
  return inside("clone", (await succeeds(inside("clone"), "npm", "pack", "--silent")).trim().split("\n").at(-1));
}

const gitUrl = () => `git+${pathToFileURL(root)}`;

test.each([
  ["a tarball", tarball, ["--omit=optional"]],
  ["a tarball, with the optional packages,", tarball, []],
  ["a git URL", gitUrl, ["--omit=optional"]],
  ["a git URL, with the optional packages,", gitUrl, []],
])(
  "%s installs, with its types and its command",
  async (_, source, flags) => {
    const inside = folder(FILES, "sge é ü ");
    await succeeds(
      inside(),
      "npm",
      "install",
      "--no-audit",
      "--no-fund",
      "--prefer-offline",
      ...flags,
      await source(folder()),
    );
    expect(await succeeds(inside(), process.execPath, "script.mjs")).toBe("40\n");
    await succeeds(
      inside(),
      process.execPath,
      require.resolve("typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "game.ts",
    );
    await succeeds(inside(), inside("node_modules/.bin/sge"), "shot", "game.ts", "-o", "shot.png");
    expect(imageAt(inside("shot.png"))).toMatch(/^40,20 /);
    await succeeds(inside(), inside("node_modules/.bin/sge"), "build", "game.ts", "-o", "site");
  },
  900_000,
);
