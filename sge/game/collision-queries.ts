export * from "./api/collision-queries.js";
