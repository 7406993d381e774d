export * from "../../sge/python/modules/math.js";
