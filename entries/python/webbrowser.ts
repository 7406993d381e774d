export * from "../../sge/python/modules/webbrowser.js";
