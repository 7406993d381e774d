// The Node default for everything but the devices. Importing it installs it.
import { provideDefaults } from "../../sge/implementation.js";
import { files } from "./files.js";
import { packages, zlib } from "./packages.js";
import { canvas } from "../canvas/provider.js";
import { fonts } from "./system-fonts.js";

provideDefaults({ files, fonts, canvas, zlib, packages });
