// `sge compare`
import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { glob } from "../../implementations/node/files.js";
import { OSError, withFile } from "../../sge/core/errors.js";
import { IMAGE_EXTENSIONS } from "../../sge/image/codecs.js";
import { host } from "../../sge/implementation.js";
import { Sprite } from "../../sge/sprite/sprite.js";
import { compare, reelOf, spriteOf, type CompareOptions, type Region } from "../../testing/compare.js";
import { isDiffFile } from "../../testing/diff-file.js";
import { EXIT, Failure } from "../failure.js";
import { region, whole } from "../options.js";
import { makeFolderFor, refuseToReplace } from "../output.js";
import { reportPage, tally, type Pair } from "../report.js";

interface Flags {
  readonly output?: string;
  readonly tolerance: number;
  readonly maxPixels: number;
  readonly ignore?: Region[];
}

function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}

/** The images in and below a folder, without those that a failed `toMatchSprite` left. */
function imagesIn(folder: string): Set<string> {
  const options = { dot: false, caseSensitiveMatch: false, followSymbolicLinks: false, onlyFiles: false };
  const names = withFile("list", folder, () => glob(`**/*.{${IMAGE_EXTENSIONS.join(",")}}`, folder, options));
  return new Set(
    names.filter((name) => host.files.is_file(path.join(folder, name)) && !isDiffFile(path.join(folder, name))),
  );
}

/** Compares two files. Either may be `null`, for one that its folder lacks. */
function comparePair(name: string, files: (string | null)[], options: CompareOptions, withPictures: boolean): Pair {
  const encode = (sprite: Sprite | null): Uint8Array | null =>
    withPictures && sprite !== null ? spriteOf(reelOf(sprite, name)).encode() : null;
  try {
    const [first, second] = files.map((file) => (file === null ? null : Sprite.from_file(file)));
    const pictures = [encode(first), encode(second)];
    if (first === null || second === null)
      return { name, verdict: "missing", summary: `It is only in the ${first ? "first" : "second"} folder.`, pictures };
    const comparison = compare(first, second, options);
    if (withPictures) pictures.push(encode(comparison.difference()));
    return { name, verdict: comparison.same ? "same" : "different", summary: comparison.summary, pictures };
  } catch (error) {
    // One bad file does not hide the other results.
    if (error instanceof OSError) return { name, verdict: "unreadable", summary: error.message, pictures: [] };
    throw error;
  }
}

function compareFolders(folders: string[], options: CompareOptions, withPictures: boolean): Pair[] {
  const lists = folders.map(imagesIn);
  const names = [...new Set(lists.flatMap((list) => [...list]))].sort(
    new Intl.Collator("en", { numeric: true }).compare,
  );
  if (names.length === 0) throw new Failure(`there are no images in "${folders[0]}" or "${folders[1]}".`);
  return names.map((name) => {
    const files = folders.map((folder, i) => (lists[i].has(name) ? path.join(folder, name) : null));
    return comparePair(name, files, options, withPictures);
  });
}

function compareFiles(first: string, second: string, options: CompareOptions, output: string | undefined): void {
  const comparison = compare(Sprite.from_file(first), Sprite.from_file(second), options);
  if (output !== undefined) {
    makeFolderFor(output);
    comparison.difference().save(output);
  }
  console.log(comparison.summary);
  if (!comparison.same) process.exitCode = EXIT.different;
}

function run(first: string, second: string, { output, tolerance, maxPixels, ignore }: Flags): void {
  const [sides, options] = [[first, second], { tolerance, max_pixels: maxPixels, ignore }];
  const [folders, isReport] = [sides.filter(isFolder), /\.html?$/i.test(output ?? "")];
  if (folders.length === 1)
    throw new Failure(`"${folders[0]}" is a folder, but "${sides.find((side) => !isFolder(side))}" is not.`);
  if (output !== undefined) {
    if (folders.length > 0 && !isReport) throw new Failure("the report on two folders is a page: name it *.html.");
    refuseToReplace(output, sides);
  }
  if (folders.length === 0 && !isReport) return compareFiles(first, second, options, output);
  const pairs =
    folders.length > 0
      ? compareFolders(sides, options, isReport)
      : [comparePair(path.basename(second), sides, options, true)];
  for (const { name, verdict, summary } of pairs) if (verdict !== "same") console.log(`${name}: ${summary}`);
  console.log(tally(pairs));
  if (output !== undefined) {
    makeFolderFor(output);
    withFile("save", output, () => host.files.write(output, reportPage(first, second, pairs)));
  }
  if (pairs.some(({ verdict }) => verdict === "unreadable")) process.exitCode = EXIT.badInput;
  else if (pairs.some(({ verdict }) => verdict !== "same")) process.exitCode = EXIT.different;
}

/** Adds the command. */
export function addCompareCommand(program: Command): void {
  program
    .command("compare")
    .description("say how many pixels of two images, or of two folders of them, differ; exits with 1 if any do")
    .argument("<a>", "an image, an animation or a folder")
    .argument("<b>", "another")
    .option("-o, --output <file>", "write a report (.html), or for two images a picture with the differences in red")
    .option("--tolerance <n>", "how much each channel may differ", whole(0, 255), 0)
    .option("--max-pixels <n>", "how many pixels of each image may differ", whole(0), 0)
    .option(
      "--ignore <x,y,width,height>",
      "leave out this part of each frame; it can be given again",
      (text, earlier: Region[] = []) => [...earlier, region(text)],
    )
    .action(run);
}
