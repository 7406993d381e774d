export * from "../../sge/python/modules/pathlib.js";
