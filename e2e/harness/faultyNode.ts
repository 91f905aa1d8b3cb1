import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { type Listening, listen } from "./listen.ts";

interface RpcCall {
  id: number;
  method: string;
  params?: unknown[];
}

export interface FaultyNode extends Listening {
  /** Every call that it was asked, answered or not. */
  readonly calls: RpcCall[];
  /** `down` drops the connection, `silent` never answers, and `limited` answers 429. */
  outage: "down" | "silent" | "limited" | undefined;
  /** Limits the outage to some calls. */
  affects(call: RpcCall): boolean;
  /** The most blocks that one log query may span. */
  logSpan: number;
  /** It keeps no state of the blocks before this one, as every node but an archive. */
  oldestState: number;
  /** It has no logs of the blocks before this one. Some nodes say so, and some answer with an empty list. */
  pruned: { before: number; saysSo: boolean } | undefined;
}

const HEADERS = {
  "content-type": "application/json",
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "content-type",
  "access-control-max-age": "600",
};

/** A proxy for a real node. Like the meanest public ones, it refuses JSON-RPC batches and puts no time in a log. */
export async function serveFaultyNode(target: string): Promise<FaultyNode> {
  const forward = async (call: object) => {
    const response = await fetch(target, { method: "POST", headers: HEADERS, body: JSON.stringify(call) });
    return (await response.json()) as { result?: unknown };
  };
  const refuse = (code: number, message: string) => ({ error: { code, message } });

  async function answer(call: RpcCall): Promise<object> {
    if (Array.isArray(call)) return refuse(-32600, "batch requests are not supported");
    const readsState = call.method === "eth_call" || call.method === "eth_getTransactionCount";
    if (readsState && Number(call.params?.[1]) < node.oldestState) return refuse(-32000, "missing trie node");
    if (call.method !== "eth_getLogs") return forward(call);

    const [{ fromBlock, toBlock }] = call.params as [{ fromBlock: string; toBlock: string }];
    const head = async () => (await forward({ ...call, method: "eth_blockNumber", params: [] })).result;
    const [from, to] = [Number(fromBlock), Number(toBlock === "latest" ? await head() : toBlock)];
    if (!(to - from < node.logSpan)) return refuse(-32005, `query exceeds max block range ${node.logSpan}`);

    const { before = 0, saysSo = false } = node.pruned ?? {};
    if (saysSo && from < before) return refuse(4444, "pruned history unavailable");
    const { result } = (await forward(call)) as { result: { blockNumber: string }[] };
    const kept = result.filter(({ blockNumber }) => Number(blockNumber) >= before);
    return { result: kept.map((log) => ({ ...log, blockTimestamp: undefined })) };
  }

  const server = createServer(async (request, response) => {
    try {
      if (request.method === "OPTIONS") return void response.writeHead(204, HEADERS).end();
      const call = (await json(request)) as RpcCall;
      node.calls.push(call);
      const outage = node.affects(call) && node.outage;
      if (outage === "down") response.destroy();
      if (outage === "limited") response.writeHead(429, HEADERS).end('{"message":"Slow down"}');
      if (outage) return;
      const body = JSON.stringify({ jsonrpc: "2.0", id: call.id, ...(await answer(call)) });
      response.writeHead(200, HEADERS).end(body);
    } catch {
      // The page was closed in mid-request.
      response.destroy();
    }
  });
  const node: FaultyNode = {
    ...(await listen(server)),
    calls: [],
    outage: undefined,
    affects: () => true,
    logSpan: Number.POSITIVE_INFINITY,
    oldestState: 0,
    pruned: undefined,
  };
  return node;
}
