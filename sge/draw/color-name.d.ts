declare module "color-name" {
  /** The red, green and blue of each of CSS's named colours. */
  const colors: Record<string, [red: number, green: number, blue: number]>;
  export default colors;
}
