// Starts the C libraries behind text. Their packages' own wrappers start asynchronously, so we call the binaries directly.
import { host } from "../implementation.js";

/** What every such library exports. */
export interface CExports {
  readonly memory: WebAssembly.Memory;
  malloc(size: number): number;
}

/** A function that a library imports, or calls through its table. */
export type Callback = (...args: number[]) => number | void;

const PAGE = 65536;
const compiled = new Map<string, WebAssembly.Module>();

/** One running copy of a library. */
export class CLibrary<Exports extends CExports> {
  readonly exports: Exports;
  #view: DataView;
  #words: Int32Array;

  /** `imports` has the functions that it needs, by name. It calls any other only to abort. */
  constructor(specifier: string, imports: Partial<Record<string, Callback>>) {
    const module =
      compiled.get(specifier) ?? new WebAssembly.Module(host.packages.read(specifier) as Uint8Array<ArrayBuffer>);
    compiled.set(specifier, module);
    const abort = (): never => {
      throw new Error("the font is damaged.");
    };
    const groups: Record<string, Record<string, Callback>> = {};
    for (const { module: group, name } of WebAssembly.Module.imports(module))
      (groups[group] ??= {})[name] = imports[name] ?? abort;
    this.exports = new WebAssembly.Instance(module, groups).exports as unknown as Exports;
    this.#view = new DataView(this.exports.memory.buffer);
    this.#words = new Int32Array(this.exports.memory.buffer);
  }

  /** The memory, which is valid until the library is next called. */
  get view(): DataView {
    return this.#view;
  }

  /** The same memory as 32-bit words, at a quarter of their addresses. */
  get words(): Int32Array {
    return this.#words;
  }

  /** The word at an address. */
  word(address: number): number {
    return this.#words[address >>> 2];
  }

  /** A view of some of the memory, which is valid until the library is next called. */
  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.#words.buffer, address, length);
  }

  /** The address of some new memory. */
  allocate(size: number): number {
    const address = this.exports.malloc(size);
    if (address === 0) throw new RangeError("it needs too much memory.");
    return address;
  }

  /** The address of a copy of some bytes. */
  store(bytes: Uint8Array): number {
    const address = this.allocate(bytes.length);
    this.bytes(address, bytes.length).set(bytes);
    return address;
  }

  /** Emscripten's `emscripten_resize_heap`: 1 if the memory now has `size` bytes, and 0 if it cannot. */
  resizeHeap(size: number): number {
    const { memory } = this.exports;
    try {
      memory.grow(Math.ceil(((size >>> 0) - memory.buffer.byteLength) / PAGE) + 16);
    } catch {
      return 0;
    }
    this.#view = new DataView(memory.buffer);
    this.#words = new Int32Array(memory.buffer);
    return 1;
  }
}
