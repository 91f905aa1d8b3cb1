import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { writeFile } from "node:fs/promises";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";
import type { Config } from "@guildhall/sdk";
import { guildhall, newFolder, startCommand } from "./command.ts";
import { startMailServer } from "./mailServer.ts";

export const SITE = "https://example.org/club";

export interface Hooked {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

/** Takes webhooks on loopback. `answers` gives a path the statuses of its next calls, where 0 is never to answer. */
export async function startHooks(t: TestContext) {
  const calls: Hooked[] = [];
  const answers = new Map<string, number[]>();
  const arrivals = new EventEmitter();
  const server = createServer(async (request, response) => {
    const { url: path = "", headers } = request;
    calls.push({ path, headers, body: await text(request) });
    arrivals.emit("call");
    const status = answers.get(path)?.shift() ?? 204;
    if (status) response.writeHead(status, { "retry-after": "0", location: "/elsewhere" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const to = (path: string) => calls.filter((call) => call.path === path);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    calls,
    answers,
    to,
    async waitFor(path: string, count = 1) {
      while (to(path).length < count) await once(arrivals, "call");
    },
  };
}

/** A folder with all that `guildhall watch` needs, and a mail server. */
export async function setUpWatch(t: TestContext, config: Config, people: string) {
  const cwd = newFolder();
  const mail = await startMailServer();
  t.after(mail.stop);
  const writePeople = (csv: string) => writeFile(join(cwd, "people.csv"), csv);
  await writeFile(join(cwd, "guildhall.json"), JSON.stringify(config));
  await writePeople(people);
  const args = [
    "watch",
    "--config",
    "guildhall.json",
    "--people",
    "people.csv",
    "--data",
    "data",
    "--site",
    `${SITE}/`,
  ];
  const tryOnce = (env: object = mail.env, ...more: string[]) => {
    const options = { cwd, env, input: "" };
    return guildhall([...args, "--once", ...more], options);
  };
  return {
    cwd,
    mail,
    writePeople,
    tryOnce,
    async runOnce(env: object = mail.env) {
      const { code, stdout, stderr } = await tryOnce(env);
      assert.equal(code, 0, stderr);
      return stdout + stderr;
    },
    start() {
      const child = startCommand(args, { cwd, env: mail.env });
      const output = Promise.all([text(child.stdout), text(child.stderr)]);
      const ended = once(child, "exit").then(async ([code]) => ({ code, output: (await output).join("") }));
      t.after(() => child.kill("SIGKILL"));
      return { child, ended };
    },
  };
}
