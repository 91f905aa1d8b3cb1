import { ballotsAbi as abi } from "@guildhall/abi";
import { type Address, encodeFunctionData, parseEventLogs, type TransactionReceipt } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { checkRoll, totalsOf } from "../../roll/checkRoll.ts";
import { encodeEntries, ROLL_PAGE_SIZE } from "../../roll/pages.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { sameAddress } from "../../values/address.ts";
import { anAddress, checkArguments } from "../../values/arguments.ts";
import { asAccount, asText } from "../../words/message.ts";
import { abstentionWarnings } from "./abstention.ts";
import { say } from "./chairPlans.words.ts";
import { optionsRow, sayRoll, titleRow, votersRow } from "./chairReceipt.ts";
import { ruleMessages } from "./rules.ts";
import { checkBallotSetup, checkQuorum, encodeRules, type NewBallot, newBallotShape } from "./setup.ts";

/** Whether `planNewBallot` also publishes this ballot's roll and opens it, all in one transaction. */
export const opensAtOnce = ({ roll, open }: Pick<NewBallot, "roll" | "open">): boolean =>
  open === true && roll !== undefined && roll.entries.length <= ROLL_PAGE_SIZE;

/** A new ballot, and the account that will chair it. */
export interface NewBallotInput extends NewBallot {
  account: Address;
}

/**
 * Creates a ballot in one transaction. Unless `opensAtOnce`, that leaves a Draft with no roll, since the
 * other steps need its id: pass the same input to `planAmendBallot` next. If it was asked to open, the plan warns of that.
 *
 * @example
 * const input = { account, title: "Paint the shed?", proposals: ["Yes", "No"], roll, open: true };
 * const ballot = createdBallotId(hall, await execute(hall, wallet, await planNewBallot(hall, input)));
 * if (!opensAtOnce(input)) await execute(hall, wallet, await planAmendBallot(hall, { ...input, ballot }));
 */
export async function planNewBallot(hall: Hall, input: NewBallotInput): Promise<WordedPlan> {
  checkArguments(hall, input, { account: anAddress, ...newBallotShape });
  const { account, open } = input;
  const { text, rules } = checkBallotSetup(input, (await getHead(hall)).time);
  if (open && !input.roll) throw refusal("InvalidRollSize", "roll");
  const roll = input.roll && checkRoll(input.roll);
  if (roll) checkQuorum(rules, roll);

  const to = hall.config.contracts.ballots;
  const title = asText(text.title);
  const chairs = say("chairs", { title, count: text.proposals.length });
  const rows = [titleRow(title), optionsRow(text.proposals), { label: say("chairRow"), value: asAccount(account) }];
  if (roll && opensAtOnce(input)) {
    const args = [text, encodeRules(rules), roll.weightDecimals, encodeEntries(roll.voters)] as const;
    const data = encodeFunctionData({ abi, functionName: "newOpenBallot", args });
    const opened = { rules, roll: totalsOf(roll) };
    return makePlan(
      account,
      { to, data },
      {
        title: say("openBallot"),
        sentences: [chairs, sayRoll(opened.roll), ...ruleMessages(opened, 0, "proposal")],
        warnings: [...abstentionWarnings(text.proposals), say("freezes"), say("rollIsPublic")],
        done: say("opened"),
        confirm: say("open"),
        receipt: { rows: [...rows, votersRow(opened.roll)], next: ruleMessages(opened) },
      },
    );
  }

  const size = roll?.voters.length ?? 0;
  const pages = Math.ceil(size / ROLL_PAGE_SIZE);
  const data = encodeFunctionData({ abi, functionName: "newBallot", args: [text, encodeRules(rules)] });
  const next = [say("draftIsPublic"), ...(pages > 0 ? [say("rollFollows", { count: pages })] : [])];
  const notAtOnce = open ? [say("notAtOnce", { size, most: ROLL_PAGE_SIZE, count: pages + 1 })] : [];
  return makePlan(
    account,
    { to, data },
    {
      title: say("publishDraft"),
      sentences: [chairs, ...next],
      warnings: [...notAtOnce, ...abstentionWarnings(text.proposals)],
      done: say(open ? "publishedNotOpen" : "published"),
      receipt: { rows, next },
    },
  );
}

/** The id of the ballot that a transaction created. */
export function createdBallotId(hall: Hall, { logs }: Pick<TransactionReceipt, "logs">): bigint {
  const own = logs.filter(({ address }) => sameAddress(address, hall.config.contracts.ballots));
  const [created] = parseEventLogs({ abi, eventName: "BallotCreated", logs: own });
  if (!created) throw new GuildhallError("InvalidInput", say("notCreated"));
  return created.args.id;
}
