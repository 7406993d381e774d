export { Background, BackgroundLayer } from "./api/background.js";
