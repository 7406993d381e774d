// Atlases in XML: Starling's, which Sparrow, Adobe Animate and Kenney's packs use too, and the packers' generic form.
import type { XmlElement } from "@rgrove/parse-xml";
import { describe } from "../../core/errors.js";
import { splitPath } from "../../core/paths.js";
import { parseXml } from "../../core/xml.js";
import { findLinkedFile } from "../linked-file.js";
import { packedContents, type AtlasContents } from "./contents.js";
import { splitNumber } from "./names.js";
import type { Placement, Sheets } from "./sheet.js";

const LIMIT = 2 ** 28;

/** An element's attributes. Each reader throws an error that names the line. */
class Attributes {
  constructor(
    private readonly element: XmlElement,
    private readonly source: string,
  ) {}

  readonly error = (problem: string): Error => {
    const line = this.source.slice(0, this.element.start).split("\n").length;
    return new Error(`line ${line}: <${this.element.name}> ${problem.replace(/(?<!\.)$/, ".")}`);
  };

  has(name: string): boolean {
    return name in this.element.attributes;
  }

  text(name: string): string {
    if (!this.has(name)) throw this.error(`has no "${name}"`);
    return this.element.attributes[name];
  }

  number(name: string, least = -LIMIT): number {
    const value = Number(this.text(name).trim() || NaN);
    if (value >= least && value <= LIMIT) return value;
    throw this.error(`must have a number from ${least} to ${LIMIT} as "${name}", not ${describe(this.text(name))}`);
  }

  /** A number that is 0 unless it is given. */
  optional(name: string, least = -LIMIT): number {
    return this.has(name) ? this.number(name, least) : 0;
  }

  flag(name: string): boolean {
    return this.has(name) && /^(true|y|1)$/i.test(this.text(name).trim());
  }
}

/** `frameX` and `frameY` are where the whole frame's corner is, seen from the trimmed part's. */
function subTexture(tag: Attributes): Placement {
  const size = { width: tag.optional("frameWidth", 0), height: tag.optional("frameHeight", 0) };
  const isTrimmed = size.width > 0 && size.height > 0;
  return {
    name: tag.text("name"),
    region: { x: tag.number("x"), y: tag.number("y"), width: tag.number("width", 0), height: tag.number("height", 0) },
    turn: tag.flag("rotated") ? 90 : 0,
    offset: isTrimmed ? { x: -tag.optional("frameX"), y: -tag.optional("frameY") } : { x: 0, y: 0 },
    size: isTrimmed ? size : null,
    pivot:
      tag.has("pivotX") || tag.has("pivotY")
        ? { x: tag.optional("pivotX"), y: tag.optional("pivotY"), isShare: false }
        : null,
    error: tag.error,
  };
}

function genericSprite(tag: Attributes, statesUprightSizes: boolean): Placement {
  const rotated = tag.flag("r");
  const [width, height] = (rotated && statesUprightSizes ? ["h", "w"] : ["w", "h"]).map((name) => tag.number(name, 0));
  return {
    name: tag.text("n"),
    region: { x: tag.number("x"), y: tag.number("y"), width, height },
    turn: rotated ? 90 : 0,
    offset: { x: tag.optional("oX"), y: tag.optional("oY") },
    size: tag.has("oW") ? { width: tag.number("oW", 0), height: tag.number("oH", 0) } : null,
    pivot: tag.has("pX") ? { x: tag.number("pX"), y: tag.number("pY"), isShare: true } : null,
    error: tag.error,
  };
}

/** Adobe Animate gives a pivot only to an animation's first frame, and Starling hands it on to the others. */
function sharePivots(placements: readonly Placement[]): Placement[] {
  const stemOf = ({ name }: Placement): string => splitNumber(name).stem;
  const pivots = new Map(placements.flatMap((one) => (one.pivot ? [[stemOf(one), one.pivot] as const] : [])).reverse());
  return placements.map((one) => ({ ...one, pivot: one.pivot ?? pivots.get(stemOf(one)) ?? null }));
}

/** Reads the text of an atlas in XML. */
export function readXmlAtlas(file: string, text: string, sheets: Sheets): AtlasContents {
  const root = parseXml(text);
  if (root.name === "plist")
    throw new Error("it is a Cocos2d atlas (plist), which is not supported; export it as JSON.");
  const atlas = new Attributes(root, text);
  if (root.name !== "TextureAtlas") throw atlas.error("is not the <TextureAtlas> of an atlas in XML");
  // free-tex-packer gives a turned sprite's sides as they were, and TexturePacker as they lie.
  const statesUprightSizes = /Free texture packer/i.test(text.slice(0, root.start));
  const placements = root.children
    .filter((child): child is XmlElement => child.type === "element")
    .flatMap((element) => {
      const tag = new Attributes(element, text);
      return element.name === "SubTexture"
        ? subTexture(tag)
        : element.name === "sprite"
          ? genericSprite(tag, statesUprightSizes)
          : [];
    });
  if (placements.length === 0) throw atlas.error("has no <SubTexture>");

  // Starling takes its image from the program, so `imagePath` is often stale, and the image has the atlas's name.
  const { directory, stem } = splitPath(file);
  const names = [...(atlas.has("imagePath") ? [atlas.text("imagePath")] : []), `${stem}.png`];
  const sheet = sheets.open(file, {
    image: names.find((name) => findLinkedFile(directory, name) !== null) ?? root.attributes.imagePath ?? null,
    size: { width: atlas.optional("width", 0), height: atlas.optional("height", 0) },
    premultiplied: false,
    error: atlas.error,
  });
  return packedContents(
    sharePivots(placements).map((placement) => sheet.frame(placement)),
    sheets.paths,
  );
}
