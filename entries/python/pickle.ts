export * from "../../sge/python/modules/pickle.js";
