export * from "../../sge/python/modules/zipfile.js";
