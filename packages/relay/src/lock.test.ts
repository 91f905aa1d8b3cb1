import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readdirSync, realpathSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { newFolder } from "../test/folders.ts";
import { lockFolder } from "./lock.ts";

const CONTENDER = `
import { lockFolder } from ${JSON.stringify(import.meta.resolve("./lock.ts"))};
process.stdin.on("data", () => lockFolder(process.argv[1], "relay").then(() => "held", (error) => error.message).then(console.log));
console.log("ready");
`;

/** A process with a temporary folder of its own, as a service manager or a container gives it. */
async function contender(t, folder) {
  const env = { ...process.env, TMPDIR: newFolder() };
  const child = spawn(process.execPath, ["--input-type=module", "-e", CONTENDER, folder], { env });
  t.after(() => child.kill("SIGKILL"));
  const lines = createInterface(child.stdout);
  await once(lines, "line");
  return {
    child,
    ask: async () => child.stdin.write("\n") && (await once(lines, "line"))[0],
    crash: () => child.kill("SIGKILL") && once(child, "exit"),
  };
}

for (const [name, inner] of [
  ["a folder", "data"],
  ["a folder whose path is too long for a socket", "data".repeat(40)],
]) {
  test(`${name} is refused to a process with another TMPDIR, and is free straight after kill -9`, async (t) => {
    const folder = join(newFolder(), inner);
    mkdirSync(folder);
    const first = await contender(t, folder);
    const second = await contender(t, folder);
    assert.equal(await first.ask(), "held");
    assert.match(await second.ask(), /^Another relay is using/);

    await first.crash();
    assert.equal(await second.ask(), "held");
    await second.crash();
    await (await lockFolder(folder, "relay"))();
    assert.deepEqual(readdirSync(folder), []);
  });
}

test("a process that is suspended keeps its folder", { skip: process.platform === "win32" }, async (t) => {
  const folder = newFolder();
  const holder = await contender(t, folder);
  await holder.ask();
  holder.child.kill("SIGSTOP");
  await assert.rejects(lockFolder(folder, "relay"), /Another relay is using/);
});

test("of processes that ask at the same moment after a crash, exactly one gets the folder", async (t) => {
  const folder = newFolder();
  const living = await Promise.all(Array.from({ length: 5 }, () => contender(t, folder)));
  while (living.length > 0) {
    const answers = await Promise.all(living.map(({ ask }) => ask()));
    assert.equal(answers.filter((answer) => answer === "held").length, 1, answers.join("\n"));
    await living.splice(answers.indexOf("held"), 1)[0].crash();
  }
});

/** All of 0.1.0's lock: a socket in the temporary folder, named after the folder's path. */
function lockAsReleased(folder) {
  const digest = createHash("sha256").update(realpathSync(folder)).digest("hex");
  const server = createServer((socket) => socket.destroy()).unref();
  return once(server.listen(join(tmpdir(), `guildhall-${digest.slice(0, 24)}.sock`)), "listening").then(() => server);
}

test("0.1.0 and this version keep each other out of a folder", { skip: process.platform === "win32" }, async () => {
  const folder = newFolder();
  const released = await lockAsReleased(folder);
  await assert.rejects(lockFolder(folder, "relay"), /Another relay is using/);
  await once(released.close(), "close");

  const unlock = await lockFolder(folder, "relay");
  await assert.rejects(lockAsReleased(folder), { code: "EADDRINUSE" });
  await unlock();
});
