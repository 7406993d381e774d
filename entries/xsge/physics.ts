import "../node.js";

export * from "../../sge/xsge/physics/index.js";
