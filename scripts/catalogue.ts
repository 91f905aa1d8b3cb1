import { globSync } from "node:fs";
import { registerHooks } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const ROOT = join(import.meta.dirname, "..");
const APP = pathToFileURL(join(ROOT, "apps/web/src/")).href;

/** One `defineWords` call. */
export interface Section {
  file: string;
  section: string;
  patterns: Record<string, string>;
}

/** The SDK's catalogue and the app's are written in sections, beside the code that says them. */
export async function readSections(): Promise<Section[]> {
  const files = globSync(
    ["packages/sdk/src", "apps/web/src"].map((source) => `${source}/**/{words,*.words}.ts`),
    { cwd: ROOT },
  );
  // The app's imports are written for its bundler.
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      const isLocal = context.parentURL?.startsWith(APP) && /^(@\/|\.)/.test(specifier);
      return next(isLocal ? `${specifier.replace(/^@\//, APP)}.ts` : specifier, context);
    },
  });
  const sections: Section[] = [];
  for (const file of files.map((path) => join(ROOT, path)).sort()) {
    const exported: Record<string, Partial<Section>> = await import(pathToFileURL(file).href);
    for (const { section, patterns } of Object.values(exported)) {
      if (section && patterns) sections.push({ file, section, patterns });
    }
  }
  hooks.deregister();
  return sections;
}

/** ICU patterns by message id, which is also the form of a translation. */
export const catalogueOf = (sections: Section[]): Record<string, string> =>
  Object.fromEntries(
    sections.flatMap(({ section, patterns }) =>
      Object.entries(patterns).map(([key, pattern]) => [`${section}.${key}`, pattern]),
    ),
  );
