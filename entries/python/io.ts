export * from "../../sge/python/modules/io.js";
