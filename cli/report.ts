// The page that `sge compare` writes. It is one file, with its pictures inside and no script.

/** What was found for one name. */
export interface Pair {
  readonly name: string;
  readonly verdict: (typeof VERDICTS)[number];
  readonly summary: string;
  /** The first picture, the second and their difference, each as a PNG, as far as there are any. */
  readonly pictures: readonly (Uint8Array | null)[];
}

/** In the order in which they are shown. */
const VERDICTS = ["different", "missing", "unreadable", "same"] as const;

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { margin: 2rem; }
h1 { font-size: 1.3rem; }
h1, summary, figcaption { overflow-wrap: anywhere; }
details { margin: 0.5rem 0; padding: 0.4rem 0.8rem; border-left: 4px solid #d33; background: #8881; }
details.same { border-color: #3a5; }
details.missing, details.unreadable { border-color: #d90; }
summary { cursor: pointer; }
summary b { margin-right: 0.5rem; }
.pictures { display: grid; grid-template-columns: repeat(3, minmax(0, max-content)); gap: 1rem; margin: 0.5rem 0; }
figure { margin: 0; overflow: auto; }
img { display: block; min-width: min(8rem, 100%); max-width: 100%; image-rendering: pixelated;
  background: repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) 0 0 / 16px 16px; }
body:has(#whole:checked) img { max-width: none; }
`;

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** How many pairs have each verdict, in a sentence. */
export function tally(pairs: readonly Pair[]): string {
  const counts = VERDICTS.map((kind) => [pairs.filter(({ verdict }) => verdict === kind).length, kind] as const);
  const parts = counts.filter(([count]) => count > 0).map(([count, kind]) => `${count} ${kind}`);
  return `${pairs.length} image${pairs.length === 1 ? "" : "s"}: ${parts.join(", ")}.`;
}

function section({ name, verdict, summary, pictures }: Pair, captions: readonly string[]): string {
  const figures = pictures.map((png, i) => {
    if (png === null) return "";
    const source = `data:image/png;base64,${Buffer.from(png).toString("base64")}`;
    const caption = escape(captions[i]);
    return `<figure><figcaption>${caption}</figcaption><img alt="${escape(name)}: ${caption}" src="${source}"></figure>`;
  });
  return `<details class="${verdict}"${verdict === "same" ? "" : " open"}>
<summary><b>${escape(name)}</b> ${escape(summary)}</summary>
<div class="pictures">${figures.join("")}</div>
</details>
`;
}

/** The page for two files or folders. Those pairs that need a look come first, and the rest are folded. */
export function reportPage(first: string, second: string, pairs: readonly Pair[]): Uint8Array {
  const title = escape(`${first} and ${second}`);
  const head = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<p>${tally(pairs)} Differing pixels are red, and ignored ones blue.</p>
<p><label><input type="checkbox" id="whole"> Show large pictures at full size</label></p>
`;
  const sorted = VERDICTS.flatMap((kind) => pairs.filter(({ verdict }) => verdict === kind));
  // The pictures together may be more than one string can hold.
  const sections = sorted.map((pair) => Buffer.from(section(pair, [first, second, "difference"])));
  return Buffer.concat([Buffer.from(head), ...sections]);
}
