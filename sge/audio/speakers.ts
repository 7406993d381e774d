// Mixes surround sound down to stereo. A layout has a letter for each channel: `L`, `R` and `C` are in front, `l`, `r` and
// `c` are beside or behind the listener, and `-` is the low-frequency channel.

/** By the number of channels, as WAV and FLAC order them. */
const WAVE_LAYOUTS = ["", "C", "LR", "LRC", "LRlr", "LRClr", "LRC-lr", "LRC-clr", "LRC-lrlr"];
/** By the number of channels, as Vorbis and Opus order them. */
const VORBIS_LAYOUTS = ["", "C", "LR", "LCR", "LRlr", "LCRlr", "LCRlr-", "LCRlrc-", "LCRlrlr-"];
/** By the bits of a WAV file's channel mask, from the lowest. */
const MASK_LAYOUT = "LRC-lrLRclrclcrlcr";

/** How much of each goes to the left and to the right, by ITU-R BS.775, which leaves out the low frequencies. */
const SHARES: Partial<Record<string, readonly [number, number]>> = {
  L: [1, 0],
  R: [0, 1],
  C: [Math.SQRT1_2, Math.SQRT1_2],
  l: [Math.SQRT1_2, 0],
  r: [0, Math.SQRT1_2],
  c: [0.5, 0.5],
};

/** The layout of a WAV or FLAC file. A `mask` counts if it names as many speakers as there are channels. */
export function waveLayout(channels: number, mask = 0): string {
  const named = [...MASK_LAYOUT].filter((_, bit) => mask & (1 << bit)).join("");
  if (channels > 2 && named.length === channels) return named;
  return WAVE_LAYOUTS[channels] ?? "LR".padEnd(channels, "c");
}

/** The layout of an Ogg Vorbis or Opus file. */
export function vorbisLayout(channels: number): string {
  return VORBIS_LAYOUTS[channels] ?? "LR".padEnd(channels, "c");
}

/** For each of 1 or 2 outputs, the share that it takes of every channel. The shares add up to 1, so nothing clips. */
export function mixOf(layout: string, outputs: number): number[][] {
  const [left, right] = [0, 1].map((side) => [...layout].map((speaker) => SHARES[speaker]?.[side] ?? 0));
  const mix = outputs === 2 ? [left, right] : [left.map((share, channel) => share + right[channel])];
  const loudest = Math.max(...mix.map((shares) => shares.reduce((sum, share) => sum + share, 0)));
  return mix.map((shares) => shares.map((share) => share / loudest));
}
