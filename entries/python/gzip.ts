export * from "../../sge/python/modules/gzip.js";
