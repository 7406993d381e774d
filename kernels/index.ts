// The WebAssembly module, in AssemblyScript. The build inlines every function that is not exported,
// so a mode passed as a constant gives a loop of its own, with no test of the mode inside.
export { blendBox, blendTinted, fillBox, fillRuns } from "./blend";
export { filterRow, unfilterRow } from "./png-filters";
export { rotate } from "./rotate";
