export * from "../../sge/python/modules/bisect.js";
