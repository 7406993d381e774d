// Leads stack traces and debuggers from a port's lines back to the Python's (ECMA-426).

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A number as a variable-length quantity: the sign comes first, then five bits to a digit, whose sixth says that more follow. */
function encodeNumber(value: number): string {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  let digits = "";
  for (; rest >= 32; rest >>>= 5) digits += BASE64[(rest & 31) | 32];
  return digits + BASE64[rest];
}

/** The comment that maps each line of a module to one of `source`, a URL. `lines` count from 1, and 0 stands for none. */
export function sourceMapComment(source: string, lines: readonly number[]): string {
  let previous = 1;
  const segments = lines.map((line) => {
    const step = line === 0 ? 0 : line - previous;
    previous += step;
    // The generated column, the source, its line and its column, each as a change from the segment before.
    return [0, 0, step, 0].map(encodeNumber).join("");
  });
  const map = { version: 3, sources: [source], names: [], mappings: segments.join(";") };
  return `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}\n`;
}
