export * from "../../sge/python/modules/operator.js";
