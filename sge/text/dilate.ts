import { NORMAL } from "../draw/blend-mode.js";
import { blit } from "../draw/blit.js";
import { RGB_BITS } from "../draw/pixel.js";
import { Surface } from "../draw/surface.js";

/** Up to this radius, drawing an image at every offset is quicker than working out the result. */
const MOST_OVERPRINTED = 16;

function grow(source: Surface, radius: number): Surface {
  const { width: sourceWidth, height: sourceHeight, pixels } = source;
  const result = new Surface(sourceWidth + 2 * radius, sourceHeight + 2 * radius);
  const { width } = result;
  const alphas = new Uint8Array(width * result.height);
  // The source's rows, widened a pixel at a time to the disc's width at each level from its edge to its middle.
  const rows = new Uint8Array(width * sourceHeight);
  for (let i = 0; i < pixels.length; i++) rows[i + radius * (2 * Math.floor(i / sourceWidth) + 1)] = pixels[i] >>> 24;
  for (let level = radius, reach = 0; level >= 0; level--) {
    for (; (reach + 1) ** 2 + level ** 2 <= radius ** 2; reach++) {
      for (let i = 0, before = 0; i < rows.length; i++) {
        const own = rows[i];
        rows[i] = Math.max(before, own, i + 1 < rows.length ? rows[i + 1] : 0);
        before = own;
      }
    }
    for (const shift of [(radius - level) * width, (radius + level) * width]) {
      for (let i = 0; i < rows.length; i++) alphas[i + shift] = Math.max(alphas[i + shift], rows[i]);
    }
  }
  const grown = result.pixels;
  for (let i = 0; i < grown.length; i++) grown[i] = RGB_BITS | (alphas[i] << 24);
  return result;
}

/** A white silhouette of `source`, grown by a disc, on a surface that is `radius` larger on every side. */
export function dilate(source: Surface, radius: number): Surface {
  const key = `dilated ${radius}`;
  const kept = source.derived.get(key) as Surface | undefined;
  if (kept !== undefined) return kept;
  const grown = grow(source, radius);
  return source.derived.add(key, grown, grown.byteLength);
}

/**
 * As `dilate` for a white image, but with the edge that Python's outlines have: it draws the text once at every offset
 * within the disc, column by column, so that partial coverage adds up.
 */
export function overprint(source: Surface, radius: number): Surface {
  const reach = Array.from({ length: radius + 1 }, (_, offset) => Math.floor(Math.sqrt(radius ** 2 - offset ** 2)));
  if (radius > MOST_OVERPRINTED) return overprintEdge(source, radius, reach);
  const result = new Surface(source.width + 2 * radius, source.height + 2 * radius);
  for (let x = -radius; x <= radius; x++)
    for (let y = -reach[Math.abs(x)]; y <= reach[Math.abs(x)]; y++)
      blit(result, source, radius + x, radius + y, NORMAL);
  return result;
}

/** The same pixels, worked out only where the silhouette is neither empty nor full. `reach` has the disc's half heights. */
function overprintEdge(source: Surface, radius: number, reach: readonly number[]): Surface {
  const result = grow(source, radius);
  const { width, height, pixels: from } = source;
  const { pixels } = result;
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] >>> 24 === 0 || pixels[i] >>> 24 === 255) continue;
    const centerX = (i % result.width) - radius;
    const centerY = Math.floor(i / result.width) - radius;
    let alpha = 0;
    // The order is Python's, as each step rounds.
    for (let x = Math.min(width - 1, centerX + radius); x >= Math.max(0, centerX - radius) && alpha < 255; x--) {
      const rows = reach[Math.abs(x - centerX)];
      for (let y = Math.min(height - 1, centerY + rows); y >= Math.max(0, centerY - rows); y--) {
        const added = from[y * width + x] >>> 24;
        alpha += added - (((added * alpha) / 255) | 0);
      }
    }
    pixels[i] = RGB_BITS | (alpha << 24);
  }
  return result;
}
