/** The file in which a site lists the game's files. It stands in for listing a folder. */
export const MANIFEST = "sge-files.json";

/** Small files joined into one download. */
export interface Pack {
  /** Its address, from the manifest's. */
  readonly url: string;
  /** Its files, in order, by their places in the manifest. */
  readonly files: readonly number[];
}

/** The contents of `sge-files.json`, version 1. Sites of the first release have only the required members. */
export interface Manifest {
  readonly version: number;
  /** Where the files are, from the manifest. */
  readonly base: string;
  readonly files: readonly string[];
  /** Of each file, in bytes. */
  readonly sizes?: readonly number[];
  /** What the page fetches before the game starts. */
  readonly packs?: readonly Pack[];
  /** The game's program, from the root, and then its arguments. */
  readonly arguments?: readonly string[];
  /** What the game's saves are kept under, if not under the site's path. */
  readonly saves?: string;
}
