import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

export const ROOT = join(import.meta.dirname, "..");
const SURFACE = join(ROOT, "fixtures/surface");

/** An entry of the built package, found by its exports as a program would find it. */
export const importBuilt = (entry: string) =>
  import(pathToFileURL(createRequire(join(ROOT, "package.json")).resolve(entry)).href);

export const RELEASES = readdirSync(SURFACE, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({
    version: name,
    folder: join(SURFACE, name),
    read: (file: string) => readFile(join(SURFACE, name, file), "utf8"),
    load: (file: string) => import(pathToFileURL(join(SURFACE, name, file)).href),
  }));
