import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { test } from "node:test";

const OWNER = `
import { startAnvil } from ${JSON.stringify(import.meta.resolve("./anvil.ts"))};
console.log((await startAnvil([])).url);
`;

const KILLS = {
  "its owner": (pid) => process.kill(pid, "SIGKILL"),
  "its owner's process group, as a supervisor sends it": (pid) => process.kill(-pid, "SIGKILL"),
};

for (const [whom, kill] of Object.entries(KILLS)) {
  test(`Anvil ends after kill -9 on ${whom}`, { skip: process.platform === "win32", timeout: 60_000 }, async () => {
    const owner = spawn(process.execPath, ["--input-type=module", "-e", OWNER], { detached: true });
    const [url] = await once(createInterface(owner.stdout), "line");
    kill(owner.pid);
    // Anvil shares its owner's stderr, which closes only when both are gone.
    await once(owner.stderr.resume(), "close");
    await assert.rejects(fetch(url));
  });
}
