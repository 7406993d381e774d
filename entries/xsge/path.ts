import "../node.js";

export * from "../../sge/xsge/path.js";
