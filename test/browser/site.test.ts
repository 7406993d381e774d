// What `sge build` and `sge serve` publish, write and leave alone.
import fs from "node:fs";
import http from "node:http";
import { describe, expect, test } from "vitest";
import { background, CLI, command, folder, project, solid } from "../support.js";

const GAME = 'import "sge";';
const build = (inside, ...args) => command(["build", inside("game.js"), "-o", inside("site"), ...args]);
const read = (inside, name) => fs.readFileSync(inside(name), "utf8");
const published = (inside) => JSON.parse(read(inside, "site/sge-files.json")).files;
const everything = (inside) =>
  fs
    .readdirSync(inside("site"), { recursive: true, withFileTypes: true })
    .flatMap((entry) => (entry.isFile() ? fs.readFileSync(`${entry.parentPath}/${entry.name}`, "latin1") : []))
    .join();

describe("what is published", () => {
  test("not what git ignores, by any of its files, nor what is excluded; and both are told", async () => {
    const inside = project({
      ".git/info/exclude": "mine.json\n",
      ".gitignore": "\ufeff*.secret.json\r\n/top.json\r\n",
      "game/.gitignore": "build/\n!open.secret.json\n",
      "game/game.js": GAME,
      "game/a.secret.json": "hush-hush",
      "game/open.secret.json": "{}",
      "game/top.json": "{}",
      "game/mine.json": "hush-hush",
      "game/build/made.png": "hush-hush",
      "game/test/expected.png": "hush-hush",
      "game/big.wav": Buffer.alloc(2_500_000),
      "game/notes.lvl": "hush-hush",
      "game/view.tsx": "export const key = 'hush-hush';",
      "game/tiles.tsx": '<?xml version="1.0"?><tileset/>',
    });
    fs.symlinkSync("a.secret.json", inside("game/alias.json"));
    const args = ["build", inside("game/game.js"), "-o", inside("site"), "--exclude", "test/"];
    const { stdout } = await command(args);
    expect(published(inside)).toEqual(["big.wav", "open.secret.json", "tiles.tsx", "top.json"]);
    expect(everything(inside)).not.toContain("hush-hush");
    expect(stdout).toMatch(/^Published 4 files.* 2\.5 MB:\n +2\.5 MB {2}big\.wav\n +31 B {2}tiles\.tsx/);
    expect(stdout).toMatch(/4 files that git ignores.*: a\.secret\.json, alias\.json, build\/made\.png, mine\.json/);
    expect(stdout).toMatch(/1 file by --exclude: test\/expected\.png\n.*1 file of kinds.*: notes\.lvl/);

    await command([...args, "--include", "build/", "--include", "*.lvl", "--exclude", "*.json", "--exclude", "*.wav"]);
    expect(published(inside)).toEqual(["build/made.png", "notes.lvl", "tiles.tsx"]);
  });

  test("a game in an ignored folder keeps its files", async () => {
    const inside = project({ ".git/HEAD": "", ".gitignore": "out/", "out/game.js": GAME, "out/a.png": "a" });
    await command(["build", inside("out/game.js"), "-o", inside("site")]);
    expect(published(inside)).toEqual(["a.png"]);
  });

  test("no dotfile, and nothing through a link to outside; a link loop is named", async () => {
    const inside = project({ "game.js": GAME, ".env.json": "hush-hush", "[a] b#.png": "a" });
    fs.symlinkSync(folder({ "key.json": "hush-hush" })("key.json"), inside("outside.json"));
    fs.symlinkSync(".env.json", inside("hidden.json"));
    await build(inside);
    expect(published(inside)).toEqual(["[a] b#.png"]);
    fs.symlinkSync("loop.png", inside("loop.png"));
    const { status, stderr } = await build(inside);
    expect([status, stderr]).toEqual([
      2,
      `sge: "${inside("loop.png")}" is a link that leads back to itself. Remove it.\n`,
    ]);
  });

  test("node:fs fails the build with advice", async () => {
    const { status, stderr } = await build(project({ "game.js": 'import fs from "node:fs"; fs.readFileSync("a");' }));
    expect(status).toBe(3);
    expect(stderr).toMatch(/game\.js:1.*A browser has no "node:fs"\. Use sge\.files/);
  });
});

describe("a rebuild", () => {
  test("replaces and removes its own files, and keeps the user's, a page too", async () => {
    const inside = project({ "game.js": GAME, "old/a.png": "a", "b.png": "b", "c.png": "c" });
    await build(inside);
    for (const name of ["files/mine.txt", "index.html", "files/c.png"]) fs.writeFileSync(inside("site", name), "mine");
    for (const name of ["old", "c.png"]) fs.rmSync(inside(name), { recursive: true });
    fs.writeFileSync(inside("b.png"), "new");
    for (let again = 0; again < 2; again++) expect((await build(inside)).stdout).toContain("Kept");
    expect(fs.readdirSync(inside("site/files"))).toEqual(["b.png", "c.png", "mine.txt"]);
    expect(["index.html", "files/b.png", "files/c.png"].map((name) => read(inside, `site/${name}`))).toEqual([
      "mine",
      "new",
      "mine",
    ]);
    expect(fs.readdirSync(inside("site/packs"))).toHaveLength(1);
  });

  test("writes nothing if a file of the user's is in the way, or the folder is not a site", async () => {
    const inside = project({ "game.js": GAME, "a.png": "a", "other/index.html": "mine" });
    await build(inside);
    fs.writeFileSync(inside("site/files/b.png"), "mine");
    for (const name of ["a.png", "b.png"]) fs.writeFileSync(inside(name), "new");
    const before = everything(inside);
    const { status, stderr } = await build(inside);
    expect([status, stderr.includes(inside("site/files/b.png")), everything(inside) === before]).toEqual([
      2,
      true,
      true,
    ]);
    expect((await command(["build", inside("game.js"), "-o", inside("other")])).stderr).toContain(
      "is not a built site",
    );
    expect((await command(["build", inside("game.js"), "-o", inside()])).stderr).toContain("holds the game itself");
  });

  test("takes over a site of the first release", async () => {
    const page = fs.readFileSync(new URL("first-release-page.txt", import.meta.url), "utf8");
    for (const [html, isKept] of [
      [page, false],
      [`${page}<p>mine`, true],
    ]) {
      const inside = project({
        "game.js": GAME,
        "site/index.html": html,
        "site/game.js": "old",
        "site/files/gone.png": "old",
        "site/files/mine.png": "mine",
        "site/sge-files.json": '{"version":1,"base":"files/","files":["gone.png","../../game.js"]}',
      });
      expect((await build(inside)).status).toBe(0);
      expect(read(inside, "site/index.html") === html).toBe(isKept);
      expect([fs.readdirSync(inside("site/files")), read(inside, "game.js")]).toEqual([["mine.png"], GAME]);
    }
  });
});

test("sge serve gives only the site's files, as they are when asked for, and only to localhost", async () => {
  const inside = project({ "game.js": GAME, "a.png": solid(1, 1, "red"), ".hidden.png": "hush-hush" });
  const [address] = await background(process.execPath, [CLI, "serve", inside("game.js"), "-p", "0"]).said(/http:\S+/);
  const statusOf = (path, options = {}) =>
    new Promise((resolve) =>
      http.request(address, { path, ...options }, (answer) => resolve(answer.resume().statusCode)).end(),
    );
  expect(await statusOf("/files/a.png")).toBe(200);
  for (const path of ["/files/.hidden.png", "/files/../package.json", "/files/%2e%2e/game.js", "/%"])
    expect(await statusOf(path)).toBe(404);
  expect([await statusOf("/", { headers: { host: "other.test" } }), await statusOf("/", { method: "POST" })]).toEqual([
    403, 405,
  ]);
  fs.rmSync(inside("a.png"));
  fs.symlinkSync(folder({ key: "hush-hush" })("key"), inside("a.png"));
  expect(await statusOf("/files/a.png")).toBe(404);
});
