import { escrowAbi } from "@guildhall/abi";
import { type Address, isAddress, parseEventLogs, type TransactionReceipt } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import { type Asset, etherOf, getAsset } from "../../chain/asset.ts";
import type { Token } from "../../chain/config.ts";
import { getHead, type Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import type { Plan } from "../../transactions/plan.ts";
import { parseAddress, sameAddress } from "../../values/address.ts";
import { checkAmount, parseAmount } from "../../values/amount.ts";
import { parseLine } from "../../values/text.ts";
import { checkFutureTime, plural } from "../../values/time.ts";
import { inEnglish } from "../../words/english.ts";
import { formatAmount } from "../../words/figures.ts";
import { getJury, sitsOn } from "../jury/jury.ts";
import { buyerIn, type Conditions, PARTIES, type Party, partyIn, roleIn, stakeOf } from "./agreement.ts";
import {
  type Deal,
  describeConditions,
  NO_DEADLINE_RISK,
  PUBLIC_WARNING,
  UNVERIFIED_TOKEN_RISK,
} from "./conditionsInWords.ts";
import { escrowCall } from "./contract.ts";
import { getAllowance, stepsToPay } from "./payment.ts";
import { type Milestone, MOST_MILESTONES, openTerms, quoteTerms, sealTerms, totalOf } from "./terms.ts";
import { timingWarnings } from "./timing.ts";

export const RULING_DAYS = { min: 1, default: 14, max: 90 } as const;
const MOST_FEE_BPS = 1_000;

export interface NewAgreement {
  title: string;
  terms?: string | undefined;
  /** In a wager, the outcome that each party backs. It is published as the first lines of the terms. */
  sides?: Record<Party, string> | undefined;
  first: Address;
  second: Address;
  /** A person, a wallet or a jury. */
  arbitrator: Address;
  /** The default is the chain's coin. Only its address counts: the rest comes from the configuration or the chain. */
  asset?: Asset | undefined;
  firstStake: bigint;
  /** The default is zero, which makes a purchase. */
  secondStake?: bigint | undefined;
  /** `null` for none, which has to be a choice: either party can then leave alone until there is a dispute. */
  deadline: number | null;
  payBy?: number | undefined;
  /** The default is 14. */
  rulingDays?: number | undefined;
  feeBps?: number | undefined;
  paysSecondAtDeadline?: boolean | undefined;
  /** Named parts of the first party's stake. */
  milestones?: Milestone[] | undefined;
  /** Whether the sender, a party, pays in with the same transaction. */
  payNow?: boolean | undefined;
}

/** Reads a fee typed as a percentage, such as "2.5" or "2,5 %", into hundredths of a percent. */
export function parseFee(text: string): number {
  const limits = { allowZero: true, max: BigInt(MOST_FEE_BPS) };
  return Number(parseAmount(text.replace(/%\s*$/, "").trim() || "0", { decimals: 2, symbol: "%" }, limits));
}

/** A token from the configuration will do as the asset. */
type Input = Omit<NewAgreement, "asset"> & { asset?: Asset | Token | undefined };

async function assetOf(hall: Hall, { asset }: Input): Promise<Asset> {
  if (!asset) return etherOf(hall.config);
  if (!isAddress(asset.address, { strict: false })) {
    const message = "Give the asset as one of the configuration's tokens, or as getAsset returns it.";
    throw new GuildhallError("InvalidInput", message, { field: "asset" });
  }
  return getAsset(hall, { address: asset.address });
}

/** The sides go in the text itself, which every release and any block explorer shows. */
function textOf(agreed: Conditions, { sides, terms = "" }: Input): string {
  if (!sides) return terms;
  const backed = (party: Party) => inField(`sides.${party}`, () => parseLine(sides[party] ?? ""));
  if (backed("first").toLowerCase() === backed("second").toLowerCase()) {
    throw new GuildhallError("InvalidInput", "The two parties must back different outcomes.", {
      field: "sides.second",
    });
  }
  const lines = PARTIES.map((party) => `The ${party} party (${agreed[party]}) backs: ${backed(party)}`);
  return [...lines, "", terms].join("\n");
}

function conditionsOf(input: Input, asset: Asset): Conditions {
  const address = (field: "first" | "second" | "arbitrator") => inField(field, () => parseAddress(input[field]));
  const stake = (field: "firstStake" | "secondStake") =>
    inField(field, () => checkAmount(input[field] ?? 0n, asset, { allowZero: true }));
  if (input.deadline === undefined) {
    throw new GuildhallError("InvalidInput", "Give a deadline, or null for none.", { field: "deadline" });
  }
  return {
    first: address("first"),
    second: address("second"),
    arbitrator: address("arbitrator"),
    asset,
    firstStake: stake("firstStake"),
    secondStake: stake("secondStake"),
    deadline: input.deadline ?? undefined,
    payBy: input.payBy,
    rulingDays: input.rulingDays ?? RULING_DAYS.default,
    feeBps: input.feeBps ?? 0,
    paysSecondAtDeadline: input.paysSecondAtDeadline ?? false,
  };
}

function checkConditions(agreed: Conditions, now: number): void {
  const { first, second, arbitrator, deadline, payBy, rulingDays, feeBps } = agreed;
  const within = (value: number, min: number, max: number) => Number.isInteger(value) && value >= min && value <= max;
  if (first === second) throw refusal("RolesNotDistinct", "second");
  if (arbitrator === first || arbitrator === second) throw refusal("RolesNotDistinct", "arbitrator");
  if (agreed.firstStake + agreed.secondStake === 0n) throw refusal("NoStakes", "firstStake");
  if (deadline !== undefined) inField("deadline", () => checkFutureTime(deadline, now));
  if (payBy !== undefined) inField("payBy", () => checkFutureTime(payBy, now));
  if (deadline !== undefined && payBy !== undefined && payBy > deadline) throw refusal("PayByAfterDeadline", "payBy");
  if (!within(rulingDays, RULING_DAYS.min, RULING_DAYS.max)) throw refusal("InvalidRulingPeriod", "rulingDays");
  if (!within(feeBps, 0, MOST_FEE_BPS)) throw refusal("FeeTooHigh", "feeBps");
  if (agreed.paysSecondAtDeadline && (agreed.secondStake > 0n || deadline === undefined)) {
    throw refusal("InvalidDeadlinePayout", "paysSecondAtDeadline");
  }
}

function checkMilestones({ asset, firstStake }: Conditions, written: Milestone[]): Milestone[] {
  if (written.length > MOST_MILESTONES) {
    throw new GuildhallError("InvalidInput", `Use ${MOST_MILESTONES} milestones at most.`, { field: "milestones" });
  }
  const milestones = written.map(({ name, amount }, position) => ({
    name: inField(`milestones.${position}.name`, () => parseLine(name)),
    amount: inField(`milestones.${position}.amount`, () => checkAmount(amount, asset)),
  }));
  if (totalOf(milestones) <= firstStake) return milestones;

  const total = formatAmount(totalOf(milestones), asset);
  const stake = formatAmount(firstStake, asset);
  const message = `The milestones add up to ${total}, which is more than the ${stake} paid in.`;
  throw new GuildhallError("InvalidAmount", message, { field: "firstStake" });
}

function milestonesInWords({ asset, firstStake }: Conditions, milestones: Milestone[]): string[] {
  if (milestones.length === 0) return [];
  const amounts = new Intl.ListFormat("en").format(milestones.map(({ amount }) => formatAmount(amount, asset)));
  const rest = firstStake - totalOf(milestones);
  const beyond = rest > 0n ? ` The other ${formatAmount(rest, asset)} belongs to no milestone.` : "";
  return [`It has ${plural(milestones.length, "milestone")}, of ${amounts}.${beyond}`];
}

/** Creates an agreement. The sender must be its arbitrator or one of its parties. */
export async function planNewAgreement(hall: Hall, account: Address, input: Input): Promise<Plan> {
  const title = inField("title", () => parseLine(input.title));
  const agreed = conditionsOf(input, await assetOf(hall, input));
  const [head, jury] = await Promise.all([getHead(hall), getJury(hall, agreed.arbitrator)]);
  checkConditions(agreed, head.time);
  const milestones = checkMilestones(agreed, input.milestones ?? []);
  const text = textOf(agreed, input);
  const terms = inField("terms", () => sealTerms(text, milestones));

  const creator = roleIn(agreed, account);
  if (!creator) {
    const message = "You must be one of the two parties, or the arbitrator, of an agreement that you create.";
    throw new GuildhallError("NotAParticipant", message);
  }
  const seated = PARTIES.find((party) => sitsOn(jury, agreed[party]));
  if (seated) {
    const message = `The ${seated} party sits on this jury, and nobody may judge their own case. Choose another jury.`;
    throw new GuildhallError("InvalidJuror", message, { field: "arbitrator" });
  }
  const payees = jury ? PARTIES : ([...PARTIES, "arbitrator"] as const);
  const unknownContracts = await Promise.all(
    payees.map((role) => checkPayee(hall, agreed[role], role).then((warnings) => warnings.map(inEnglish))),
  );

  if (!agreed.asset.verified) await getAllowance(hall, agreed.asset, account);

  const payer = input.payNow ? partyIn(agreed, account) : undefined;
  if (input.payNow && (!payer || stakeOf(agreed, payer) === 0n)) throw refusal("NoStakeToPay", "payNow");
  const stored = { ...agreed, asset: agreed.asset.address, deadline: agreed.deadline ?? 0, payBy: agreed.payBy ?? 0 };
  const label = payer ? "Create the agreement and pay in" : "Create the agreement";
  const call = { label, ...escrowCall(hall, { functionName: "newAgreement", args: [stored, title, terms, !!payer] }) };
  const payment = payer && { account, asset: agreed.asset, amount: stakeOf(agreed, payer), field: `${payer}Stake` };

  const deal: Deal = { ...agreed, creator, buyer: buyerIn(agreed), jury };
  return {
    account,
    title: label,
    sentences: [
      ...describeConditions(deal),
      ...milestonesInWords(agreed, milestones),
      payment ? `You pay in ${formatAmount(payment.amount, agreed.asset)} now.` : "No money moves yet.",
    ],
    quoted: quoteTerms(title, openTerms(terms, agreed.firstStake), agreed.asset),
    warnings: [
      ...timingWarnings(deal, head.time),
      ...(agreed.deadline === undefined ? [NO_DEADLINE_RISK] : []),
      ...(agreed.asset.verified ? [] : [UNVERIFIED_TOKEN_RISK]),
      ...unknownContracts.flat(),
      `What you wrote in the title and terms ${PUBLIC_WARNING}`,
    ],
    steps: payment ? await stepsToPay(hall, payment, call) : [call],
    done: "The agreement is created. Share its link with the others.",
  };
}

/** The id of the agreement that a `planNewAgreement` transaction created. */
export function newAgreementId(hall: Hall, receipt: TransactionReceipt): bigint {
  const logs = receipt.logs.filter((log) => sameAddress(log.address, hall.config.contracts.escrow));
  const created = parseEventLogs({ abi: escrowAbi, eventName: "AgreementCreated", logs }).at(-1);
  if (!created) throw new GuildhallError("InvalidInput", "This transaction did not create an agreement.");
  return created.args.id;
}
