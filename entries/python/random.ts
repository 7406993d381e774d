export * from "../../sge/python/modules/random.js";
