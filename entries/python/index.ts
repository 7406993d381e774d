export * from "../../sge/python/index.js";
