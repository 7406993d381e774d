// Runs the C decoders that the @cwasm packages ship as WebAssembly. Their own wrappers need Node, and keep one
// instance, whose memory never shrinks and which a bad file leaves broken.
import { host } from "../implementation.js";
import { damaged } from "./format.js";

/** What every such library exports. */
export interface CExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  malloc(size: number): number;
}

const compiled = new Map<string, WebAssembly.Module>();

/** A library's only reason to call out is to report damage, or to ask for an environment, which it is told is empty. */
function importsOf(module: WebAssembly.Module): WebAssembly.Imports {
  const imports: WebAssembly.Imports = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    (imports[group] ??= {})[name] = (): number => {
      if (name === "setjmp" || name === "environ_sizes_get") return 0;
      throw damaged("its pixels do not decode");
    };
  }
  return imports;
}

/** A fresh instance of a library, with `input` copied to an address in its memory. */
export function instantiate<Exports extends CExports>(specifier: string, input: Uint8Array): [Exports, number] {
  const module =
    compiled.get(specifier) ?? new WebAssembly.Module(host.packages.read(specifier) as Uint8Array<ArrayBuffer>);
  compiled.set(specifier, module);
  const library = new WebAssembly.Instance(module, importsOf(module)).exports as unknown as Exports;
  const address = library.malloc(input.length);
  new Uint8Array(library.memory.buffer).set(input, address);
  return [library, address];
}

/** A copy of the pixels at an address. */
export function pixelsAt(library: CExports, address: number, count: number): Int32Array {
  return new Int32Array(library.memory.buffer.slice(address >>> 0, (address >>> 0) + 4 * count));
}
