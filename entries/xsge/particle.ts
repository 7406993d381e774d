import "../node.js";

export * from "../../sge/xsge/particle.js";
