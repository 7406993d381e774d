export * from "../../sge/python/modules/typing.js";
