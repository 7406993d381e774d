// What `sge build` starts a game with.
import "./browser.js";

export { runInWorker } from "../../implementations/web/worker.js";
