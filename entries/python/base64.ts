export * from "../../sge/python/modules/base64.js";
