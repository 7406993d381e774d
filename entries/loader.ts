// The module hooks by which the command loads a game. They are not for importing.
export { initialize, load, resolve } from "../cli/loader/hooks.js";
