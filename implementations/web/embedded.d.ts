/** The files of `packages.read`, deflated and in base 64; the build supplies this module. */
declare module "sge:embedded" {
  export const EMBEDDED: Partial<Record<string, string>>;
}

declare module "gifenc";
declare module "opentype.js";
