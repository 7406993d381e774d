// The files beside a page: those of its manifest, or, without one, whatever the server answers with.
import type { Files } from "../../sge/implementation.js";
import type { Disk } from "./disk.js";
import { encodePath, request, type Answer } from "./http.js";
import { MANIFEST, type Manifest } from "./manifest.js";

const NOT_FOUND: Answer = { status: 404, bytes: new Uint8Array() };

function isUrl(path: string): boolean {
  return /^(https?|blob|data):/.test(path);
}

/** Hosts say in many ways that they have no manifest: 404, 403, a redirect to elsewhere, or their own page. */
function probeManifest(): Manifest | null {
  try {
    const { status, bytes } = request(MANIFEST);
    const manifest = status === 200 ? (JSON.parse(new TextDecoder().decode(bytes)) as Manifest) : null;
    return Array.isArray(manifest?.files) ? manifest : null;
  } catch {
    return null;
  }
}

/** On a page a path may be a file's name, or an address with a query and escapes. The name is tried first. */
function requestPath(path: string): Answer {
  if (isUrl(path)) return request(path);
  const local = path.replace(/^[/\\]+/, "/");
  const addresses = new Set([
    /\.\w+$/.test(local) ? encodePath(local) : null,
    /[?#%]/.test(local) ? `${local.startsWith("/") ? "" : "./"}${local}` : null,
  ]);
  let answer = NOT_FOUND;
  for (const address of addresses) if (address !== null && answer.status !== 200) answer = request(address);
  return answer;
}

/** A browser's files. */
export class WebFiles implements Files {
  readonly program_directory = (Reflect.get(globalThis, "sgeProgramDirectory") as string | undefined) ?? "";
  readonly is_remote = true;
  readonly #disk: Disk;
  #hasManifest: boolean | undefined;
  /** Asking whether a file exists fetches it, and reading it usually comes next. */
  #last: { path: string; answer: Answer } | null = null;

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** The disk, with the site's files on it. */
  get disk(): Disk {
    if (this.#hasManifest === undefined) this.mount(probeManifest());
    return this.#disk;
  }

  /** Takes the manifest, and its packs, from a page that has fetched them. */
  mount(manifest: Manifest | null, packs: readonly Uint8Array[] = []): void {
    this.#hasManifest = manifest !== null;
    if (manifest !== null) this.#disk.mount(manifest, packs);
  }

  is_file(path: string): boolean {
    if (this.#isOnDisk(path)) return this.disk.stat(path)?.is_directory === false;
    this.#last = { path, answer: requestPath(path) };
    return this.#last.answer.status === 200;
  }

  list(directory: string): readonly string[] | null {
    const names = this.disk.list(directory);
    // Without a manifest nothing is known of the server's folders, not even that they are empty.
    return this.#hasManifest || names?.length ? names : null;
  }

  read(path: string): Uint8Array {
    if (this.#isOnDisk(path)) return this.disk.read(path);
    const { status, bytes } = this.#last?.path === path ? this.#last.answer : requestPath(path);
    this.#last = null;
    if (status === 200) return bytes;
    throw new Error(status === 404 ? "there is no such file." : `the server answered ${status}.`);
  }

  write(path: string, bytes: Uint8Array): void {
    this.disk.write(path, bytes);
  }

  /** A manifest has the last word on names. A query or an escape makes a path an address, which it cannot know. */
  #isOnDisk(path: string): boolean {
    if (isUrl(path)) return false;
    if (this.disk.stat(path) !== null) return true;
    return this.#hasManifest! && (typeof document === "undefined" || !/[?#%]/.test(path));
  }
}
