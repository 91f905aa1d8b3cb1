import { existsSync } from "node:fs";
import { join } from "node:path";
import { findBrowser } from "./browser.ts";
import { BUILD } from "./site.ts";

export default function setup(): void {
  if (!existsSync(join(BUILD, "index.html"))) {
    throw new Error("The app is not built. Run: npx pnpm -F @guildhall/web build");
  }
  // Workers start after this, and read the configuration again.
  process.env.CHROMIUM_PATH = findBrowser();
}
