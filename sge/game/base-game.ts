export { AnyGame as BaseGame } from "./api/any-game.js";
