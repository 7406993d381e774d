// Files over HTTP. Requests are synchronous, because loading is; a manifest stands in for listing a folder.
import type { Files } from "../../sge/implementation.js";

/** What `sge build` writes as `sge-files.json`. */
interface Manifest {
  readonly version: number;
  /** Where the files are, from the manifest. */
  readonly base: string;
  readonly files: readonly string[];
}

/** `null` if the server has no such file. */
function fetchNow(url: string | URL): Uint8Array | null {
  const request = new XMLHttpRequest();
  const onPage = typeof document !== "undefined";
  request.open("GET", url, false);
  // A page may only wait for text, which in this character set has one character for each byte.
  if (onPage) request.overrideMimeType("text/plain; charset=x-user-defined");
  else request.responseType = "arraybuffer";
  request.send();
  if (request.status === 404) return null;
  if (request.status !== 200) throw new Error(`the server answered ${request.status}.`);
  return onPage
    ? Uint8Array.from(request.responseText, (character) => character.charCodeAt(0))
    : new Uint8Array(request.response as ArrayBuffer);
}

function isUrl(path: string): boolean {
  return /^(https?|blob|data):/.test(path);
}

/** A path from the root, without `.` and `..`. */
function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize().split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

function loadManifest(): Manifest | null {
  const bytes = fetchNow("sge-files.json");
  // Development servers answer every path with their page.
  return bytes?.[0] === "{".charCodeAt(0) ? (JSON.parse(new TextDecoder().decode(bytes)) as Manifest) : null;
}

/** The files beside the page. What is saved is kept in memory until the page closes. */
export class WebFiles implements Files {
  readonly program_directory = (Reflect.get(globalThis, "sgeProgramDirectory") as string | undefined) ?? "";
  /** By normalized path: the address of a file that the manifest lists, or the contents of a saved one. */
  readonly #known = new Map<string, string | Uint8Array>();
  readonly #listings = new Map<string, string[]>();
  #hasManifest: boolean | undefined;

  is_file(path: string): boolean {
    return this.#find(path) !== null;
  }

  list(directory: string): readonly string[] | null {
    this.#open();
    return this.#listings.get(normalize(directory)) ?? null;
  }

  read(path: string): Uint8Array {
    const bytes = this.#find(path);
    if (bytes === null) throw new Error("there is no such file.");
    const contents = typeof bytes === "string" ? fetchNow(bytes) : bytes;
    if (contents === null) throw new Error("the server does not have it.");
    return contents;
  }

  write(path: string, bytes: Uint8Array): void {
    this.#open();
    const { folder, name } = this.#enter(path, bytes.slice());
    // A new array says that the folder has changed.
    this.#listings.set(folder, [...new Set([...(this.#listings.get(folder) ?? []), name])]);
  }

  /** A file's address or contents. Without a manifest, only asking the server tells whether it is there. */
  #find(path: string): string | Uint8Array | null {
    if (isUrl(path)) return fetchNow(path);
    this.#open();
    const known = this.#known.get(normalize(path));
    if (known !== undefined || this.#hasManifest) return known ?? null;
    return /\.\w+$/.test(path)
      ? fetchNow(path.replace(/^\/+/, "/").split("/").map(encodeURIComponent).join("/"))
      : null;
  }

  #enter(path: string, contents: string | Uint8Array): { folder: string; name: string } {
    const full = normalize(path);
    this.#known.set(full, contents);
    return { folder: full.slice(0, Math.max(0, full.lastIndexOf("/"))), name: full.slice(full.lastIndexOf("/") + 1) };
  }

  #open(): void {
    if (this.#hasManifest !== undefined) return;
    const manifest = loadManifest();
    this.#hasManifest = manifest !== null;
    for (const file of manifest?.files ?? []) {
      const { folder, name } = this.#enter(file, manifest!.base + file.split("/").map(encodeURIComponent).join("/"));
      if (this.#listings.has(folder)) this.#listings.get(folder)!.push(name);
      else this.#listings.set(folder, [name]);
    }
  }
}
