export * from "../../sge/draw/index.js";
