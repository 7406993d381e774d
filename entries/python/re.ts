export * from "../../sge/python/modules/re.js";
