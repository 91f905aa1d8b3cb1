import { group } from "./group.ts";

let loading: Promise<boolean> | undefined;

async function load(): Promise<boolean> {
  try {
    const { loadSodium } = await import("./sodium.ts");
    Object.assign(group, await loadSodium());
    return true;
  } catch {
    return false;
  }
}

/**
 * Makes all later arithmetic in this thread several times as fast, by loading WebAssembly. Where that is forbidden it
 * gives false, and everything still works. `tallyPapers` and `checkArchive` call it themselves.
 */
export function accelerate(): Promise<boolean> {
  loading ??= load();
  return loading;
}
