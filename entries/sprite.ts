import "../implementations/node/index.js";

export * from "../sge/sprite/index.js";
