// The 64 colours of Raquet: "Digital Prime", a palette for the NES by FirebrandX.
import { Color } from "../draw/color.js";

function row(hex: string): Color[] {
  return [...hex.split(" ").map((digits) => new Color(`#${digits}`)), new Color("#0000")];
}

/** The dark colours; the last is transparent. */
export const [PAL00, PAL01, PAL02, PAL03, PAL04, PAL05, PAL06, PAL07,
  PAL08, PAL09, PAL0A, PAL0B, PAL0C, PAL0D, PAL0E, PAL0F] =
  row("696969 00148f 1e029b 3f008a 600060 660017 570d00 451b00 243400 004200 004500 003c1f 00315c 000000 000000"); // prettier-ignore

/** The middle colours; the last is transparent. */
export const [PAL10, PAL11, PAL12, PAL13, PAL14, PAL15, PAL16, PAL17,
  PAL18, PAL19, PAL1A, PAL1B, PAL1C, PAL1D, PAL1E, PAL1F] =
  row("afafaf 0f51dd 442ff3 7220e2 a319b3 ae1c51 a43400 884d00 676d00 208000 008b00 007f42 006c97 000000 000000"); // prettier-ignore

/** The light colours; the last is transparent. */
export const [PAL20, PAL21, PAL22, PAL23, PAL24, PAL25, PAL26, PAL27,
  PAL28, PAL29, PAL2A, PAL2B, PAL2C, PAL2D, PAL2E, PAL2F] =
  row("ffffff 65aaff 8c96ff b983ff dd6fff ea6fbd eb8466 dca21f bab403 7ecb07 54d33e 3cd284 3ec7cc 4b4b4b 000000"); // prettier-ignore

/** The palest colours; the last is transparent. */
export const [PAL30, PAL31, PAL32, PAL33, PAL34, PAL35, PAL36, PAL37,
  PAL38, PAL39, PAL3A, PAL3B, PAL3C, PAL3D, PAL3E, PAL3F] =
  row("ffffff bde2ff cecfff e6c2ff f6bcff f9c2ed facfc6 f8deac eee9a1 d0f59f bbf5af b3f5cd b9edf0 b9b9b9 000000"); // prettier-ignore
