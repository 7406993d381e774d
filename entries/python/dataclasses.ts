export * from "../../sge/python/modules/dataclasses.js";
