export * from "../../sge/python/modules/copy.js";
