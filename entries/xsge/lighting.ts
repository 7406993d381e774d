import "../node.js";

export * from "../../sge/xsge/lighting.js";
