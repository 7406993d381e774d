/** Past this many different warnings the rest are dropped, so that computed names cannot flood the console. */
const MAX_WARNINGS = 100;
const given = new Set<string>();

/** Warns of a slip that the library can work around. Each message is given once, and should name the fix. */
export function warnOnce(message: string): void {
  if (given.has(message) || given.size === MAX_WARNINGS) return;
  given.add(message);
  console.warn(`sge: ${message}`);
}
