// How the contract's logs are found and decoded. See contract.ts.
import { escrowAbi } from "@guildhall/abi";
import { type Address, encodeEventTopics, numberToHex, parseEventLogs, type TransactionReceipt } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { followHistory, gatherLogs, type MinedLog, topicOf } from "../../chain/history.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { sameAddress } from "../../values/address.ts";
import { cleanLine } from "../../words/clean.ts";
import { inEnglish } from "../../words/english.ts";
import { escrowOf, known, REASONS } from "./contract.ts";
import { openEvidence } from "./evidence.ts";
import { say } from "./reads.words.ts";
import type { AgreementEvent, AgreementRecord } from "./record.ts";
import { openTerms } from "./terms.ts";

const decode = (logs: MinedLog[]) => parseEventLogs({ abi: escrowAbi, logs });
type Logged = ReturnType<typeof decode>[number];

export function eventOf({ eventName: kind, args }: Logged, creator: Address): AgreementEvent {
  switch (kind) {
    case "AgreementCreated":
      return { kind: "Created", by: creator };
    case "Deposited":
    case "Refunded":
      return { kind, by: args.party, amount: args.amount };
    case "Released":
      return { kind, by: args.by, amount: args.amount };
    case "Offered":
      return { kind, by: args.by, toFirst: args.toFirst, toSecond: args.toSecond, expiry: args.expiry };
    case "OfferWithdrawn":
      return { kind, by: args.by };
    case "Disputed":
      return { kind, by: args.by, deadline: args.deadline };
    case "EvidenceSubmitted":
      return { kind, by: args.by, evidence: openEvidence(args.evidence) };
    case "Closed": {
      const { by, toFirst, toSecond, fee } = args;
      return { kind, by, reason: known(REASONS, args.reason), toFirst, toSecond, fee };
    }
    case "Credited":
      return { kind, by: args.account, amount: args.amount };
    case "CreditWithdrawn":
      return { kind, by: args.account, to: args.to, amount: args.amount };
  }
}

export async function getLogged(hall: Hall, id: bigint, lastBlock: number): Promise<AgreementRecord<Logged>> {
  const address = hall.config.contracts.escrow;
  const history = await followHistory(hall, {
    filters: [{ address, topics: [null, topicOf(id)] }],
    known: await gatherLogs(hall, address, id, lastBlock),
    lastBlock,
    decode,
    previousBlock: ({ args }) => ("previousBlock" in args ? args.previousBlock : 0),
  });
  const [earliest] = history.events;
  if (earliest?.eventName !== "AgreementCreated") return { ...history, lastBlock, original: undefined };

  const { title, terms, firstStake, secondStake } = earliest.args;
  const words = { title: cleanLine(title) || inEnglish(say("untitled")), terms: openTerms(terms, firstStake) };
  return { ...history, lastBlock, original: { ...words, firstStake, secondStake } };
}

/** Anyone can name an account in any number of agreements. */
const MOST_GUESSED = 100;

/** The newest agreements that have the account as a party, going by the logs. None if the node will not say. */
export async function guessFromLogs(hall: Hall, account: Address): Promise<bigint[]> {
  const { address, abi } = escrowOf(hall);
  const fromBlock = numberToHex(hall.config.deployBlock);
  const idsWith = async (args: { first: Address } | { second: Address }) => {
    const topics = encodeEventTopics({ abi, eventName: "AgreementCreated", args });
    const filter = { address, topics, fromBlock, toBlock: "latest" } as const;
    const logs = await hall.client.request({ method: "eth_getLogs", params: [filter] }, { retryCount: 0 });
    return logs.slice(-MOST_GUESSED).map((log) => BigInt(log.topics[1] ?? 0));
  };
  const found = await Promise.all([idsWith({ first: account }), idsWith({ second: account })]).catch(() => []);
  return found.flat();
}

/** The id of the agreement that a `planNewAgreement` transaction created. */
export function newAgreementId(hall: Hall, receipt: TransactionReceipt): bigint {
  const logs = receipt.logs.filter((log) => sameAddress(log.address, hall.config.contracts.escrow));
  const created = parseEventLogs({ abi: escrowAbi, eventName: "AgreementCreated", logs }).at(-1);
  if (!created) throw new GuildhallError("InvalidInput", say("notCreated"));
  return created.args.id;
}
