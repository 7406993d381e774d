export * from "../../sge/python/modules/contextlib.js";
