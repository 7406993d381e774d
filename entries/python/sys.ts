export * from "../../sge/python/modules/sys.js";
export { default } from "../../sge/python/modules/sys.js";
