export * from "../../sge/python/modules/enum.js";
