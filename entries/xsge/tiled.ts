import "../node.js";

export * from "../../sge/xsge/tiled/index.js";
