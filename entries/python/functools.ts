export * from "../../sge/python/modules/functools.js";
