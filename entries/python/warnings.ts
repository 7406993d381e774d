export * from "../../sge/python/modules/warnings.js";
