export { evaluate, execute } from "../../port/evaluate.js";
