// What the porter has to tell the person who runs it.

/** Something that was not ported, or that needs a look. The rest of the port still runs. */
export interface Problem {
  file: string;
  line: number;
  message: string;
}

/** A file that cannot be ported at all: it is not Python 3, or it is past a limit. */
export class PortError extends Error {
  constructor(
    readonly file: string,
    readonly line: number,
    message: string,
  ) {
    super(message);
    this.name = "PortError";
  }
}
