// What the compiler and an editor tell someone who uses the built package.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { root } from "../support.js";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sge-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));
fs.mkdirSync(path.join(folder, "node_modules"));
fs.symlinkSync(root, path.join(folder, "node_modules/sge"));

const FILE = path.join(folder, "user.mts");
const OPTIONS = {
  strict: true,
  declaration: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
};
let text = "";
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => (file === FILE ? text : ""),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? text : (ts.sys.readFile(file) ?? "")),
  getCompilationSettings: () => OPTIONS,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

function errorsOf(code) {
  text = `import * as sge from "sge";\ndeclare const sprite: sge.gfx.Sprite, object: sge.dsp.Object;\n${code}`;
  return editor.getSemanticDiagnostics(FILE).map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
}

function hoverOn(word, code) {
  expect(errorsOf(code)).toEqual([]);
  const { displayParts, documentation } = editor.getQuickInfoAtPosition(FILE, text.lastIndexOf(word));
  return { signature: ts.displayPartsToString(displayParts), comment: ts.displayPartsToString(documentation) };
}

test.each([
  "class A extends sge.dsp.Object { visible = false; speed = 3; }",
  "class A extends sge.dsp.Object { get visible() { return true; } set visible(_: boolean) {} }",
  "class A extends sge.dsp.Game { override regulate_speed(fps?: number | null) { return super.regulate_speed(fps); } }",
  "class A extends sge.dsp.Room { override start(name?: string | null, time = 1500) { super.start(name, time); } }",
  "class A extends sge.dsp.Object { constructor(...args: ConstructorParameters<typeof sge.dsp.Object>) { super(...args); } }",
  'object.animator?.play("walk"); export const get = () => object.animator;',
  'sprite.draw_circle(1, 2, 3, null, "red"); sprite.draw_circle({ x: 1, y: 2, radius: 3 });',
  "new sge.dsp.Game({ width: 3, height: 4 });",
])("%s compiles", (code) => expect(errorsOf(code)).toEqual([]));

test.each([
  ['sprite.draw_circle(1, 2, 3, { fil: "red" });', "fill"],
  ["new sge.dsp.Object(0, 0, { xvelocty: 1 });", "xvelocity"],
])("the error of %s suggests %s at once", (code, meant) => {
  expect(errorsOf(code).join("\n").slice(0, 400)).toContain(`Did you mean to write '${meant}'`);
});

test.each([
  ["draw_circle", 'sprite.draw_circle(1, 2, 3, { fill: "red" });'],
  ["save", 'sprite.save("a.png");'],
  ["Object", "new sge.dsp.Object(0, 0, { z: 1 });"],
])("a hover on %s is short, and has public names only", (word, code) => {
  const { signature } = hoverOn(word, code);
  expect(signature.length).toBeLessThan(250);
  expect(signature).not.toMatch(/Signature<|Parameter<|args_\d|Base[A-Z]|SpriteFrames|GameObject/);
});

test("a hover on an option gives its default", () => {
  const { comment } = hoverOn("outline_thickness", "sprite.draw_circle(1, 2, 3, { outline_thickness: 2 });");
  expect(comment).toMatch(/default/i);
});
