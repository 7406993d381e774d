export * from "../../sge/python/modules/gettext.js";
