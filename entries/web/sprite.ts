import { TEXT_PACKAGES } from "#web-packages";
import "../../implementations/web/index.js";
import { providing } from "../../implementations/web/packages.js";
import { Font as LibraryFont } from "../../sge/sprite/index.js";

export * from "../../sge/sprite/index.js";
/** The same class. A page that makes no font is bundled without the fonts and their rasteriser. */
export const Font = /* @__PURE__ */ providing(TEXT_PACKAGES, LibraryFont);
