export * from "../../sge/python/modules/textwrap.js";
