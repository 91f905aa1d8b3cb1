import { custom, type EIP1193Parameters, http, type Transport } from "viem";
import { isBehind, isOutage, isRevert } from "../errors/explainError.ts";
import type { Config } from "./config.ts";

const TIMEOUT_MS = 10_000;
/** How long a URL that did not answer is asked last, so that every request does not wait for it again. */
const REST_MS = 60_000;

/**
 * Tries each URL in turn, and backs off when all fail. It sends no JSON-RPC batches and needs no
 * Multicall3, since many nodes have neither.
 */
export function transportOf({ rpcUrls }: Pick<Config, "rpcUrls">): Transport {
  const nodes = rpcUrls.map((url) => ({ ...http(url, { timeout: TIMEOUT_MS, retryCount: 0 })({}), restsUntil: 0 }));
  const isResting = (node: (typeof nodes)[number]) => performance.now() < node.restsUntil;

  async function request(call: EIP1193Parameters) {
    let outage: unknown;
    let refusal: unknown;
    for (const node of [...nodes].sort((a, b) => Number(isResting(a)) - Number(isResting(b)))) {
      if (refusal && isResting(node)) break;
      try {
        const answer = await node.request(call);
        node.restsUntil = 0;
        return answer;
      } catch (error) {
        // Every node would give the same revert. Other refusals, such as pruned logs, differ between them.
        if (isRevert(error)) throw error;
        // A node that signs may have sent it all the same, and the next would send it again.
        if (call.method === "eth_sendTransaction") throw error;
        if (isOutage(error)) {
          outage = error;
          // One that is only behind will not be for long.
          if (!isBehind(error)) node.restsUntil = performance.now() + REST_MS;
        } else refusal ??= error;
      }
    }
    throw refusal ?? outage;
  }
  return custom({ request }, { retryCount: 3, retryDelay: 250 });
}
