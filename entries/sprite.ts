import "../implementations/canvas/index.js";

export * from "../sge/sprite/index.js";
