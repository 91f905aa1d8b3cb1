import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the `guildhall` package, whether this runs from its bundle or from a checkout's sources. */
export function packageRoot(): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).name === "guildhall") return folder;
    if (folder === dirname(folder)) throw new Error("This copy of Guildhall is incomplete. Install it again.");
  }
}

/** A folder that the package's build writes: the app, or the compiler's input for each contract. */
export function packaged(name: "app" | "verify"): string {
  const folder = join(packageRoot(), "dist", name);
  if (!existsSync(folder)) throw new Error("Guildhall is not built yet. In its checkout, run: npx pnpm build");
  return folder;
}
