// Chooses the 256 colours of a GIF's frame. Our own, because the quantizers of gifenc and others first drop the low bits
// of each channel, which merges near colours and makes flat areas flicker.
import { RGB_BITS, unpack } from "../draw/pixel.js";
import type { Surface } from "../draw/surface.js";

/** A frame as places in a palette. */
export interface Indexed {
  readonly indexes: Uint8Array;
  /** Red, green and blue for each index. */
  readonly palette: number[][];
  /** The index of the pixels that do not show, or -1. */
  readonly clear: number;
}

const PALETTE_SIZE = 256;
/** A colour is flat, and kept exactly, if this many of its pixels have it also on their left and above them. */
const FLAT_PIXELS = 4;
/** The rest of the palette is left for shades and gradients. */
const MOST_FLAT_COLORS = 160;
const HIDDEN = -1;

/** The different colours of a frame, numbered in order of appearance. */
interface Census {
  readonly colors: number[];
  /** For each colour, its pixels and its flat pixels. */
  readonly counts: number[];
  readonly flatCounts: number[];
  /** For each pixel, its colour's number, or `HIDDEN`. */
  readonly numbers: Int32Array;
}

function takeCensus({ pixels, width }: Surface): Census {
  const [colors, counts, flatCounts]: number[][] = [[], [], []];
  const numbers = new Int32Array(pixels.length);
  const known = new Map<number, number>();
  for (let i = 0; i < pixels.length; i++) {
    // GIF has no partial transparency: a pixel shows if its alpha is at least 128, which is the sign bit.
    if (pixels[i] >= 0) {
      numbers[i] = HIDDEN;
      continue;
    }
    const repeats = i > 0 && pixels[i] === pixels[i - 1];
    let number = repeats ? numbers[i - 1] : known.get(pixels[i] & RGB_BITS);
    if (number === undefined) {
      known.set(pixels[i] & RGB_BITS, (number = colors.length));
      colors.push(pixels[i] & RGB_BITS);
      counts[number] = flatCounts[number] = 0;
    }
    counts[(numbers[i] = number)]++;
    if (repeats && (i < width || pixels[i] === pixels[i - width])) flatCounts[number]++;
  }
  return { colors, counts, flatCounts, numbers };
}

/** Colours that share one place in the palette. */
interface Cluster {
  readonly members: number[];
  readonly mean: number[];
  /** The channel in which they differ most, and their squared error in it. */
  readonly channel: number;
  readonly error: number;
}

function clusterOf(members: number[], { colors, counts }: Census): Cluster {
  const sums = new Float64Array(3);
  const squares = new Float64Array(3);
  let weight = 0;
  for (const member of members) {
    weight += counts[member];
    for (let channel = 0; channel < 3; channel++) {
      const value = (colors[member] >> (8 * channel)) & 255;
      sums[channel] += counts[member] * value;
      squares[channel] += counts[member] * value * value;
    }
  }
  const mean = Array.from(sums, (sum) => sum / weight);
  const errors = mean.map((value, channel) => squares[channel] - value * sums[channel]);
  const error = Math.max(...errors);
  return { members, mean, channel: errors.indexOf(error), error: members.length > 1 ? error : -1 };
}

/** Divides more than `count` colours into that many clusters, by halving the one with the most error at its mean. */
function divide(members: number[], count: number, census: Census): Cluster[] {
  const clusters = [clusterOf(members, census)];
  while (clusters.length < count) {
    const worst = clusters.reduce((a, b) => (b.error > a.error ? b : a));
    const halves: number[][] = [[], []];
    for (const member of worst.members)
      halves[+(((census.colors[member] >> (8 * worst.channel)) & 255) > worst.mean[worst.channel])].push(member);
    clusters.splice(clusters.indexOf(worst), 1, ...halves.map((half) => clusterOf(half, census)));
  }
  return clusters;
}

function chooseClusters(census: Census, room: number): Pick<Cluster, "members" | "mean">[] {
  const { colors, flatCounts } = census;
  const all = [...colors.keys()];
  const alone = (member: number): Pick<Cluster, "members" | "mean"> => ({
    members: [member],
    mean: unpack(colors[member]).slice(0, 3),
  });
  if (all.length <= room) return all.map(alone);
  const flat = new Set(
    all
      .filter((member) => flatCounts[member] >= FLAT_PIXELS)
      .sort((a, b) => flatCounts[b] - flatCounts[a])
      .slice(0, MOST_FLAT_COLORS),
  );
  const others = all.filter((member) => !flat.has(member));
  return [...[...flat].map(alone), ...divide(others, room - flat.size, census)];
}

/** A frame in at most 256 colours. They are exact if it has no more; otherwise those of its flat areas are. */
export function toIndexed(surface: Surface): Indexed {
  const census = takeCensus(surface);
  const { numbers } = census;
  const hasHoles = numbers.includes(HIDDEN);
  const clusters = chooseClusters(census, PALETTE_SIZE - +hasHoles);
  const places = new Uint8Array(census.colors.length);
  clusters.forEach(({ members }, place) => members.forEach((member) => (places[member] = place)));
  const palette = clusters.map(({ mean }) => mean.map(Math.round));
  const clear = hasHoles ? palette.push([0, 0, 0]) - 1 : -1;
  const indexes = new Uint8Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) indexes[i] = numbers[i] === HIDDEN ? clear : places[numbers[i]];
  return { indexes, palette, clear };
}
