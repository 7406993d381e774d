// `sge.formats`
export { load_atlas, type Atlas, type Slice } from "./atlas.js";
export { save_atlas } from "./atlas-writer.js";
export * from "./nes-palette.js";
export { load_ppf, save_ppf, type Bank } from "./ppf.js";
export { load_spr, type SpriteDefinition } from "./spr.js";
