import { meetingsAbi as abi } from "@guildhall/abi";
import * as v from "valibot";
import { encodeFunctionData, type Hex, parseEventLogs, size, type TransactionReceipt } from "viem";
import { simulateContract } from "viem/actions";
import type { Hall } from "../../../chain/hall.ts";
import { readContract } from "../../../chain/read.ts";
import { isUnusual } from "../../../chain/signatures.ts";
import { explained } from "../../../errors/explainError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { encodeEntries, pathOf, ROLL_PAGE_SIZE } from "../../../roll/pages.ts";
import type { PageHeader } from "../../../roll/published.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { inBatches } from "../../../transactions/signedBatches.ts";
import { sameAddress } from "../../../values/address.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { type MeetingAccountInput, meetingAccountInput } from "../inputs.ts";
import { meetingsOf } from "../meeting.ts";
import { publishedRollOf } from "../members.ts";
import { meetingOf } from "../reads.ts";
import { countable, isSignedByKey, type SignedPaper } from "./signing.ts";
import { say } from "./words.ts";

export const aSignedPaper = v.object({
  meetingId: v.bigint(),
  member: anAddress,
  signer: anAddress,
  answers: v.string(),
  signedAt: v.number(),
  index: v.number(),
  weight: v.bigint(),
  proof: v.array(v.string()),
  signature: v.string(),
});

/** The most bytes that a paper takes in a transaction. */
export const sizeOfPaper = ({ proof, answers, signature }: SignedPaper): number =>
  32 * (11 + proof.length) + size(answers) + size(signature);

function packed({ member, signer, weight, index, signedAt, proof, answers, signature }: SignedPaper) {
  const stamp = (BigInt(!sameAddress(member, signer)) << 56n) | (BigInt(index) << 32n) | BigInt(signedAt);
  return { member: encodeEntries([{ address: member, weight }]), stamp, proof, answers, signature };
}

/** Cuts each proof at the first node that an earlier one gave. Only a proof that holds gives the contract any. */
function withSharedProofs(papers: readonly SignedPaper[], headers: readonly PageHeader[]): SignedPaper[] {
  const given = new Set<Hex>();
  return papers.map((paper) => {
    const path = pathOf({ address: paper.member, weight: paper.weight }, paper.index, paper.proof);
    if (path.at(-1) !== headers[Math.floor(paper.index / ROLL_PAGE_SIZE)]?.root) return paper;
    const known = path.findIndex((node) => given.has(node));
    const proof = known < 0 ? paper.proof : paper.proof.slice(0, known);
    for (const sibling of proof) given.add(sibling.toLowerCase() as Hex);
    return { ...paper, proof };
  });
}

const batchCall = (id: bigint, papers: readonly SignedPaper[]) =>
  ({ abi, functionName: "voteBySignatures", args: [id, papers.map(packed)] }) as const;

/**
 * Asks the contract whether it would take this paper now, and throws its reason if not.
 *
 * @example
 * await checkSignedPaper(hall, { paper: paperFromJson(body) });
 */
export async function checkSignedPaper(hall: Hall, input: { paper: SignedPaper }): Promise<void> {
  checkArguments(hall, input, { paper: aSignedPaper });
  const { meetingId, signature } = input.paper;
  const paper = isUnusual(signature)
    ? await countable(hall, await meetingOf(hall, meetingId), input.paper)
    : input.paper;
  // The contract asks the proxy that it knows of, whoever the paper says has signed.
  if (!sameAddress(paper.member, paper.signer)) {
    const args = [meetingId, paper.member, paper.index] as const;
    const { proxy } = await explained(
      readContract(hall.client, { ...meetingsOf(hall), functionName: "getMember", args }),
    );
    if (!sameAddress(proxy, paper.signer)) throw refusal("NotTheProxy");
  }
  await explained(simulateContract(hall.client, { ...meetingsOf(hall), ...batchCall(meetingId, [paper]) }));
}

/**
 * Submits signed papers, a batch to a step. The contract skips a paper that cannot stand, and refuses a batch only if
 * none can.
 *
 * @example
 * await execute(hall, wallet, await planSubmitPapers(hall, { account, meeting: 1n, papers }));
 */
export async function planSubmitPapers(
  hall: Hall,
  input: MeetingAccountInput & { papers: readonly SignedPaper[] },
): Promise<WordedPlan> {
  checkArguments(hall, input, { ...meetingAccountInput, papers: v.array(aSignedPaper) });
  const { papers } = input;
  if (papers.length === 0) throw refusal("EmptyBatch");
  const meeting = await meetingOf(hall, input.meeting);
  if (papers.some(({ meetingId }) => meetingId !== meeting.id)) throw refusal("PaperNotSigned");

  const headers = await publishedRollOf(hall, meeting.id).getHeaders();
  const batches = await inBatches(papers, async (given) => {
    const item = await countable(hall, meeting, given);
    return { item, byKey: await isSignedByKey(hall, meeting, item), bytes: sizeOfPaper(item) };
  });
  const calls = batches.map((batch) => ({
    label: say("submit", { count: batch.length }),
    to: meetingsOf(hall).address,
    data: encodeFunctionData(batchCall(meeting.id, withSharedProofs(batch, headers))),
  }));
  const title = say("submit", { count: papers.length });
  return makePlan(input.account, calls, { title, sentences: [say("submitEffect")], done: say("submitted") });
}

// In the order of the contract's enum.
const REFUSALS = [
  undefined,
  "NotAMember",
  "PaperTooLong",
  "PaperStands",
  "VoteNotLater",
  "SignedInFuture",
  "PaperNotSigned",
  "NotTheProxy",
] as const;

/** The papers that a mined batch left out, each by its position in that batch. */
export function skippedPapers(hall: Hall, { logs }: Pick<TransactionReceipt, "logs">) {
  const own = logs.filter(({ address }) => sameAddress(address, meetingsOf(hall).address));
  return parseEventLogs({ abi, eventName: "PaperSkipped", logs: own }).flatMap(({ args }) => {
    const reason = REFUSALS[args.refusal];
    return reason ? [{ position: Number(args.position), reason }] : [];
  });
}
