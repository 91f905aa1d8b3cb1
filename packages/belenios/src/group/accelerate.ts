import type { Arithmetic } from "./arithmetic.ts";
import { group } from "./group.ts";

type Library = () => Promise<Arithmetic>;

const webAssembly: Library = async () => (await import("./webAssembly.ts")).loadWebAssembly();

let loading: Promise<boolean> | undefined;

async function useFirst(libraries: Library[]): Promise<boolean> {
  for (const load of libraries) {
    const arithmetic = await load().catch(() => undefined);
    if (!arithmetic) continue;
    Object.assign(group, arithmetic);
    return true;
  }
  return false;
}

/** Has this thread try another library before WebAssembly, unless it has already chosen. */
export function prefer(library: Library): void {
  loading ??= useFirst([library, webAssembly]);
}

/**
 * Makes all later arithmetic in this thread several times as fast, by loading WebAssembly. Where that is forbidden it
 * gives false, and everything still works. `tallyPapers` and `checkArchive` call it themselves.
 */
export function accelerate(): Promise<boolean> {
  loading ??= useFirst([webAssembly]);
  return loading;
}
