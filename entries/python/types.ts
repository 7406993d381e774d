export * from "../../sge/python/modules/types.js";
