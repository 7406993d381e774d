export { Game } from "./api/game.js";
