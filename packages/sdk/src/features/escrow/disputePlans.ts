import { juryAbi } from "@guildhall/abi";
import { type Address, encodeFunctionData } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { type Plan, type Step, singleStep } from "../../transactions/plan.ts";
import { MAX_AMOUNT } from "../../values/amount.ts";
import { DAY, plural } from "../../values/time.ts";
import { formatAmount, isoTime } from "../../words/figures.ts";
import { agreementRefusal, requireAction } from "./actions.ts";
import { type Agreement, partyIn, rulingFee, type Split, stakesBack } from "./agreement.ts";
import { feeInWords, judgeOf, PUBLIC_WARNING, splitInWords } from "./conditionsInWords.ts";
import { escrowCall } from "./contract.ts";
import { type Fingerprint, sealEvidence } from "./evidence.ts";

const openCaseStep = ({ id, arbitrator }: Agreement): Step => ({
  label: "Open the jury's ballot",
  to: arbitrator,
  data: encodeFunctionData({ abi: juryAbi, functionName: "openCase", args: [id] }),
});

/** Asks for a ruling. Where the arbitrator is a jury, it also opens the case. */
export async function planDispute(hall: Hall, account: Address, agreement: Agreement): Promise<Plan> {
  const now = await requireAction(hall, account, agreement, "dispute");
  const { id, jury } = agreement;
  const due = Math.max(agreement.deadline ?? 0, now + agreement.rulingDays * DAY);
  const opens = !agreementRefusal({ ...agreement, status: "Disputed" }, account, "openCase", now);

  const plan = singleStep(account, escrowCall(hall, { functionName: "dispute", args: [id] }), {
    title: "Raise a dispute",
    sentences: [
      `This asks ${judgeOf(agreement)} to decide who gets the ${formatAmount(agreement.pot, agreement.asset)} in the pot, by about ${isoTime(due)}.`,
      `${feeInWords(agreement)} Until a ruling comes, you can both add evidence, and you can still settle.`,
      `If no ruling comes, ${splitInWords(agreement, stakesBack(agreement), "goes back")}.`,
    ],
    warnings: [
      "A dispute cannot be withdrawn.",
      ...(agreement.offer ? ["The offer that stands now lapses."] : []),
      ...(agreement.paysSecondAtDeadline ? [`The pot no longer goes to ${agreement.second} at the deadline.`] : []),
      ...(jury && !opens ? ["This jury has too few members besides the parties, so it cannot rule."] : []),
    ],
    done: "The dispute is raised",
  });
  return opens ? { ...plan, steps: [...plan.steps, openCaseStep(agreement)] } : plan;
}

/** Opens the jury's ballot on a dispute that has none yet. Anyone may. */
export async function planOpenCase(hall: Hall, account: Address, agreement: Agreement): Promise<Plan> {
  await requireAction(hall, account, agreement, "openCase");
  const step = openCaseStep(agreement);
  return singleStep(account, step, {
    title: step.label,
    sentences: ["The jurors can then vote for either party, or for sending the stakes back. No money moves yet."],
    done: "The jury's ballot is open",
  });
}

export async function planSubmitEvidence(
  hall: Hall,
  account: Address,
  agreement: Agreement,
  { text = "", files = [] }: { text?: string | undefined; files?: Fingerprint[] | undefined },
): Promise<Plan> {
  await requireAction(hall, account, agreement, "submitEvidence");
  const evidence = inField("text", () => sealEvidence(text, files));
  if (evidence === "") throw new GuildhallError("BlankText", "Write something, or add a file.", { field: "text" });

  const fingerprints = `The name, size and fingerprint of ${plural(files.length, "file")} go with it. Files are never uploaded: keep yours, and send a copy to the others yourself.`;
  return singleStep(account, escrowCall(hall, { functionName: "submitEvidence", args: [agreement.id, evidence] }), {
    title: "Add evidence",
    sentences: ["Your statement is added to the agreement's timeline.", ...(files.length > 0 ? [fingerprints] : [])],
    warnings: [`Evidence ${PUBLIC_WARNING}`],
    done: "Your evidence is on the timeline",
  });
}

/** The ratio in which a ruling divides what is left after the fee, such as 70 to 30. */
export interface Shares {
  first: bigint;
  second: bigint;
}

/** Exactly who gets what if the arbitrator rules now. The fee and the first party's part round down. */
export function previewRuling({ pot, feeBps }: Agreement, { first, second }: Shares): Split & { fee: bigint } {
  const isShare = (share: bigint) => share >= 0n && share <= MAX_AMOUNT;
  if (!isShare(first) || !isShare(second) || first + second === 0n) throw refusal("NoShares", "shares");

  const fee = rulingFee(pot, feeBps);
  const toFirst = ((pot - fee) * first) / (first + second);
  return { toFirst, toSecond: pot - fee - toFirst, fee };
}

function rulingWords(agreement: Agreement, shares: Shares) {
  const ruling = previewRuling(agreement, shares);
  const fee = ruling.fee > 0n ? [`Your fee is ${formatAmount(ruling.fee, agreement.asset)}.`] : [];
  return {
    sentences: [`${splitInWords(agreement, ruling)}.`, ...fee],
    warnings: [
      "A ruling is final, and pays out at once. If a party releases money first, the same shares apply to the rest.",
    ],
    done: "Your ruling is paid out",
  };
}

export async function planRuling(hall: Hall, account: Address, agreement: Agreement, shares: Shares): Promise<Plan> {
  await requireAction(hall, account, agreement, "rule");
  const words = rulingWords(agreement, shares);
  const call = escrowCall(hall, { functionName: "rule", args: [agreement.id, shares.first, shares.second] });
  return singleStep(account, call, { title: "Rule on the agreement", ...words });
}

/** Gives the whole pot, less the fee, to one party. */
export async function planComplete(hall: Hall, account: Address, agreement: Agreement, winner: Address): Promise<Plan> {
  await requireAction(hall, account, agreement, "complete");
  const party = partyIn(agreement, winner);
  if (!party) throw refusal("NotAParty", "winner");
  const words = rulingWords(agreement, { first: 0n, second: 0n, [party]: 1n });
  const call = escrowCall(hall, { functionName: "complete", args: [agreement.id, agreement[party]] });
  return singleStep(account, call, { title: "Name the winner", ...words });
}
