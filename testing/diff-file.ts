// The picture that a failed match leaves. It carries a mark, so that only such a file is ever replaced or removed.
import { builtin } from "../implementations/node/builtin.js";
import { bytesOf } from "../sge/core/bytes.js";
import { withFile } from "../sge/core/errors.js";
import { splitPath } from "../sge/core/paths.js";
import { chunk } from "../sge/image/png-chunks.js";
import { host } from "../sge/implementation.js";
import type { Sprite } from "../sge/sprite/sprite.js";

/** Where the signature and the header chunk of every PNG end. */
const HEADER_BYTES = 33;

function mark(): Uint8Array {
  return chunk("tEXt", [], bytesOf("Software\0sge toMatchSprite"));
}

/** Whether a file was left by a failed match. */
export function isDiffFile(file: string): boolean {
  if (!/\.diff(-\d+)?\.png$/.test(file) || !host.files.is_file(file)) return false;
  const own = Buffer.from(mark());
  return own.equals(host.files.read(file).subarray(HEADER_BYTES, HEADER_BYTES + own.length));
}

/** `NAME.diff.png` beside the expected picture, or `NAME.diff-2.png` and so on where that is another's file. */
function diffFileFor(expected: string): string {
  const { directory, stem } = splitPath(expected);
  for (let number = 1; ; number++) {
    const file = `${directory}${stem}.diff${number === 1 ? "" : `-${number}`}.png`;
    if (!builtin("fs").existsSync(file) || isDiffFile(file)) return file;
  }
}

/** Saves the picture beside the expected one, and says where. */
export function saveDiffFile(expected: string, picture: Sprite): string {
  const [file, png] = [diffFileFor(expected), picture.encode()];
  const marked = Buffer.concat([png.subarray(0, HEADER_BYTES), mark(), png.subarray(HEADER_BYTES)]);
  withFile("save", file, () => host.files.write(file, marked));
  return file;
}

/** Removes what an earlier failure left beside the expected picture. */
export function removeDiffFile(expected: string): void {
  builtin("fs").rmSync(diffFileFor(expected), { force: true });
}
