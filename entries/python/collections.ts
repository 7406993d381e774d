export * from "../../sge/python/modules/collections.js";
