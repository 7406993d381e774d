export * from "../../sge/python/modules/os.js";
