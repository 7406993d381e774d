export { headless } from "../implementations/headless/index.js";
