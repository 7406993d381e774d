import { RGB_BITS } from "../draw/pixel.js";
import { Surface } from "../draw/surface.js";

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
