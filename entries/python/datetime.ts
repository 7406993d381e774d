export * from "../../sge/python/modules/datetime.js";
