// The WebAssembly module, in AssemblyScript. The build inlines every function that this file does not export,
// so a mode passed as a constant gives a loop of its own, with no test of the mode inside.
export { blendBox, blendTinted, copyBox, fillBox, opacityOf } from "./blend";
export { filterRow, unfilterFourRows, unfilterRow } from "./png-filters";
export { rotate } from "./rotate";
export { adler32, findRuns, matchRuns } from "./runs";
export { average, scale2x, stretch } from "./scale";
export { fillSmooth, fillSpans } from "./spans";
