export * from "../../sge/python/modules/string.js";
