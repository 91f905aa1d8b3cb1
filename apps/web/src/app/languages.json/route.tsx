import { globSync } from "node:fs";
import { basename } from "node:path";

export const dynamic = "force-static";

/** The translations in public/languages, so that a browser never asks for one that is not there. */
export function GET(): Response {
  return Response.json(globSync("public/languages/*.json").map((file) => basename(file, ".json")));
}
