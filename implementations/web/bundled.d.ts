/** The library's packages for browsers. The build writes this module twice: with addresses, and with the files inside. */
declare module "#web-packages" {
  /** Each file, deflated, by the name that `Packages` gets: at an address, or here in base 64. */
  export type PackageFiles = Partial<Record<string, URL | string>>;

  /** What sprites need: decoders and parsers. */
  export const IMAGE_PACKAGES: PackageFiles;
  /** What fonts need. */
  export const TEXT_PACKAGES: PackageFiles;
  /** What only games need. */
  export const GAME_PACKAGES: PackageFiles;
}
