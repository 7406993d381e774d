export { sdl } from "../implementations/sdl/index.js";
