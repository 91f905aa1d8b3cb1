import { type Hash, type Hex, numberToHex } from "viem";
import { type RpcReply, startAnvil } from "./anvil.ts";
import type { Block, ChainJournal } from "./journal.ts";
import { anvilFlags, replay } from "./replay.ts";

/** A local chain whose every change is in its journal before the request that made it is answered. */
export interface KeptChain {
  /** @param watching Whether a read should first bring the chain's clock up to date. */
  ask(method: string, params: unknown, watching?: boolean): Promise<RpcReply>;
  /** Settles with the reason if the chain cannot go on. */
  broken: Promise<Error>;
  stop(): Promise<void>;
}

/**
 * While someone is reading, empty blocks keep the chain's clock, and so every countdown, moving. Each has to be
 * mined again at every start, so they thin out while nothing is sent.
 */
const tickSeconds = (quietSeconds: number) => Math.min(Math.max(quietSeconds / 10, 5), 60);
const MOST_BLOCKS_AT_ONCE = 10_000;

const SENDS = /^eth_send(Raw)?Transaction$/;
const EDITS = /^(anvil|hardhat)_set(Balance|Code|Nonce|StorageAt)$/;
const READS = /^(eth_(?!send)|net_|web3_|txpool_|trace_|debug_trace|ots_|personal_sign$)/;

const refuse = (code: number, message: string): RpcReply => ({ error: { code, message } });
const wallClock = () => Math.floor(Date.now() / 1000);

/** A count of seconds or blocks, as a number or in hex. */
function countOf(value: unknown, most = 2 ** 39): number | undefined {
  const count = typeof value === "string" || typeof value === "number" ? Number(value) : Number.NaN;
  return Number.isInteger(count) && count >= 0 && count <= most ? count : undefined;
}

export async function startKeptChain(journal: ChainJournal): Promise<KeptChain> {
  const anvil = await startAnvil(anvilFlags(journal));
  let last = await replay(anvil, journal).catch(async (error: Error) => {
    await anvil.stop();
    throw new Error(`The saved chain could not be rebuilt, and was left as it is. ${error.message}`);
  });
  let { ahead } = last;
  let nextTime: number | undefined;
  let changedAt = wallClock();

  let fail: (reason: Error) => void;
  const broken = new Promise<Error>((resolve) => {
    fail = resolve;
  });
  void anvil.ended.then(() => fail(new Error("The local chain stopped. All that it had confirmed is saved.")));

  // Changes take turns, so that the journal has them in the order in which they happened. After a change
  // that could not be saved, the queue stays rejected: nothing may be built on it.
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(change: () => Promise<T>): Promise<T> => {
    const done = queue.then(change);
    queue = done;
    done.catch((error: Error) => fail(new Error(`The local chain could not save a change. ${error.message}`)));
    return done;
  };

  async function mine(): Promise<void> {
    const now = wallClock();
    // Each block is later than the one before, since only a later vote can replace another.
    const time = Math.max(nextTime ?? now + ahead, last.time + 1);
    ahead = time - now;
    nextTime = undefined;
    await anvil.call("evm_mine", numberToHex(time));

    const mined = await anvil.call<{ transactions: Hash[] }>("eth_getBlockByNumber", "latest", false);
    const block: Block = { block: last.block + 1, time, ahead };
    if (mined.transactions.length > 0) {
      const signed = mined.transactions.map((hash) => anvil.call<Hex>("eth_getRawTransactionByHash", hash));
      block.transactions = await Promise.all(signed);
    }
    journal.add(block);
    last = block;
  }

  const isTickDue = () =>
    nextTime === undefined && wallClock() + ahead - last.time >= tickSeconds(wallClock() - changedAt);

  async function change(method: string, params: unknown[]): Promise<RpcReply> {
    changedAt = wallClock();
    if (SENDS.test(method) || EDITS.test(method)) {
      const reply = await anvil.ask(method, params);
      if (reply.error) return reply;
      if (SENDS.test(method)) await mine();
      else journal.add({ method, params });
      return reply;
    }

    const [given = undefined, gap = 1] = params.map((param) => param ?? undefined);
    const badCount = refuse(-32602, `${method} was given a time or a count that is out of range.`);
    switch (method) {
      case "evm_increaseTime": {
        const seconds = countOf(given, 2 ** 39 - last.time);
        if (seconds === undefined) return badCount;
        ahead += seconds;
        return { result: ahead };
      }
      case "evm_setNextBlockTimestamp":
      case "evm_mine": {
        if (given !== undefined && (countOf(given) ?? 0) <= last.time) return badCount;
        nextTime = countOf(given) ?? nextTime;
        if (method === "evm_mine") await mine();
        return { result: "0x0" };
      }
      case "anvil_mine":
      case "hardhat_mine": {
        const blocks = countOf(given ?? 1, MOST_BLOCKS_AT_ONCE);
        const seconds = countOf(gap, 2 ** 24);
        if (blocks === undefined || seconds === undefined) return badCount;
        for (let mined = 0; mined < blocks; mined++) {
          if (mined > 0) nextTime = last.time + seconds;
          await mine();
        }
        return { result: null };
      }
      default:
        return refuse(-32601, `The method ${method} is not supported by Guildhall's local chain.`);
    }
  }

  return {
    broken,
    async ask(method, params, watching = true) {
      if (!READS.test(method)) return inTurn(() => change(method, Array.isArray(params) ? params : []));
      if (watching && isTickDue()) await inTurn(async () => isTickDue() && mine());
      return anvil.ask(method, params);
    },
    async stop() {
      await queue.catch(() => {});
      await anvil.stop();
    },
  };
}
