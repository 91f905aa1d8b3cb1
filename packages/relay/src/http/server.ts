import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import type { RelayLimits } from "../limits.ts";

const TIMEOUTS = { headersTimeout: 30_000, requestTimeout: 30_000, keepAliveTimeout: 65_000 };

export async function serve(
  answer: Parameters<typeof getRequestListener>[0],
  { host, port }: Pick<RelayLimits, "host" | "port">,
): Promise<{ url: string; stop(): Promise<void> }> {
  const listener = getRequestListener(answer, {
    // Some health checks send no Host header.
    hostname: "localhost",
    // The relay shares its process, so the global Request and Response stay Node's own.
    overrideGlobalObjects: false,
    // `readBody` drains a body that is too large, so that its sender gets to read the refusal.
    autoCleanupIncoming: false,
  });
  const server = createServer(TIMEOUTS, listener);
  server.maxConnections = 10_000;
  await once(server.listen({ host, port, backlog: 4_096 }), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    const problem = code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${code})`;
    throw new Error(`The relay's port ${port} on ${host} ${problem}.`);
  });

  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
