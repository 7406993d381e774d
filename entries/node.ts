import "../implementations/canvas/index.js";
import { headless } from "../implementations/headless/index.js";
import { provideDefaults } from "../sge/implementation.js";

provideDefaults(headless);

export * from "../sge/index.js";
