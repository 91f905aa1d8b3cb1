import { numberToHex } from "viem";

export interface RpcCall {
  id: number;
  method: string;
  params?: unknown[];
}

export interface RpcAnswer {
  result?: unknown;
  error?: { code: number; message: string; data?: unknown };
}

export type Ask = (call: RpcCall) => Promise<RpcAnswer>;

export const refuse = (code: number, message: string): RpcAnswer => ({ error: { code, message } });

/** Which parameter of a method names the block whose state it reads. */
const BLOCK_PARAMETER: Record<string, number> = {
  eth_call: 1,
  eth_estimateGas: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getTransactionCount: 1,
  eth_getStorageAt: 2,
  eth_feeHistory: 1,
};

const isNumbered = (block: unknown) => typeof block === "string" && block.startsWith("0x");
const isAfter = (block: unknown, head: number) => isNumbered(block) && Number(block) > head;

/**
 * Answers as a node whose last block is `head`, and whose pool lacks what was mined since.
 *
 * @param admitsIt Whether a log query beyond `head` is refused. Otherwise it is cut short without a word.
 */
export async function answerAsOf(ask: Ask, call: RpcCall, head: number, admitsIt: boolean): Promise<RpcAnswer> {
  const { method, params = [] } = call;
  const pinned = (block: unknown) => (isNumbered(block) || block === "earliest" ? block : numberToHex(head));
  const askWith = (index: number, value: unknown) =>
    ask({ ...call, params: Object.assign([...params], { [index]: value }) });

  const index = BLOCK_PARAMETER[method];
  if (index !== undefined) {
    return isAfter(params[index], head) ? refuse(-32000, "header not found") : askWith(index, pinned(params[index]));
  }
  switch (method) {
    case "eth_blockNumber":
      return { result: numberToHex(head) };
    case "eth_getBlockByNumber":
      return isAfter(params[0], head) ? { result: null } : askWith(0, pinned(params[0]));
    case "eth_getBlockByHash":
    case "eth_getTransactionByHash":
    case "eth_getTransactionReceipt": {
      const answer = await ask(call);
      const found = answer.result as { blockNumber?: string; number?: string } | null | undefined;
      return isAfter(found?.blockNumber ?? found?.number, head) ? { result: null } : answer;
    }
    case "eth_getLogs": {
      const filter = params[0] as { fromBlock?: string; toBlock?: string };
      const isBeyond = isAfter(filter.toBlock, head);
      if (isBeyond && admitsIt) return refuse(-32602, "block range extends beyond current head block");
      if (isAfter(filter.fromBlock, head)) return { result: [] };
      const toBlock = isBeyond ? numberToHex(head) : pinned(filter.toBlock);
      return askWith(0, { ...filter, fromBlock: pinned(filter.fromBlock), toBlock });
    }
    default:
      return ask(call);
  }
}
