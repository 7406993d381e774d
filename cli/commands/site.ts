// `sge serve` and `sge build`
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { Option, type Command } from "commander";
import { messageOf, withFile } from "../../sge/core/errors.js";
import { Failure } from "../failure.js";
import { whole } from "../options.js";
import { findGame } from "../play.js";
import { isInside, makeSite, MANIFEST, type Site } from "../site.js";

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".json", "application/json"],
]);
/** These two let the page share memory with the game's Worker. */
const HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};
const DEFAULT_PORT = 8000;

function nameIn(request: http.IncomingMessage): string | null {
  try {
    return decodeURIComponent(request.url!.split("?", 1)[0].slice(1)) || "index.html";
  } catch {
    return null;
  }
}

function listen(server: http.Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
}

/** Serves a game on loopback until the process is ended. A request can only name a file of the site, never a path. */
export async function serve(
  game: string,
  { root = path.dirname(game), port }: { root?: string; port?: number },
): Promise<void> {
  const program = findGame(game);
  let site: Site = await makeSite(program, root);
  const respond = async (request: http.IncomingMessage): Promise<[number, string, string | Uint8Array]> => {
    // Another site could otherwise point a name of its own at this address.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(request.headers.host ?? ""))
      return [403, "text/plain", "Open this page as localhost."];
    if (request.method !== "GET" && request.method !== "HEAD") return [405, "text/plain", "Only GET is served."];
    const name = nameIn(request) ?? "";
    // Reloading the page picks up changes.
    if (name === "index.html") site = await makeSite(program, root);
    const file = site.get(name);
    if (file === undefined) return [404, "text/plain", "Not found."];
    return [
      200,
      TYPES.get(path.extname(name)) ?? "application/octet-stream",
      "source" in file ? await fs.promises.readFile(file.source) : file,
    ];
  };
  const server = http.createServer((request, response) => {
    void respond(request)
      .catch((error: unknown) => [500, "text/plain; charset=utf-8", messageOf(error)] as const)
      .then(([status, type, body]) => response.writeHead(status, { ...HEADERS, "Content-Type": type }).end(body));
  });
  await listen(server, port ?? DEFAULT_PORT).catch((error: unknown) => {
    if (port === undefined) return listen(server, 0);
    throw new Failure(`cannot listen on port ${port}: ${messageOf(error)}`);
  });
  console.log(`Play at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl-C stops serving)`);
}

async function build(
  game: string,
  { root = path.dirname(game), output }: { root?: string; output: string },
): Promise<void> {
  const program = findGame(game);
  if (isInside(path.resolve(output), path.resolve(root)))
    throw new Failure(`"${output}" holds the game itself; build into another folder.`);
  const present = withFile("list", output, () =>
    fs.existsSync(output) ? fs.readdirSync(output).filter((name) => !name.startsWith(".")) : [],
  );
  if (present.length > 0 && !present.includes(MANIFEST))
    throw new Failure(`"${output}" has files in it and is not a built site; choose an empty or new folder.`);
  const site = await makeSite(program, root);
  withFile("write", output, () => {
    fs.rmSync(path.join(output, "files"), { recursive: true, force: true });
    for (const [name, file] of site) {
      fs.mkdirSync(path.dirname(path.join(output, name)), { recursive: true });
      fs.writeFileSync(path.join(output, name), "source" in file ? fs.readFileSync(file.source) : file);
    }
  });
  console.log(`${output}: a static site of ${site.size} files; open its index.html through any web server.`);
}

/** Adds both commands. */
export function addSiteCommands(program: Command): void {
  const root = new Option("--root <folder>", "the folder whose files the game can load (default: the game's own)");
  program
    .command("serve")
    .description("play a game in a browser, served on loopback")
    .argument("<game>", "the game's program, in TypeScript or JavaScript")
    .option("-p, --port <n>", `the port (default: ${DEFAULT_PORT}, or any that is free)`, whole(0, 65535))
    .addOption(root)
    .action(serve);
  program
    .command("build")
    .description("write a game as a static site")
    .argument("<game>", "the game's program, in TypeScript or JavaScript")
    .requiredOption("-o, --output <folder>", "a new or empty folder, or an earlier build")
    .addOption(root)
    .action(build);
}
