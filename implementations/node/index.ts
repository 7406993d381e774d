// The Node default for everything but the devices. Importing it installs it.
import { provideDefaults } from "../../sge/implementation.js";
import { files } from "./files.js";
import { packages, zlib } from "./packages.js";
import { canvas } from "../canvas/provider.js";
import { fonts } from "./system-fonts.js";
import { system } from "./system.js";

provideDefaults({ files, system, fonts, canvas, zlib, packages });
