import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { type Ask, answerAsOf, type RpcAnswer, type RpcCall, refuse } from "./olderView.ts";

export type { RpcAnswer, RpcCall };

/** Each can be changed while the node runs. A rate is the share of calls that suffer, from 0 to 1. */
export interface Faults {
  /** `down` drops the connection, `silent` never answers, and `limited` answers 429. */
  outage: "down" | "silent" | "limited" | undefined;
  /** Limits the outage, the lag, the failures and the indexing to some calls. */
  affects(call: RpcCall): boolean;
  /** The most blocks that one log query may span. */
  logSpan: number;
  /** It keeps no state of the blocks before this one, as every node but an archive. */
  oldestState: number;
  /** It has no logs of the blocks before this one. Some nodes say so, and some answer with an empty list. */
  pruned: { before: number; saysSo: boolean } | undefined;
  /** Calls go to a node that is from one to `blocks` blocks behind, as they do behind a load balancer. */
  lag: { rate: number; blocks: number } | undefined;
  /** For this many calls after each new block, only receipts and the `pending` tag show it, as on Base. */
  earlyReceipts: number;
  /** Calls fail with HTTP 500 or error -32603. A send fails before or after it is passed on. Unset means either. */
  failures: { rate: number; as?: "http" | "rpc"; when?: "before" | "after" } | undefined;
  /** The rate at which a transaction that is not found is answered as geth does while it builds its index. */
  indexing: number;
  /** Has the last word on each answer. Return nothing to leave it as it is. */
  rewrite(call: RpcCall, answer: RpcAnswer): RpcAnswer | undefined | Promise<RpcAnswer | undefined>;
}

export interface FaultyNode extends Faults {
  url: string;
  /** Every call that it was asked, answered or not. */
  readonly calls: RpcCall[];
  stop(): Promise<void>;
}

const HEADERS = {
  "content-type": "application/json",
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "content-type",
  "access-control-max-age": "600",
};

const LOOKUPS = ["eth_getTransactionReceipt", "eth_getTransactionByHash"];

/**
 * A proxy for a real node. Like the meanest public ones, it refuses JSON-RPC batches and puts no time in a log.
 *
 * @example
 * const node = await serveFaultyNode(chain.url, { seed: 7, lag: { rate: 0.3, blocks: 3 }, failures: { rate: 0.05 } });
 */
export async function serveFaultyNode(
  target: string,
  { seed = 1, ...faults }: Partial<Faults> & { seed?: number } = {},
): Promise<FaultyNode> {
  let draws = 0;
  const random = () => createHash("sha256").update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  const happens = (rate = 0) => rate > 0 && random() < rate;

  const forward: Ask = async (call) => {
    const response = await fetch(target, { method: "POST", headers: HEADERS, body: JSON.stringify(call) });
    return (await response.json()) as RpcAnswer;
  };
  const headOf = async (ask: Ask, call: RpcCall) =>
    Number((await ask({ ...call, method: "eth_blockNumber", params: [] })).result);

  let newest: { block: number; hiddenFor: number } | undefined;
  const answerInTime: Ask = async (call) => {
    const { lag, earlyReceipts } = node;
    let behind = lag && node.affects(call) && happens(lag.rate) ? 1 + Math.floor(random() * lag.blocks) : 0;
    if (behind === 0 && earlyReceipts === 0) return forward(call);

    const block = await headOf(forward, call);
    if (newest?.block !== block) newest = { block, hiddenFor: newest ? earlyReceipts : 0 };
    const seesEarly = LOOKUPS.includes(call.method) || call.params?.includes("pending");
    if (newest.hiddenFor-- > 0 && !seesEarly) behind ||= 1;
    return behind === 0 ? forward(call) : answerAsOf(forward, call, Math.max(0, block - behind), happens(0.5));
  };

  async function answerLogs(call: RpcCall): Promise<RpcAnswer> {
    const [{ fromBlock, toBlock }] = call.params as [{ fromBlock: string; toBlock: string }];
    const from = Number(fromBlock);
    const to = toBlock === "latest" ? await headOf(forward, call) : Number(toBlock);
    if (!(to - from < node.logSpan)) return refuse(-32005, `query exceeds max block range ${node.logSpan}`);

    const { before = 0, saysSo = false } = node.pruned ?? {};
    if (saysSo && from < before) return refuse(4444, "pruned history unavailable");
    const answer = await answerInTime(call);
    if (answer.error) return answer;
    const kept = (answer.result as { blockNumber: string }[]).filter((log) => Number(log.blockNumber) >= before);
    return { result: kept.map((log) => ({ ...log, blockTimestamp: undefined })) };
  }

  async function answer(call: RpcCall): Promise<RpcAnswer> {
    if (Array.isArray(call)) return refuse(-32600, "batch requests are not supported");
    const readsState = call.method === "eth_call" || call.method === "eth_getTransactionCount";
    if (readsState && Number(call.params?.[1]) < node.oldestState) return refuse(-32000, "missing trie node");
    if (call.method === "eth_getLogs") return answerLogs(call);

    const given = await answerInTime(call);
    const isMissing = LOOKUPS.includes(call.method) && given.result === null;
    const isIndexing = isMissing && node.affects(call) && happens(node.indexing);
    return isIndexing ? refuse(-32000, "transaction indexing is in progress") : given;
  }

  /** @returns Nothing for HTTP 500. */
  async function answerOrFail(call: RpcCall): Promise<RpcAnswer | undefined> {
    const { failures } = node;
    if (!failures || !node.affects(call) || !happens(failures.rate)) {
      const given = await answer(call);
      return (await node.rewrite(call, given)) ?? given;
    }
    const { as = happens(0.5) ? "http" : "rpc", when = happens(0.5) ? "before" : "after" } = failures;
    if (when === "after" && call.method.startsWith("eth_send")) await forward(call);
    return as === "rpc" ? refuse(-32603, "Internal error") : undefined;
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
      const given = await answerOrFail(call);
      if (given) response.writeHead(200, HEADERS).end(JSON.stringify({ jsonrpc: "2.0", id: call.id, ...given }));
      else response.writeHead(500, { ...HEADERS, "content-type": "text/plain" }).end("Internal Server Error");
    } catch {
      // The caller went away in mid-request.
      response.destroy();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const node: FaultyNode = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    calls: [],
    outage: undefined,
    affects: () => true,
    logSpan: Number.POSITIVE_INFINITY,
    oldestState: 0,
    pruned: undefined,
    lag: undefined,
    earlyReceipts: 0,
    failures: undefined,
    indexing: 0,
    rewrite: () => undefined,
    ...faults,
    async stop() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
  return node;
}
