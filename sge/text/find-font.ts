// Finds the font that a name stands for: a file, an installed family, a stand-in for one, or a bundled font.
import { joinPath } from "../core/paths.js";
import { warnOnce } from "../core/warnings.js";
import { host } from "../implementation.js";
import { loadFontFile, packagedFontFile, type FontFile } from "./font-file.js";

/** Families that stand in for one another. As in pygame, the first of a group that is installed does. */
const STAND_INS = [
  "monospace miscfixed courier couriernew console fixed mono freemono bitstreamverasansmono verasansmono monotype " +
    "lucidaconsole consolas dejavusansmono liberationmono notosansmono menlo monaco uimonospace",
  "arial helvetica swiss freesans bitstreamverasans verasans verdana tahoma calibri gillsans segoeui trebuchetms " +
    "ubuntu dejavusans liberationsans notosans helveticaneue systemui",
  "serif times freeserif bitstreamveraserif roman timesroman timesnewroman dutch veraserif georgia cambria " +
    "constantia dejavuserif liberationserif tinos notoserif nimbusroman",
  "wingdings wingbats",
  "comicsansms comicsans comicneue cursive",
].map((group) => group.split(" "));

/** The families whose stand-in is the bundled Arimo, which has their metrics. */
const LIKE_ARIMO = ["arimo", "arial", "helvetica", "liberationsans", "sans", "sansserif"];

const LOOKS_LIKE_PATH = /[/\\]|\.(ttf|otf|ttc|otc|otb|woff2?|pfb|pcf|bdf|fon)$/i;

/** A family's name as it is compared. As in pygame, only letters and digits count, in any case. */
export function foldFamily(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** A face of Arimo, the font of a Font without a name. */
export function arimo(bold: boolean, italic: boolean): FontFile {
  const face = (bold ? "700Bold" : "400Regular") + (italic ? "_Italic" : "");
  return packagedFontFile(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`);
}

/** Cousine, the monospaced font of a name that finds no other. */
export function cousine(): FontFile {
  return packagedFontFile("@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf");
}

function installed(family: string): FontFile | null {
  const found = host.fonts.find(family);
  try {
    return found && loadFontFile(found.path, found.index);
  } catch {
    // The game did not bring this file, so it goes on as if the family were not installed.
    return null;
  }
}

function findFamily(family: string): FontFile | null {
  const folded = foldFamily(family);
  if (folded === "") return null;
  const exact = installed(family);
  if (exact !== null) return exact;
  if (LIKE_ARIMO.includes(folded)) return arimo(false, false);
  if (folded === "cousine") return cousine();
  for (const other of STAND_INS.find((group) => group.includes(folded)) ?? []) {
    const standIn = installed(other);
    if (standIn !== null) return standIn;
  }
  return null;
}

/** The fonts that some names find, in order. Each is looked for when it is asked for, a file in `directories` first. */
export function* findFonts(names: readonly string[], directories: readonly string[]): Generator<FontFile, void> {
  for (const name of names) {
    const paths = directories.map((directory) => joinPath(directory, name));
    const path = paths.findLast((candidate) => host.files.is_file(candidate));
    if (path !== undefined) yield loadFontFile(path, 0);
    else if (LOOKS_LIKE_PATH.test(name)) {
      const tried = (paths.length > 0 ? paths : [name]).map((one) => `"${one}"`).join(" or ");
      warnOnce(`there is no font file ${tried}, so another font is used. Check the path.`);
    } else {
      // pygame takes several families in one string.
      for (const family of name.split(",")) {
        const found = findFamily(family);
        if (found !== null) yield found;
      }
    }
  }
}
