// What `sge build` tells of the files that it published, and of those that it did not.
import type { Asset, Assets } from "./assets.js";

const LISTED = 10;
const NAMED = 5;
const REASONS: Record<keyof Assets["leftOut"], string> = {
  ignored: "that git ignores (--include adds them)",
  excluded: "by --exclude",
  unknown: "of kinds that games do not usually load (--include adds them)",
  linked: "linked to a folder, a dotfile or a place outside",
};

function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

const total = (assets: readonly Asset[]): string => sizeText(assets.reduce((sum, { size }) => sum + size, 0));
const counted = (count: number): string => `${count} ${count === 1 ? "file" : "files"}`;

/** The published files, largest first, and what was left out and why. `all` lists every file rather than the first. */
export function describeAssets({ published, leftOut }: Assets, all: boolean): string[] {
  const bySize = published.toSorted((a, b) => b.size - a.size);
  const shown = all ? bySize : bySize.slice(0, LISTED);
  const lines = [
    `Published ${counted(published.length)} of the game's, ${total(published)}${shown.length > 0 ? ":" : "."}`,
  ];
  for (const { name, size } of shown) lines.push(`${sizeText(size).padStart(10)}  ${name}`);
  const rest = bySize.slice(shown.length);
  if (rest.length > 0) lines.push(`${total(rest).padStart(10)}  in ${rest.length} more (--list shows all)`);
  for (const [reason, names] of Object.entries(leftOut) as [keyof typeof leftOut, string[]][]) {
    if (names.length === 0) continue;
    const named = all || names.length <= NAMED ? names : [...names.slice(0, NAMED), "…"];
    lines.push(`Left out ${counted(names.length)} ${REASONS[reason]}: ${named.join(", ")}`);
  }
  return lines;
}
