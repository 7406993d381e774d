/** The HTML of a game's page. `extra` is markup to end it with. */
export function pageOf(title: string, extra = ""): string {
  const text = title.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text}</title>
<link rel="icon" href="data:,">
<style>
html, body { margin: 0; height: 100%; background: #000; color: #eee; overflow: hidden; }
canvas { position: absolute; touch-action: none; }
progress { position: absolute; inset: 0; margin: auto; width: min(60%, 24em); color-scheme: dark; }
pre { position: absolute; inset: 0; margin: 0; padding: 1em; background: #000c; white-space: pre-wrap; overflow: auto; }
</style>
<canvas></canvas>
<progress aria-label="Loading the game"></progress>
<pre role="alert" hidden></pre>
<noscript>This game needs JavaScript.</noscript>
<script type="module" src="page.js"></script>
${extra}</html>
`;
}
