export * from "../../sge/python/modules/json.js";
