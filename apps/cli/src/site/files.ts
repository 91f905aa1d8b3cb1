import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Config } from "@guildhall/sdk";
import { addPolicy } from "./policy.ts";

/** Contents by path, with forward slashes and none in front. */
export type Files = Map<string, Buffer>;

export async function readFiles(root: string, prefix = ""): Promise<Files> {
  const files: Files = new Map();
  for (const entry of await readdir(join(root, prefix), { withFileTypes: true })) {
    const path = prefix + entry.name;
    if (entry.isFile()) files.set(path, await readFile(join(root, path)));
    if (entry.isDirectory()) for (const inner of await readFiles(root, `${path}/`)) files.set(...inner);
  }
  return files;
}

/** Reads `/club`, `club/` and the like as `/club`, and `/` as the empty path. */
export function parseBasePath(input: string): string {
  const segments = input.trim().split("/").filter(Boolean);
  if (segments.every((segment) => /^[\w.~-]+$/.test(segment) && !/^\.+$/.test(segment))) {
    return segments.map((segment) => `/${segment}`).join("");
  }
  throw new Error(
    `The base path is the part of the site's address after the host, such as /club, in letters, digits and - _ . ~ only. “${input}” is not one.`,
  );
}

/** The base path that a page of the app was written for. In the build, it is a placeholder. */
export const basePathOf = (html: string): string | undefined => /<script src="([^"]*?)\/_next\//.exec(html)?.[1];

/** Next cuts a page's data into scripts at any character, even within the placeholder. */
const joinPageData = (html: string) => html.replaceAll('"])</script><script>self.__next_f.push([1,"', "");

/** The built app, moved from its placeholder to a base path. */
export function moveApp(build: Files, basePath: string): Files {
  const placeholder = basePathOf(`${build.get("index.html")}`);
  if (!placeholder) throw new Error("The built app has no base path to replace. Build it again.");

  return new Map(
    [...build].map(([path, content]) => {
      if (!/\.(html|js|css|txt|json|webmanifest)$/.test(path)) return [path, content];
      const text = path.endsWith(".html") ? joinPageData(`${content}`) : `${content}`;
      return [path, Buffer.from(text.replaceAll(placeholder, basePath))];
    }),
  );
}

/** The app, with a policy in each page that fits the configuration. */
export function secureApp(app: Files, config: Config): Files {
  return new Map(
    [...app].map(([path, content]) => [
      path,
      path.endsWith(".html") ? Buffer.from(addPolicy(`${content}`, config)) : content,
    ]),
  );
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
