import "../node.js";

export * from "../../sge/xsge/gui/index.js";
