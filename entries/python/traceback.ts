export * from "../../sge/python/modules/traceback.js";
