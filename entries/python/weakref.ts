export * from "../../sge/python/modules/weakref.js";
