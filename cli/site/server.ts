// Serves a game on loopback, and reloads its page when a file changes.
import { createHash } from "node:crypto";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { messageOf } from "../../sge/core/errors.js";
import { Failure } from "../failure.js";
import { watchFiles } from "../watch.js";
import { makeSite, type SiteOptions } from "./site.js";

/** The port that is tried first. */
export const DEFAULT_PORT = 8000;

const TEXT = "text/plain; charset=utf-8";
const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".json", "application/json"],
]);
/** The first two let the page share memory with the game's Worker. */
const HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};
/** A stream of events, each of which says how often the game's files have changed. */
const CHANGES = "sge-changes";

type Answer = readonly [status: number, type: string, body: string | Uint8Array];

/** Markup that reloads a page once the count of changes is no longer the one that it was built at. */
function reloader(changes: number): string {
  return `<script>new EventSource("${CHANGES}").onmessage = ({ data }) => data === "${changes}" || location.reload();</script>\n`;
}

function nameIn(request: http.IncomingMessage): string {
  try {
    return decodeURIComponent(request.url!.split("?", 1)[0].slice(1)) || "index.html";
  } catch {
    return "";
  }
}

function refusalOf(request: http.IncomingMessage): Answer | null {
  // Another site could otherwise point a name of its own at this address.
  if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(request.headers.host ?? ""))
    return [403, TEXT, "Open this page as localhost."];
  return request.method === "GET" || request.method === "HEAD" ? null : [405, TEXT, "Only GET is served."];
}

async function listen(server: http.Server, port: number | undefined): Promise<number> {
  const listenAt = (number: number): Promise<void> =>
    new Promise((resolve, reject) => server.once("error", reject).listen(number, "127.0.0.1", resolve));
  await listenAt(port ?? DEFAULT_PORT).catch((error: unknown) => {
    if (port === undefined) return listenAt(0);
    throw new Failure(`cannot listen on port ${port}: ${messageOf(error)}`);
  });
  return (server.address() as AddressInfo).port;
}

/** Serves a game until the process is ended, and gives its address. A request can only name a file of the site. */
export async function serveSite(program: string, options: SiteOptions, port: number | undefined): Promise<string> {
  // Every game is served at the same address, so its saves are told apart by its place on this machine.
  const saves = createHash("sha256").update(program).digest("hex").slice(0, 16);
  const listeners = new Set<http.ServerResponse>();
  let changes = 0;
  const build = (): ReturnType<typeof makeSite> =>
    makeSite(program, { ...options, local: { saves, markup: reloader(changes) } });
  let site = await build();

  const answer = async (name: string): Promise<Answer> => {
    if (name === "index.html") {
      try {
        site = await build();
        for (const source of site.sources) watcher.add(source);
      } catch (error) {
        // The page must still reload when the mistake is mended.
        const text = messageOf(error).replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
        return [500, TYPES.get(".html")!, `<!doctype html><pre>${text}</pre>${reloader(changes)}`];
      }
    }
    const read = site.files.get(name);
    if (read === undefined) return [404, TEXT, "Not found."];
    return [200, TYPES.get(path.extname(name)) ?? "application/octet-stream", read()];
  };
  const server = http.createServer((request, response) => {
    const send = ([status, type, body]: Answer): void =>
      void response.writeHead(status, { ...HEADERS, "Content-Type": type }).end(body);
    const refusal = refusalOf(request);
    if (refusal !== null) return send(refusal);
    if (nameIn(request) !== CHANGES) {
      return void answer(nameIn(request)).then(send, (error: unknown) => send([404, TEXT, messageOf(error)]));
    }
    response.writeHead(200, { ...HEADERS, "Content-Type": "text/event-stream" }).write(`data: ${changes}\n\n`);
    listeners.add(response.on("close", () => listeners.delete(response)));
  });
  const address = `http://127.0.0.1:${await listen(server, port)}/`;
  const watcher = await watchFiles([options.root, ...site.sources], () => {
    changes++;
    for (const listener of listeners) listener.write(`data: ${changes}\n\n`);
  });
  return address;
}
