export * from "../../sge/python/modules/colorsys.js";
