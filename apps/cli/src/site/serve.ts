import type { RequestListener } from "node:http";
import { extname } from "node:path";
import type { Files } from "./files.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ico": "image/x-icon",
  ".woff2": "font/woff2",
};

function decodePath(encoded: string): string {
  try {
    return decodeURIComponent(encoded).replace(/^\//, "");
  } catch {
    return encoded;
  }
}

/** Serves from memory. No request reaches the disk, so none can name a file outside the app. */
export function serveFiles(files: Pick<Files, "get">): RequestListener {
  return ({ method, url = "/" }, response) => {
    if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { allow: "GET, HEAD" }).end();

    const [, encoded = "", query = ""] = /^([^?]*)(.*)$/s.exec(url) ?? [];
    const path = decodePath(encoded);
    if (files.get(`${path}/index.html`)) return void response.writeHead(308, { location: `/${path}/${query}` }).end();

    const found = [path, `${path}index.html`].find((name) => files.get(name));
    const name = found ?? "404.html";
    const body = files.get(name) ?? Buffer.alloc(0);
    response.writeHead(found ? 200 : 404, {
      "content-type": TYPES[extname(name)] ?? "application/octet-stream",
      "content-length": body.length,
      // Names under _next/static change with their contents.
      "cache-control": name.startsWith("_next/static/") ? "max-age=31536000, immutable" : "no-cache",
      "x-content-type-options": "nosniff",
      // Safe{Wallet} reads the manifest from its own origin.
      ...(name === "manifest.json" && { "access-control-allow-origin": "*" }),
    });
    response.end(body);
  };
}
