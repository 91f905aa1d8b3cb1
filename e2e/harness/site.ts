import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { addPolicy, moveApp, readFiles, serveFiles } from "@guildhall/cli/site";
import { type Config, parseConfig } from "@guildhall/sdk";
import { type Listening, listen } from "./listen.ts";

export const BUILD = fileURLToPath(new URL("../../apps/web/out", import.meta.url));

export interface Site extends Listening {
  /** Served as /guildhall.json: an object as JSON, a string as it is, and `undefined` as a 404. */
  config: object | string | undefined;
  /** Served in place of the build's own, by path. */
  files: Map<string, string>;
}

let build: ReturnType<typeof readFiles> | undefined;

/** A configuration that the app will refuse allows no connections. */
function readable(json: string | undefined): Config | undefined {
  try {
    return parseConfig(json ?? "");
  } catch {
    return undefined;
  }
}

/** Serves the production build on a free port, with the Content-Security-Policy that a deployment would have. */
export async function serveSite(config: Site["config"]): Promise<Site> {
  build ??= readFiles(BUILD).then((files) => moveApp(files, ""));
  const app = await build;
  const server = createServer((request, response) => {
    const json = typeof site.config === "object" ? JSON.stringify(site.config) : site.config;
    serveFiles({
      get(path) {
        if (path === "guildhall.json") return json === undefined ? undefined : Buffer.from(json);
        const added = site.files.get(path);
        const file = added === undefined ? app.get(path) : Buffer.from(added);
        return file && path.endsWith(".html") ? Buffer.from(addPolicy(`${file}`, readable(json))) : file;
      },
    })(request, response);
  });
  const site: Site = { ...(await listen(server)), config, files: new Map() };
  return site;
}
