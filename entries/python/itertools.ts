export * from "../../sge/python/modules/itertools.js";
