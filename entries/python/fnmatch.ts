export * from "../../sge/python/modules/fnmatch.js";
