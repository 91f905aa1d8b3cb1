// How the contract's logs are found and decoded. See contract.ts.
import { escrowAbi } from "@guildhall/abi";
import {
  type Address,
  encodeEventTopics,
  numberToHex,
  parseEventLogs,
  type TransactionReceipt,
  zeroAddress,
} from "viem";
import type { Hall } from "../../chain/hall.ts";
import { followHistory, gatherLogs, type MinedLog, topicOf } from "../../chain/history.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { sameAddress } from "../../values/address.ts";
import { optionalTime } from "../../values/time.ts";
import { inEnglish } from "../../words/english.ts";
import type { Agreement, AgreementRole, LastBlocks } from "./agreement.ts";
import { known, REASONS } from "./contract.ts";
import { laterOf } from "./contractViews.ts";
import { escrowAt, escrowsOf } from "./editions.ts";
import { type NoteReader, openOriginal, privacyOf } from "./privacy/reading.ts";
import { say } from "./reads.words.ts";
import type { AgreementEvent, AgreementRecord } from "./record.ts";

const decode = (logs: MinedLog[]) => parseEventLogs({ abi: escrowAbi, logs }).filter(isOfAgreement);
type AnyLogged = ReturnType<typeof parseEventLogs<typeof escrowAbi>>[number];
type Logged = Extract<AnyLogged, { args: { id: bigint } }>;
const isOfAgreement = (logged: AnyLogged): logged is Logged => logged.args !== undefined && "id" in logged.args;

const optionalAddress = (address: Address) => (address === zeroAddress ? undefined : address);

export function eventOf(
  { eventName: kind, args }: Logged,
  people: Pick<Agreement, AgreementRole | "creator">,
  read: NoteReader,
): AgreementEvent {
  switch (kind) {
    case "AgreementCreated":
      return { kind: "Created", by: people[people.creator] };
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
      return { kind, by: args.by, evidence: read.note(args.evidence) };
    case "Closed": {
      const { by, toFirst, toSecond, fee } = args;
      return { kind, by, reason: known(REASONS, args.reason), toFirst, toSecond, fee };
    }
    case "Credited":
      return { kind, by: args.account, amount: args.amount };
    case "CreditWithdrawn":
      return { kind, by: args.account, to: args.to, amount: args.amount };
    case "ToppedUp":
      return { kind, by: people.first, amount: args.amount, note: read.topUp(args.note, args.amount) };
    case "Requested":
      return {
        kind,
        by: people.second,
        amount: args.amount,
        dueAt: optionalTime(args.dueAt),
        note: read.note(args.note),
      };
    case "RequestWithdrawn":
      return { kind, by: people.second };
    case "RequestRefused":
      return { kind, by: people.first, deadline: optionalTime(args.deadline), note: read.note(args.reason) };
    case "RequestUnanswered":
      return { kind, by: args.by, amount: args.amount };
    case "ChangeProposed": {
      const { by, deadline, arbitrator, expiry } = args;
      return { kind, by, deadline: optionalTime(deadline), arbitrator: optionalAddress(arbitrator), expiry };
    }
    case "ChangeWithdrawn":
      return { kind, by: args.by };
    case "Changed":
      return { kind, by: args.by, deadline: optionalTime(args.deadline), arbitrator: args.arbitrator };
    case "Extended":
      return { kind, by: args.by, deadline: args.deadline };
    case "PayeeNamed":
      return { kind, by: args.by, payee: args.payee };
    case "RoleAnswered":
      return { kind, by: args.by, answer: args.accepts ? "accepted" : "declined" };
    case "Asked":
      return { kind, by: args.by, member: optionalAddress(args.member), note: read.note(args.question) };
    case "ReasonsGiven":
      return { kind, by: args.by, note: read.note(args.reasons) };
  }
}

const IN_ANNEX = new Set<Logged["eventName"]>([
  "Requested",
  "RequestWithdrawn",
  "RequestRefused",
  "ChangeProposed",
  "ChangeWithdrawn",
  "Changed",
  "Extended",
  "PayeeNamed",
  "RoleAnswered",
  "Asked",
]);

export async function getLogged(hall: Hall, id: bigint, lastBlocks: LastBlocks): Promise<AgreementRecord<Logged>> {
  const address = escrowAt(hall.config, id);
  const lastBlock = laterOf(lastBlocks);
  const gathered = await gatherLogs(hall, address, id, lastBlock);
  const follow = (chain: keyof LastBlocks) =>
    followHistory(hall, {
      filters: [{ address, topics: [null, topicOf(id)] }],
      known: gathered,
      lastBlock: lastBlocks[chain],
      decode: (logs) => decode(logs).filter(({ eventName }) => IN_ANNEX.has(eventName) === (chain === "annex")),
      previousBlock: ({ args }) => ("previousBlock" in args ? args.previousBlock : 0),
    });
  const [main, annex] = await Promise.all([follow("main"), follow("annex")]);
  const history = {
    events: [...main.events, ...annex.events].sort(
      (a, b) => Number(a.blockNumber - b.blockNumber) || a.logIndex - b.logIndex,
    ),
    complete: main.complete && annex.complete,
  };
  const [earliest] = history.events;
  if (earliest?.eventName !== "AgreementCreated") {
    // With the terms pruned, the earliest private note is all that names the key.
    const texts = history.events.flatMap(({ args }) => Object.values(args).filter((arg) => typeof arg === "string"));
    const privacy = texts.map((text) => privacyOf(hall, text)).find(Boolean);
    return { ...history, lastBlock, original: undefined, ...(privacy && { privacy }) };
  }

  const { firstStake, secondStake } = earliest.args;
  const { title, terms, privacy } = await openOriginal(hall, earliest.args);
  const original = { title: title || inEnglish(say("untitled")), terms, firstStake, secondStake };
  return { ...history, lastBlock, original, ...(privacy && { privacy }) };
}

/** Anyone can name an account in any number of agreements. */
const MOST_GUESSED = 100;

/** The newest agreements that have the account as a party, going by the logs. None if the node will not say. */
export async function guessFromLogs(hall: Hall, account: Address): Promise<bigint[]> {
  const address = escrowsOf(hall.config).map((escrow) => escrow.address);
  const fromBlock = numberToHex(hall.config.deployBlock);
  const idsWith = async (args: { first: Address } | { second: Address }) => {
    const topics = encodeEventTopics({ abi: escrowAbi, eventName: "AgreementCreated", args });
    const filter = { address, topics, fromBlock, toBlock: "latest" } as const;
    const logs = await hall.client.request({ method: "eth_getLogs", params: [filter] }, { retryCount: 0 });
    return logs.slice(-MOST_GUESSED).map((log) => BigInt(log.topics[1] ?? 0));
  };
  const found = await Promise.all([idsWith({ first: account }), idsWith({ second: account })]).catch(() => []);
  return found.flat();
}

/** The id of the agreement that a `planNewAgreement` transaction created. */
export function newAgreementId(hall: Hall, receipt: TransactionReceipt): bigint {
  const { escrow, escrow2 } = hall.config.contracts;
  const logs = receipt.logs.filter((log) => [escrow, escrow2].some((address) => sameAddress(log.address, address)));
  const created = parseEventLogs({ abi: escrowAbi, eventName: "AgreementCreated", logs }).at(-1);
  if (!created) throw new GuildhallError("InvalidInput", say("notCreated"));
  return created.args.id;
}
