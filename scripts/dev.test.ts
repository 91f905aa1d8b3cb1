import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { after, test } from "node:test";
import { promisify } from "node:util";

async function listen() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, port: server.address().port };
}

const busy = await listen();
const free = await listen();
free.server.close();
after(() => busy.server.close());

const REFUSALS = {
  "a busy app port": [busy.port, free.port, `Port ${busy.port} is already in use.* PORT=`],
  "a busy chain port": [free.port, busy.port, `Port ${busy.port} is already in use.* CHAIN_PORT=`],
  "a port that is not a number": ["http", free.port, 'PORT must be a port number .* "http"'],
  "a port out of range": [free.port, 70_000, "CHAIN_PORT must be a port number"],
  "one port for both": [free.port, free.port, `both ${free.port}`],
};

for (const [name, [PORT, CHAIN_PORT, message]] of Object.entries(REFUSALS)) {
  test(`dev refuses ${name}, before it compiles`, async () => {
    const env = { ...process.env, PORT, CHAIN_PORT };
    const dev = promisify(execFile)(process.execPath, [join(import.meta.dirname, "dev.ts")], { env });

    await assert.rejects(dev, { code: 1, stdout: "", stderr: new RegExp(message) });
  });
}
