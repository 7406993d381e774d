// `sge.formats`
export { load_atlas, type Atlas, type LoadAtlasArguments, type LoadAtlasOptions } from "./atlas/atlas.js";
export type { Point, Rectangle, Slice } from "./atlas/contents.js";
export { save_atlas, type NamedSprites, type SaveAtlasArguments, type SaveAtlasOptions } from "./atlas/writer.js";
export * from "./nes-palette.js";
export {
  load_ppf,
  save_ppf,
  type Bank,
  type BankSpriteArguments,
  type BankSpriteOptions,
  type SavePpfArguments,
} from "./ppf.js";
export { load_spr, type LoadSprArguments, type SpriteDefinition } from "./spr.js";
