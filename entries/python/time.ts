export * from "../../sge/python/modules/time.js";
