export * from "../../sge/python/modules/tempfile.js";
