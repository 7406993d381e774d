/** A file that cannot be found, read, understood or written. The message names it. */
export class OSError extends Error {
  /** The name of the class, as Python has it. */
  override name = "OSError";
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}

/** Runs `work`; what it throws comes out as an OSError that says what was being done, and to which file. */
export function withFile<T>(verb: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof OSError ? cause : new OSError(`Cannot ${verb} "${path}": ${messageOf(cause)}`, { cause });
  }
}

/** A short description of a bad value, for a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return `the function ${value.name}`.trimEnd();
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) {
    const short = value.length <= 6 && value.every((item) => typeof item !== "object");
    return short ? `[${value.map(describe).join(", ")}]` : `an array of ${value.length}`;
  }
  const name = (value.constructor as { name?: string } | undefined)?.name?.replace(/^_/, "");
  return name && name !== "Object" ? `an instance of ${name}` : "an object";
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + +(a[i] !== b[j])));
    above = row;
  }
  return above[b.length];
}

/** A sentence that offers the known name nearest to a wrong one, or else lists the first of them. */
export function suggest(wrong: string, known: Iterable<string>): string {
  const fold = (name: string): string => name.slice(0, 40).toLowerCase().replaceAll("_", "");
  const names = [...known];
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(fold(wrong).length / 3)) + 1;
  for (const name of names) {
    const distance = editDistance(fold(wrong), fold(name));
    if (distance < least) [nearest, least] = [name, distance];
  }
  if (nearest !== undefined) return `Did you mean "${nearest}"?`;
  if (names.length === 0) return "There are none.";
  return `The choices are ${names.slice(0, 32).join(", ")}${names.length > 32 ? ", …" : ""}.`;
}
