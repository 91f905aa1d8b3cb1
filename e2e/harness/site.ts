import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Listening, listen } from "./listen.ts";

export const BUILD = fileURLToPath(new URL("../../apps/web/out", import.meta.url));

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ico": "image/x-icon",
  ".woff2": "font/woff2",
  ".wasm": "application/wasm",
};

export interface Site extends Listening {
  /** Served as /guildhall.json: an object as JSON, a string as it is, and `undefined` as a 404. */
  config: object | string | undefined;
}

/** Serves the production build on a free port, as a plain static host would. */
export async function serveSite(config: Site["config"], root = BUILD): Promise<Site> {
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url ?? "/", "http://127.0.0.1");
    const send = (status: number, name: string, body: string | Buffer) => {
      const type = TYPES[extname(name)] ?? "application/octet-stream";
      const cache = status === 200 && pathname.startsWith("/_next/static/") ? "max-age=3600" : "no-store";
      // Safe{Wallet} reads the manifest from its own origin.
      if (pathname === "/manifest.json") response.setHeader("access-control-allow-origin", "*");
      response.writeHead(status, { "content-type": type, "cache-control": cache }).end(body);
    };
    if (pathname === "/guildhall.json" && site.config !== undefined) {
      return send(200, pathname, typeof site.config === "string" ? site.config : JSON.stringify(site.config));
    }
    try {
      // Slashes stay encoded, and `URL` has resolved the dots, so the path cannot leave the root.
      const file = join(root, decodeURI(pathname), pathname.endsWith("/") ? "index.html" : "");
      if (pathname === "/guildhall.json" || !file.startsWith(root)) throw new Error("Not served");
      if ((await stat(file)).isDirectory()) response.writeHead(308, { location: `${pathname}/${search}` }).end();
      else send(200, file, await readFile(file));
    } catch {
      send(404, "404.html", await readFile(join(root, "404.html")).catch(() => "Not found"));
    }
  });
  const site: Site = { ...(await listen(server)), config };
  return site;
}
