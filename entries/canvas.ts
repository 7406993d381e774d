export { canvas_provider, type CanvasPackage } from "../implementations/canvas/provider.js";
