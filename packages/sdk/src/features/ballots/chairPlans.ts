import { ballotsAbi } from "@guildhall/abi";
import { type Address, encodeFunctionData, type Hex, parseEventLogs, type TransactionReceipt } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { type Plan, type Step, singleStep } from "../../transactions/plan.ts";
import { sameAddress } from "../../values/address.ts";
import { hasPassed, plural } from "../../values/time.ts";
import { abstentionWarnings } from "./abstention.ts";
import { type ChairAction, isRollComplete, whyNotChair } from "./actions.ts";
import { type Ballot, type BallotRules, formatWeight } from "./ballot.ts";
import { getPageHeaders } from "./publishedRoll.ts";
import { getBallot } from "./reads.ts";
import { buildTree, encodeEntries, ROLL_PAGE_SIZE, rootOf } from "./rollPage.ts";
import { describeRules } from "./rules.ts";
import {
  type BallotTerms,
  type CheckedRoll,
  checkBallotTerms,
  checkRoll,
  encodeRules,
  hashWording,
  type RollToPublish,
} from "./terms.ts";
import { getBallotWording } from "./wording.ts";

const abi = ballotsAbi;
const FREEZES = "Opening freezes the proposals, the roll and the rules for good.";
const ROLL_IS_PUBLIC = "The roll's addresses and weights become public, and stay so.";

const totalsOf = ({ voters, weightDecimals, totalWeight }: CheckedRoll): Ballot["roll"] => ({
  size: voters.length,
  published: voters.length,
  weightDecimals,
  totalWeight,
});

const describeRoll = (roll: Ballot["roll"]) =>
  `The roll has ${plural(roll.size, "voter")}, with a total weight of ${formatWeight(roll.totalWeight, roll)}.`;

function checkQuorum({ quorum }: BallotRules, { totalWeight }: Pick<CheckedRoll, "totalWeight">): void {
  if (quorum > totalWeight) throw refusal("QuorumTooHigh", "quorum");
}

export interface NewBallot extends BallotTerms {
  roll?: RollToPublish | undefined;
  /** Whether to open the voting at once. */
  open?: boolean | undefined;
}

/** Whether `planNewBallot` also publishes this ballot's roll and opens it, all in one transaction. */
export const opensAtOnce = ({ roll, open }: Pick<NewBallot, "roll" | "open">): boolean =>
  open === true && roll !== undefined && roll.entries.length <= ROLL_PAGE_SIZE;

const whyNotAtOnce = (voters: number, pages: number) =>
  `This does not open the voting yet. The roll has ${plural(voters, "voter")}, and one transaction holds ${ROLL_PAGE_SIZE.toLocaleString("en")}. Nobody can vote until you have published the roll and opened the draft, in ${plural(pages + 1, "more transaction")}.`;

/**
 * Creates a ballot in one transaction. Unless `opensAtOnce`, that leaves a Draft with no roll, since the
 * other steps need its id: pass the same input to `planAmendBallot` next. If it was asked to open, the plan warns of that.
 *
 * @example
 * const id = createdBallotId(hall, await execute(hall, wallet, await planNewBallot(hall, chair, input)));
 * if (!opensAtOnce(input)) await execute(hall, wallet, await planAmendBallot(hall, chair, id, input));
 */
export async function planNewBallot(hall: Hall, account: Address, input: NewBallot): Promise<Plan> {
  const { wording, rules } = checkBallotTerms(input, (await getHead(hall)).time);
  if (input.open && !input.roll) throw refusal("InvalidRollSize", "roll");
  const roll = input.roll && checkRoll(input.roll);
  if (roll) checkQuorum(rules, roll);

  const to = hall.config.contracts.ballots;
  const chairs = `You chair “${wording.title}”, with ${plural(wording.proposals.length, "proposal")}.`;
  if (roll && opensAtOnce(input)) {
    const args = [wording, encodeRules(rules), roll.weightDecimals, encodeEntries(roll.voters)] as const;
    return singleStep(
      account,
      { to, data: encodeFunctionData({ abi, functionName: "newOpenBallot", args }) },
      {
        title: "Open the ballot",
        sentences: [chairs, describeRoll(totalsOf(roll)), ...describeRules({ rules, roll: totalsOf(roll) })],
        warnings: [...abstentionWarnings(wording.proposals), FREEZES, ROLL_IS_PUBLIC],
        done: "Voting is open",
      },
    );
  }
  const size = roll?.voters.length ?? 0;
  const pages = Math.ceil(size / ROLL_PAGE_SIZE);
  return singleStep(
    account,
    { to, data: encodeFunctionData({ abi, functionName: "newBallot", args: [wording, encodeRules(rules)] }) },
    {
      title: "Publish the draft",
      sentences: [
        chairs,
        "Anyone can read the draft. You can correct it until you open the voting.",
        ...(pages > 0 ? [`The roll follows next, in ${plural(pages, "more transaction")}.`] : []),
      ],
      warnings: [...(input.open ? [whyNotAtOnce(size, pages)] : []), ...abstentionWarnings(wording.proposals)],
      done: input.open ? "The draft is published, and voting is not open yet" : "The draft is published",
    },
  );
}

/** The id of the ballot that a transaction created. */
export function createdBallotId(hall: Hall, { logs }: Pick<TransactionReceipt, "logs">): bigint {
  const own = logs.filter(({ address }) => sameAddress(address, hall.config.contracts.ballots));
  const [created] = parseEventLogs({ abi, eventName: "BallotCreated", logs: own });
  if (!created) throw new GuildhallError("InvalidInput", "This transaction did not create a ballot.");
  return created.args.id;
}

/** Reads the ballot afresh, since a plan that resumes must not trust what a page last showed. */
async function getChaired(hall: Hall, account: Address, id: bigint, action: ChairAction) {
  const [ballot, { time: now }] = await Promise.all([getBallot(hall, id), getHead(hall)]);
  const refused = whyNotChair(action, ballot, account, now);
  if (refused) throw refused;
  return { ballot, now };
}

/** How many of these pages are already published. Any difference means starting again from the first. */
async function countPublished(hall: Hall, ballot: Ballot, roll: CheckedRoll, pages: Hex[]): Promise<number> {
  if (ballot.roll.size !== roll.voters.length || ballot.roll.weightDecimals !== roll.weightDecimals) return 0;
  const headers = await getPageHeaders(hall, ballot.id);
  for (const [page, { root }] of headers.entries()) {
    if (rootOf(buildTree(page, pages[page] ?? "0x")) !== root) return 0;
    // Hashing a long roll takes seconds, and a browser must be able to paint meanwhile.
    await new Promise((resume) => setTimeout(resume));
  }
  return headers.length;
}

async function rollSteps(hall: Hall, ballot: Ballot, roll: CheckedRoll): Promise<{ steps: Step[]; kept: number }> {
  const { voters, weightDecimals } = roll;
  const pages = Array.from({ length: Math.ceil(voters.length / ROLL_PAGE_SIZE) }, (_, page) =>
    encodeEntries(voters.slice(page * ROLL_PAGE_SIZE, (page + 1) * ROLL_PAGE_SIZE)),
  );
  const kept = await countPublished(hall, ballot, roll, pages);
  const steps = [...pages.entries()].slice(kept).map(([page, entries]) => {
    const args = [ballot.id, voters.length, weightDecimals, BigInt(page), entries] as const;
    return {
      label: pages.length === 1 ? "Publish the roll" : `Publish page ${page + 1} of ${pages.length}`,
      to: hall.config.contracts.ballots,
      data: encodeFunctionData({ abi, functionName: "publishRollPage", args }),
    };
  });
  return { steps, kept };
}

const sameRules = (a: BallotRules, b: BallotRules) =>
  Object.values(encodeRules(a)).join() === Object.values(encodeRules(b)).join();

/** New terms, a roll, the opening, or any of them together. */
export type Amendment = NewBallot | Pick<NewBallot, "roll" | "open">;

/**
 * Brings a Draft in line with `wanted`, leaving out whatever is already so. Planning the same amendment
 * again after an interruption therefore resumes at the first page that is not yet published.
 */
export async function planAmendBallot(hall: Hall, account: Address, id: bigint, wanted: Amendment): Promise<Plan> {
  const { ballot, now } = await getChaired(hall, account, id, "amend");
  const terms = "title" in wanted ? checkBallotTerms(wanted, now) : undefined;
  const roll = wanted.roll && checkRoll(wanted.roll);
  const rules = terms?.rules ?? ballot.rules;
  const totals = roll ? totalsOf(roll) : ballot.roll;

  if (!terms && rules.quorum > 0n && ballot.roll.size > 0 && totals.weightDecimals !== ballot.roll.weightDecimals) {
    const message = "These weights have other decimals than the last roll's, so the quorum must be given again.";
    throw new GuildhallError("InvalidInput", message, { field: "quorum" });
  }
  if (wanted.open && !roll && !isRollComplete(ballot)) throw refusal("RollIncomplete", "roll");
  if (wanted.open && hasPassed(rules.closesAt, now)) throw refusal("ClosingTimePassed", "closesAt");
  if (wanted.open || roll) checkQuorum(rules, totals);

  const to = hall.config.contracts.ballots;
  const plan: Plan = { account, title: "", sentences: [], warnings: [], steps: [], done: "The draft is up to date" };
  if (terms && (hashWording(terms.wording) !== ballot.seal || !sameRules(rules, ballot.rules))) {
    const data = encodeFunctionData({ abi, functionName: "amend", args: [id, terms.wording, encodeRules(rules)] });
    plan.title = "Correct the draft";
    plan.steps.push({ label: "Correct the wording and rules", to, data });
    plan.sentences.push(`The wording and rules of “${terms.wording.title}” are replaced.`);
  }

  const { steps, kept } = roll ? await rollSteps(hall, ballot, roll) : { steps: [], kept: 0 };
  if (steps.length > 0 || wanted.open) plan.sentences.push(describeRoll(totals));
  if (steps.length > 0) {
    plan.title ||= kept > 0 ? "Resume publishing the roll" : "Publish the roll";
    plan.steps.push(...steps);
    plan.warnings.push(ROLL_IS_PUBLIC);
    if (kept > 0) plan.sentences.push(`Publishing resumes at page ${kept + 1} of ${kept + steps.length}.`);
    else if (ballot.roll.published > 0) plan.sentences.push("It replaces the roll that was published before.");
  }

  if (wanted.open) {
    const data = encodeFunctionData({ abi, functionName: "open", args: [id] });
    plan.title = plan.title ? `${plan.title} and open the voting` : "Open the voting";
    plan.steps.push({ label: "Open the voting", to, data });
    plan.sentences.push(...describeRules({ rules, roll: totals }));
    plan.warnings.unshift(FREEZES);
    plan.done = "Voting is open";
  }
  const wording = terms?.wording ?? (wanted.open ? await getBallotWording(hall, ballot) : undefined);
  plan.warnings.push(...abstentionWarnings(wording?.proposals ?? []));
  if (plan.steps.length === 0) {
    throw new GuildhallError("InvalidInput", "The published draft already says exactly this. Nothing needs sending.");
  }
  return plan;
}

export const planOpenBallot = (hall: Hall, account: Address, id: bigint): Promise<Plan> =>
  planAmendBallot(hall, account, id, { open: true });

export async function planCloseBallot(hall: Hall, account: Address, id: bigint): Promise<Plan> {
  const { ballot } = await getChaired(hall, account, id, "close");
  const waiting = ballot.roll.size - ballot.voteCount;
  return singleStep(
    account,
    { to: hall.config.contracts.ballots, data: encodeFunctionData({ abi, functionName: "close", args: [id] }) },
    {
      title: "Close the voting",
      sentences: ["Voting ends for good, and the votes cast so far decide the result."],
      warnings: [
        ...(waiting > 0 ? [`${plural(waiting, "voter")} ${waiting === 1 ? "has" : "have"} not voted yet.`] : []),
        ...(ballot.turnout < ballot.rules.quorum ? ["The quorum is not met, so there would be no winner."] : []),
      ],
      done: "Voting is closed",
    },
  );
}

export async function planCancelBallot(hall: Hall, account: Address, id: bigint): Promise<Plan> {
  await getChaired(hall, account, id, "cancel");
  return singleStep(
    account,
    { to: hall.config.contracts.ballots, data: encodeFunctionData({ abi, functionName: "cancel", args: [id] }) },
    {
      title: "Cancel the ballot",
      sentences: ["The ballot ends for good, with no result. You can still copy it into a new draft."],
      done: "The ballot is cancelled",
    },
  );
}
