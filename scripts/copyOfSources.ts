import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";

const ROOT = join(import.meta.dirname, "..");

/** A temporary copy of some of the repository, for a test to change. Its packages keep their dependencies. */
export function copyOfSources(paths: string[]) {
  const root = mkdtempSync(join(tmpdir(), "guildhall-copy-"));
  after(() => rmSync(root, { recursive: true, force: true }));
  for (const path of paths) {
    cpSync(join(ROOT, path), join(root, path), { recursive: true });
    const modules = join(dirname(path), "node_modules");
    if (path.endsWith("package.json") && existsSync(join(ROOT, modules))) {
      symlinkSync(join(ROOT, modules), join(root, modules), "junction");
    }
  }
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  const edit = (path: string, change: (text: string) => string) =>
    write(path, change(readFileSync(join(root, path), "utf8")));
  return { root, write, edit };
}
