import type { IncomingMessage, RequestListener } from "node:http";
import type { KeptChain } from "./keptChain.ts";

/** What Anvil itself accepts. */
const LARGEST_REQUEST = 2 * 1024 * 1024;

/** Any page may ask, as with every development node: wallets and the app are on other origins. */
const HEADERS = {
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "*",
  "access-control-max-age": "7200",
  "content-type": "application/json",
};

/** For the relay, which polls for ever. What is read here does not count as someone looking. */
export const BACKGROUND_PATH = "/background";

const failure = (id: unknown, code: number, message: string) => ({ jsonrpc: "2.0", id, error: { code, message } });

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request) {
    length += chunk.length;
    if (length <= LARGEST_REQUEST) chunks.push(chunk);
  }
  if (length > LARGEST_REQUEST) throw new Error("The request is larger than 2 MB.");
  return JSON.parse(`${Buffer.concat(chunks)}`);
}

/** JSON-RPC over HTTP, in front of the chain. */
export function serveRpc(chain: Pick<KeptChain, "ask">): RequestListener {
  const answer = async (call: unknown, watching: boolean) => {
    const { id = null, method, params = [] } = { ...(call as Record<string, unknown>) };
    if (typeof method !== "string") return failure(id, -32600, "The request names no method.");
    return chain.ask(method, params, watching).then(
      (reply) => ({ jsonrpc: "2.0", id, ...reply }),
      (error: Error) => failure(id, -32603, error.message),
    );
  };

  return async (request, response) => {
    if (request.method === "OPTIONS") return void response.writeHead(204, HEADERS).end();
    if (request.method !== "POST") {
      const text = "This is the JSON-RPC address of Guildhall's local chain. The app is on another port.\n";
      return void response.writeHead(405, { allow: "POST, OPTIONS", "content-type": "text/plain" }).end(text);
    }
    const watching = request.url !== BACKGROUND_PATH;
    const reply = await readJson(request).then(
      (body): Promise<unknown> =>
        Array.isArray(body) ? Promise.all(body.map((call) => answer(call, watching))) : answer(body, watching),
      (error: Error) => failure(null, -32700, error.message),
    );
    response.writeHead(200, HEADERS).end(JSON.stringify(reply));
  };
}
