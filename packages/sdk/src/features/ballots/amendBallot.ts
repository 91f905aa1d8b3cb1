import { ballotsAbi as abi } from "@guildhall/abi";
import * as v from "valibot";
import { encodeFunctionData } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { checkRoll, totalsOf } from "../../roll/checkRoll.ts";
import { type Call, makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { checkArguments } from "../../values/arguments.ts";
import { hasPassed } from "../../values/time.ts";
import { asText, type Message } from "../../words/message.ts";
import { abstentionWarnings } from "./abstention.ts";
import { isRollComplete } from "./actions.ts";
import type { BallotRules } from "./ballot.ts";
import { getChaired } from "./chairPlans.ts";
import { say } from "./chairPlans.words.ts";
import { optionsRow, sayRoll, titleRow, votersRow } from "./chairReceipt.ts";
import { type BallotAccountInput, ballotAccountInput } from "./inputs.ts";
import { rollSteps } from "./rollSteps.ts";
import { ruleMessages } from "./rules.ts";
import { checkBallotSetup, checkQuorum, encodeRules, hashText, type NewBallot, newBallotShape } from "./setup.ts";
import { getBallotText } from "./text.ts";

const sameRules = (a: BallotRules, b: BallotRules) =>
  Object.values(encodeRules(a)).join() === Object.values(encodeRules(b)).join();

/** A new text and rules, a roll, the opening, or any of them together. */
export type Amendment = NewBallot | Pick<NewBallot, "roll" | "open">;

/** A draft, its chair, and how the draft should be. */
export type AmendBallotInput = BallotAccountInput & Amendment;

function checkAmendment(hall: Hall, input: BallotAccountInput & Partial<NewBallot>): void {
  const rollOnly = { title: v.optional(v.string()), proposals: v.optional(v.array(v.string())) };
  checkArguments(hall, input, {
    ...ballotAccountInput,
    ...newBallotShape,
    ...(!("title" in Object(input)) && rollOnly),
  });
}

function sayTitle(work: "correct" | "publish" | "resume" | undefined, open: boolean | undefined): Message {
  if (!work) return say("open");
  return say(open ? `andOpen.${work}` : `only.${work}`);
}

/**
 * Brings a Draft in line with the input, leaving out whatever is already so. Planning the same amendment
 * again after an interruption therefore resumes at the first page that is not yet published.
 *
 * @example
 * await execute(hall, wallet, await planAmendBallot(hall, { account, ballot: 7n, roll, open: true }));
 */
export async function planAmendBallot(hall: Hall, input: AmendBallotInput): Promise<WordedPlan> {
  checkAmendment(hall, input);
  const { open } = input;
  const { ballot, now } = await getChaired(hall, input, "amend");
  const setup = "title" in input ? checkBallotSetup(input, now) : undefined;
  const roll = input.roll && checkRoll(input.roll);
  const rules = setup?.rules ?? ballot.rules;
  const totals = roll ? totalsOf(roll) : ballot.roll;

  if (!setup && rules.quorum > 0n && ballot.roll.size > 0 && totals.weightDecimals !== ballot.roll.weightDecimals) {
    throw new GuildhallError("InvalidInput", say("quorumAgain"), { field: "quorum" });
  }
  if (open && !roll && !isRollComplete(ballot)) throw refusal("RollIncomplete", "roll");
  if (open && hasPassed(rules.closesAt, now)) throw refusal("ClosingTimePassed", "closesAt");
  if (open || roll) checkQuorum(rules, totals);

  const to = hall.config.contracts.ballots;
  const text = setup?.text ?? (await getBallotText(hall, { ballot }));
  const title = asText(text.title);
  const corrects = setup && (hashText(setup.text) !== ballot.seal || !sameRules(rules, ballot.rules));
  const { steps, kept } = roll ? await rollSteps(hall, ballot, roll) : { steps: [], kept: 0 };
  const publishes = steps.length > 0;

  const calls: Call[] = [];
  if (corrects) {
    const args = [ballot.id, setup.text, encodeRules(rules)] as const;
    calls.push({ label: say("correctStep"), to, data: encodeFunctionData({ abi, functionName: "amend", args }) });
  }
  calls.push(...steps);
  if (open)
    calls.push({ label: say("open"), to, data: encodeFunctionData({ abi, functionName: "open", args: [ballot.id] }) });
  if (calls.length === 0) throw new GuildhallError("InvalidInput", say("nothingToSend"));

  const ofText = corrects ? [say("replaced", { title })] : [];
  const ofRoll: Message[] = [];
  if (publishes && kept > 0) ofRoll.push(say("resumes", { page: kept + 1, pages: kept + steps.length }));
  if (publishes && kept === 0 && ballot.roll.published > 0) ofRoll.push(say("replacesRoll"));
  const showsRoll = publishes || open;
  const opened = { rules, roll: totals };
  const rollWork = kept > 0 ? "resume" : "publish";
  return makePlan(input.account, calls, {
    title: sayTitle(corrects ? "correct" : publishes ? rollWork : undefined, open),
    sentences: [
      ...ofText,
      ...(showsRoll ? [sayRoll(totals)] : []),
      ...ofRoll,
      ...(open ? ruleMessages(opened, 0, "proposal") : []),
    ],
    warnings: [
      ...(open ? [say("freezes")] : []),
      ...(publishes ? [say("rollIsPublic")] : []),
      ...(setup || open ? abstentionWarnings(text.proposals) : []),
    ],
    done: say(open ? "opened" : "upToDate"),
    receipt: {
      rows: [
        titleRow(title),
        ...(corrects || open ? [optionsRow(text.proposals)] : []),
        ...(showsRoll ? [votersRow(totals)] : []),
      ],
      next: [...ofText, ...ofRoll, ...(open ? ruleMessages(opened) : [say("draftIsPublic")])],
    },
  });
}

/**
 * Opens a draft whose roll is complete, which freezes its text, roll and rules.
 *
 * @example
 * await execute(hall, wallet, await planOpenBallot(hall, { account, ballot: 7n }));
 */
export async function planOpenBallot(hall: Hall, input: BallotAccountInput): Promise<WordedPlan> {
  checkArguments(hall, input, ballotAccountInput);
  return planAmendBallot(hall, { account: input.account, ballot: input.ballot, open: true });
}
