export * from "../../sge/python/modules/shelve.js";
