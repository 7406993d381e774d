/** The command's exit codes, beside 0. */
export const EXIT = { different: 1, badInput: 2, gameFailed: 3 } as const;

/** An error whose message is all that the user needs, and its exit code. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.badInput,
  ) {
    super(message);
  }
}

/** What a game threw, with a stack of just its own code where it has any. */
export function gameFailure(error: unknown, frame: number | null): Failure {
  const lines = (error instanceof Error ? (error.stack ?? error.message) : String(error)).split("\n");
  const isOurs = (line: string): boolean =>
    /^\s+at /.test(line) &&
    (/node:|sge:frame|<anonymous>\)$/.test(line) || OWN_FOLDERS.some((folder) => line.includes(folder)));
  const what = frame === null ? "the program failed" : `the game failed in frame ${frame}`;
  return new Failure(`${what}.\n${lines.filter((line) => !isOurs(line)).join("\n")}`, EXIT.gameFailed);
}

/** The bundles, and the sources that their maps point to. */
const OWN_FOLDERS = ["dist", "sge", "implementations", "cli", "entries"].flatMap((name) => {
  const url = new URL(`../${name}/`, import.meta.url);
  return [url.href, decodeURIComponent(url.pathname)];
});

/** Prints a failure and ends the process, even from inside a game's own loop. */
export function exitWith(failure: Failure): never {
  console.error(`sge: ${failure.message}`);
  process.exit(failure.status);
}
