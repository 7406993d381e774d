// Puts the game's own files and lines, Python's too, into the stack trace of an error.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

/** A place in the game's script, as every browser writes it. */
const POSITION = /[^\s(@]*\/game\.js:(\d+):(\d+)/;

/** A stack trace with the frames of the game's own code alone. If it has none, it stays as it is. */
export async function inSource(stack: string): Promise<string> {
  const map = new TraceMap(await (await fetch("game.js.map")).text());
  let hasOwnFrame = false;
  const lines = stack.split("\n").flatMap((text) => {
    const position = POSITION.exec(text);
    if (position === null) return [text];
    const { source, line } = originalPositionFor(map, { line: Number(position[1]), column: Number(position[2]) - 1 });
    if (!source) return [];
    hasOwnFrame = true;
    return [text.replace(POSITION, () => `${source}:${line}`)];
  });
  return hasOwnFrame ? lines.join("\n") : stack;
}
