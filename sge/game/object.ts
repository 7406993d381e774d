export { Object as GameObject } from "./api/object.js";
