// A service worker that adds the two headers which allow shared memory, for hosts that cannot send them.

interface FetchEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

/** The game's page and its Workers. All else in this folder and below may be another site's, and is left alone. */
const OWN = ["", "index.html", new URLSearchParams(location.search).get("page") ?? "", "game.js", "decoder.js"].map(
  (name) => new URL(`./${name}`, location.href).href,
);

async function isolated(request: Request): Promise<Response> {
  const response = await fetch(request);
  // An opaque response cannot be changed.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

addEventListener("install", () => void (globalThis as unknown as { skipWaiting(): Promise<void> }).skipWaiting());
addEventListener("fetch", (event) => {
  const { request } = event as FetchEvent;
  if (OWN.includes(request.url.split(/[?#]/, 1)[0])) (event as FetchEvent).respondWith(isolated(request));
});
