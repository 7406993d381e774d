/** The files of `packages.read`, deflated and in base 64; the build supplies this module. */
declare module "sge:embedded" {
  /** By the path inside node_modules. */
  export const EMBEDDED: Partial<Record<string, string>>;
}

declare module "gifenc";
declare module "opentype.js";
