export * from "../../sge/python/modules/shutil.js";
