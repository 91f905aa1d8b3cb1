import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export interface Listener {
  url: string;
  /** Requests wait until this is called. */
  answerWith(handler: RequestListener): void;
  stop(): Promise<void>;
}

/**
 * Takes a port of loopback, or any free one for 0.
 * @param flag The flag that chooses the port, to name in a refusal.
 */
export async function listen(port: number, flag: string): Promise<Listener> {
  let answerWith: Listener["answerWith"] = () => {};
  const handler = new Promise<RequestListener>((resolve) => {
    answerWith = resolve;
  });
  const server = createServer(async (request, response) => (await handler)(request, response));
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const problem = code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${code})`;
    throw new Error(`Port ${port} ${problem}. Free it, or choose another with ${flag}.`);
  }

  const taken = (server.address() as AddressInfo).port;
  return {
    url: `http://127.0.0.1:${taken}`,
    answerWith,
    async stop() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
