import { onTestFinished, vi } from "vitest";

/** A list that gets the library's warnings until the test ends, in place of the console. */
export function catchWarnings() {
  const warnings = [];
  const spy = vi.spyOn(console, "warn").mockImplementation((message) => warnings.push(message));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}
