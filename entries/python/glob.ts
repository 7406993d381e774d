export * from "../../sge/python/modules/glob.js";
