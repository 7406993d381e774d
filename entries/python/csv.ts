export * from "../../sge/python/modules/csv.js";
