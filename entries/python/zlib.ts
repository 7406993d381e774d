export * from "../../sge/python/modules/zlib.js";
