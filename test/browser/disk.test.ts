import fs from "node:fs";
import fc from "fast-check";
import * as sge from "sge";
import { expect, test, vi } from "vitest";
import { system } from "../../implementations/node/system.js";
import { Disk } from "../../implementations/web/disk.js";
import { folder, SEEDED } from "../support.js";

const path = fc.array(fc.constantFrom("a", "b"), { minLength: 1, maxLength: 3 }).map((names) => `/${names.join("/")}`);
const step = fc.tuple(fc.constantFrom("write", "write", "folder", "folder", "remove", "rename", "copy"), path, path);

function contentsOf({ stat, entries, read }, at = "") {
  if (!stat(`${at}/`)?.is_directory) return String([...read(at)]);
  return Object.fromEntries(
    entries(`${at}/`)
      .filter((name) => name[0] !== ".")
      .map((name) => [name, contentsOf({ stat, entries, read }, `${at}/${name}`)]),
  );
}
const viewOf = (disk) => ({
  stat: (at) => disk.stat(at),
  entries: (at) => disk.entries(at),
  read: (at) => disk.read(at),
});
function fails(work) {
  try {
    work();
    return false;
  } catch {
    return true;
  }
}

test("a browser's disk does what a real one does, and comes back from its store", () => {
  const scratch = folder();
  const site = [
    { version: 1, base: "", files: ["a/b"], sizes: [1], packs: [{ url: "", files: [0] }] },
    [Uint8Array.of(200)],
  ];
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
      const root = fs.mkdtempSync(scratch("disk-"));
      sge.files.write(`${root}/a/b`, Uint8Array.of(200));
      const [disk, later, records] = [new Disk(), new Disk(), new Map()];
      disk.mount(...site);
      disk.store = (changes) =>
        changes.forEach((change) =>
          change.kind === "gone" ? records.delete(change.path) : records.set(change.path, change),
        );
      steps.forEach(([what, from, to], i) => {
        const [ours, real] = {
          write: [() => disk.write(from, Uint8Array.of(i)), () => sge.files.write(root + from, Uint8Array.of(i))],
          folder: [() => disk.makeDirectory(from), () => system.make_directory(root + from)],
          remove: [() => disk.remove(from), () => system.remove(root + from)],
          rename: [() => disk.rename(from, to), () => system.rename(root + from, root + to)],
          copy: [() => disk.copy(from, to), () => system.copy(root + from, root + to)],
        }[what];
        if (what !== "copy" || from !== to) expect(fails(ours), `${what} ${from} ${to}`).toBe(fails(real));
      });
      const expected = contentsOf({
        stat: (at) => system.stat(root + at),
        entries: (at) => system.entries(root + at),
        read: (at) => fs.readFileSync(root + at),
      });
      expect(contentsOf(viewOf(disk))).toEqual(expected);
      later.mount(...site);
      later.restore([...records.keys()].sort().map((key) => records.get(key)));
      expect(contentsOf(viewOf(later))).toEqual(expected);
    }),
    SEEDED,
  );
});

test("temporary files are not stored, and copying a published one there fetches nothing", () => {
  const disk = new Disk();
  disk.mount({ version: 1, base: "files/", files: ["music/a.ogg"], sizes: [7] });
  disk.store = vi.fn();
  disk.makeDirectory("/.tmp/data");
  disk.copy("music/a.ogg", "/.tmp/data/a.ogg");
  disk.workingDirectory = "/.tmp/data";
  expect([disk.stat("a.ogg").size, disk.list("."), disk.store.mock.calls]).toEqual([7, ["a.ogg"], []]);
});

test("sge.files saves, lists and removes in Node", () => {
  const home = folder()();
  vi.stubEnv("XDG_DATA_HOME", home);
  const saves = sge.files.save_folder("My Game");
  vi.unstubAllEnvs();
  expect([saves, sge.files.exists(saves), sge.files.list(saves)]).toEqual([`${home}/My Game`, false, []]);
  sge.files.write(`${saves}/slots/1.txt`, "é\r\n");
  expect([sge.files.list(saves), sge.files.read_text(`${saves}/slots/1.txt`)]).toEqual([["slots"], "é\n"]);
  expect([...sge.files.read_bytes(`${saves}/slots/1.txt`)]).toEqual([195, 169, 13, 10]);
  expect(() => sge.files.remove(saves)).toThrow(sge.OSError);
  for (let again = 0; again < 2; again++) sge.files.remove(`${saves}/slots/1.txt`);
  expect(() => sge.files.read_text(`${saves}/slots/1.txt`)).toThrow(/Cannot read ".*1.txt": there is no such file/);
  expect(() => sge.files.write(`${saves}/a`, { level: 1 })).toThrow("must be a string or a Uint8Array");
  for (const name of ["", "..", "a/b", "a:b"]) expect(() => sge.files.save_folder(name)).toThrow(RangeError);
});
