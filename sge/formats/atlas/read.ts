// Chooses the reader of an atlas by the file's contents.
import { withFile } from "../../core/errors.js";
import { decodeText } from "../../core/text-file.js";
import { isAseprite } from "../../image/aseprite/document.js";
import { isImage } from "../../image/codecs.js";
import { explainUnread } from "../../image/unread-formats.js";
import { host } from "../../implementation.js";
import { readAsepriteAtlas } from "./aseprite.js";
import type { AtlasContents } from "./contents.js";
import { readJsonAtlas } from "./json.js";
import { isLibgdxAtlas, readLibgdxAtlas } from "./libgdx.js";
import { Sheets } from "./sheet.js";
import { readXmlAtlas } from "./xml.js";

/** The extensions that atlases have. */
export const ATLAS_EXTENSIONS = ["json", "xml", "atlas", "aseprite", "ase"];

/** How the files of other packers' exporters begin. */
const UNREAD: [start: RegExp, kind: string][] = [
  [/^bplist/, "a Cocos2d atlas (plist)"],
  [/^\s*\[gd_resource/, "a Godot resource"],
  [/^(#.*\n)*:format=/, "an atlas for Unity"],
  [/^[^{]*\.[^{]+\{\s*(display|width|background)[\w-]*\s*:/, "a style sheet (CSS)"],
];

/** Reads an atlas of any kind. `image` replaces the path of its first image, and `layers` picks those of Aseprite's to draw. */
export function readAtlas(file: string, image: string | null, layers: readonly string[] | null): AtlasContents {
  return withFile("load", file, () => {
    const bytes = host.files.read(file);
    if (isAseprite(bytes)) return readAsepriteAtlas(file, bytes, layers);
    if (layers !== null) throw new Error('only an .aseprite file has layers to choose with the option "layers".');
    if (isImage(bytes))
      throw new Error("it is an image; give the file that lists its frames, or use Sprite.from_grid.");
    const reason = explainUnread(bytes);
    if (reason !== null) throw new Error(reason);
    if (/\.ase(prite)?$/i.test(file)) throw new Error("it is damaged, or is not Aseprite's.");
    const text = decodeText(bytes);
    const kind = UNREAD.find(([start]) => start.test(text.slice(0, 512)))?.[1];
    if (kind !== undefined) throw new Error(`it is ${kind}, which is not supported; export it as JSON.`);
    const first = text.trimStart()[0];
    const read = first === "<" ? readXmlAtlas : first !== "{" && isLibgdxAtlas(text) ? readLibgdxAtlas : readJsonAtlas;
    return read(file, text, new Sheets(image));
  });
}
