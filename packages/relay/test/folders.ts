import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const scratch = mkdtempSync(join(tmpdir(), "guildhall-test-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** An empty folder, which goes when the process ends. */
export const newFolder = () => mkdtempSync(join(scratch, "f"));
