// A smart wallet's step is one operation in a bundler's transaction (ERC-4337), beside those of strangers.
import {
  type Address,
  decodeAbiParameters,
  type Hash,
  type Hex,
  type Log,
  numberToHex,
  type TransactionReceipt,
  toEventSelector,
  zeroHash,
} from "viem";
import type { Hall, Head } from "../chain/hall.ts";
import { topicOf } from "../chain/history.ts";
import { explainError } from "../errors/explainError.ts";
import type { GuildhallError } from "../errors/GuildhallError.ts";
import { SENTENCES } from "../errors/sentences.ts";
import { sameAddress } from "../values/address.ts";
import { failedInWallet } from "./failures.ts";

/** Versions 0.6 to 0.9, which have these addresses on every chain. Any other contract can log what they do. */
const ENTRY_POINTS: Address[] = [
  "0x5FF137D4b0FDCD49DcA30c7CF57E578a026d2789",
  "0x0000000071727De22E5E9d8BAf0edAc6f37da032",
  "0x4337084D9E255Ff0702461CF8895CE9E3b5Ff108",
  "0x433709009B8330FDa32311DF1C2AFA402eD8D009",
];

const STARTED = toEventSelector("BeforeExecution()");
const ENDED = toEventSelector("UserOperationEvent(bytes32,address,address,uint256,bool,uint256,uint256)");
const REVERTED = toEventSelector("UserOperationRevertReason(bytes32,address,uint256,bytes)");

interface Operation {
  /** The entry point's last word on it. */
  end: Log;
  logs: Log[];
}

function operationsIn({ to, logs }: TransactionReceipt): Operation[] {
  const isEntryPoint = (address: Address) =>
    [to ?? undefined, ...ENTRY_POINTS].some((own) => sameAddress(own, address));
  const operations: Operation[] = [];
  let start = 0;
  for (const [position, log] of logs.entries()) {
    const event = isEntryPoint(log.address) ? log.topics[0] : undefined;
    if (event === ENDED) operations.push({ end: log, logs: logs.slice(start, position + 1) });
    if (event === ENDED || event === STARTED) start = position + 1;
  }
  return operations;
}

/** The second word is `success`. */
const hasFailed = ({ end }: Operation) => `0x${end.data.slice(66, 130)}` === zeroHash;

/** The contract's own reason, where the wallet passes it on. */
function reasonOf({ end, logs }: Operation): GuildhallError {
  const log = logs.find(({ address, topics }) => topics[0] === REVERTED && sameAddress(address, end.address));
  const data = log && decodeAbiParameters([{ type: "uint256" }, { type: "bytes" }], log.data)[1];
  const reason = explainError({ data });
  return Object.hasOwn(SENTENCES, reason.code) ? reason : failedInWallet();
}

type Ending = { state: "done"; receipt: TransactionReceipt } | { state: "failed"; error: GuildhallError };

/**
 * What a transaction that succeeded did for one account. A bundle succeeds even if an operation in it reverts. Of its
 * logs only the account's are kept, lest a stranger's new agreement be taken for its own.
 * @param hash What the wallet returned, which may name one of several operations.
 */
export function endingFor(receipt: TransactionReceipt, account: Address, hash?: Hex): Ending {
  const own = operationsIn(receipt).filter(({ end }) => end.topics[2] === topicOf(account));
  const named = own.filter(({ end }) => end.topics[1] === hash);
  const operations = named.length > 0 ? named : own;
  if (operations.length === 0) return { state: "done", receipt };
  const failed = operations.find(hasFailed);
  if (failed) return { state: "failed", error: reasonOf(failed) };
  const logs = operations.flatMap((operation) => operation.logs) as TransactionReceipt["logs"];
  return { state: "done", receipt: { ...receipt, logs } };
}

interface Followed {
  account: Address;
  hash: Hash;
  /** A block at which it had not been mined. */
  since: number;
}

/** What most nodes serve in one query, and what the meanest do. */
const SPANS = { wide: 10_000, narrow: 5 };

/** The transaction that carried an operation, for a wallet that returned the operation's hash and not a transaction's. */
export async function findBundle({ client }: Hall, sent: Followed, head: Head): Promise<Hash | undefined> {
  if (head.number <= sent.since) return undefined;
  const topics = [ENDED, sent.hash, topicOf(sent.account)];
  const search = (from: number, to: number) => {
    const filter = { address: ENTRY_POINTS, topics, fromBlock: numberToHex(from), toBlock: numberToHex(to) };
    return client.request({ method: "eth_getLogs", params: [filter] }, { retryCount: 0 });
  };
  // Finding nothing proves nothing, so a failure only leaves the step as it was.
  const [log] = await search(sent.since + 1, Math.min(head.number, sent.since + SPANS.wide))
    .catch(() => search(Math.max(head.number - SPANS.narrow + 1, 0), head.number))
    .catch(() => []);
  return log?.transactionHash ?? undefined;
}
