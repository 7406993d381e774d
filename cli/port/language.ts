/** Whether a program is written in Python, by its name. */
export function isPython(file: string): boolean {
  return /\.pyw?$/i.test(file);
}
