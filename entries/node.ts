import "../implementations/canvas/index.js";

export * from "../sge/index.js";
