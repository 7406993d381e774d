// The copy of the package that is running.
import { createRequire } from "node:module";
import path from "node:path";

const require = createRequire(import.meta.url);

/** Its version. */
export const VERSION = (require("sge/package.json") as { version: string }).version;

/** The folder that holds its package.json. */
export const PACKAGE_FOLDER = path.dirname(require.resolve("sge/package.json"));
