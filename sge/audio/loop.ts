// Loop points, which let music play its intro once.
import { latin1, viewOf } from "../core/bytes.js";
import type { Loop } from "./format.js";

/** No comment on a loop is longer. Others may hold whole pictures. */
const MAX_COMMENT = 64;

/** A loop, if it lies within a sound of some frames. */
export function loopWithin(start: number, end: number, frames: number): Loop | null {
  return start >= 0 && start < end && end <= frames ? { start, end } : null;
}

/** A number of frames, or a time such as `1:23.5`. */
function framesOf(value: string, rate: number): number {
  if (!/[:.]/.test(value)) return Number.parseInt(value, 10);
  return Math.round(rate * value.split(":").reduce((seconds, part) => 60 * seconds + Number(part), 0));
}

/** The loop that Vorbis comments give with `LOOPSTART`, and `LOOPLENGTH` or `LOOPEND`. Opus and FLAC have them too. */
export function loopOfComments(comments: Uint8Array, rate: number, frames: number): Loop | null {
  const view = viewOf(comments);
  const found: Partial<Record<string, number>> = {};
  if (comments.length < 4) return null;
  // The list follows the encoder's name and a count.
  for (let at = 8 + view.getUint32(0, true); at + 4 <= comments.length; at += 4 + view.getUint32(at, true)) {
    const comment = latin1(comments, at + 4, Math.min(MAX_COMMENT, view.getUint32(at, true)));
    const match = /^LOOP[-_]?(START|LENGTH|END)=(.*)/i.exec(comment);
    if (match !== null) found[match[1].toUpperCase()] = framesOf(match[2], rate);
  }
  const start = found.START ?? 0;
  // Some tools write a length or an end of 0 for "to the end".
  return loopWithin(start, found.LENGTH ? start + found.LENGTH : found.END || frames, frames);
}
