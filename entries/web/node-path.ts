// Stands in for `node:path` in a built game.
export * from "pathe";
export { default } from "pathe";
