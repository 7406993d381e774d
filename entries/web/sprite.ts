import "../../implementations/web/index.js";

export * from "../../sge/sprite/index.js";
