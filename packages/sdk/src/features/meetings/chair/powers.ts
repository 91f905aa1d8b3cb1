import { meetingsAbi as abi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData, zeroAddress } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { inField } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { asWeight } from "../../../roll/figures.ts";
import { MOST_VOTERS, proofOf, ROLL_PAGE_SIZE } from "../../../roll/pages.ts";
import { readPage } from "../../../roll/published.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { compareAddresses, parseAddress } from "../../../values/address.ts";
import { MAX_AMOUNT } from "../../../values/amount.ts";
import { aNumber, checkArguments } from "../../../values/arguments.ts";
import { checkFutureTime } from "../../../values/time.ts";
import { asAccount, asTime } from "../../../words/message.ts";
import { getAgenda } from "../agenda/getAgenda.ts";
import { type MeetingAccountInput, meetingAccountInput } from "../inputs.ts";
import { type Meeting, meetingsOf } from "../meeting.ts";
import { getMember, publishedRollOf } from "../members.ts";
import { checkSecretRoll } from "../secret/secrecy.ts";
import { getChaired } from "./chaired.ts";
import { say } from "./words.ts";

/** Where an address would stand on the published roll, with the neighbours who show that it is not there. */
async function findGap(hall: Hall, meeting: Meeting, address: Address) {
  const roll = publishedRollOf(hall, meeting.id);
  const headers = await roll.getHeaders();
  const isAbove = (other: Address) => compareAddresses(other, address) > 0;
  async function listingAt(index: number) {
    const page = Math.floor(index / ROLL_PAGE_SIZE);
    const header = headers[page];
    const read = header && (await readPage(roll, page, header));
    const voter = read?.voters[index % ROLL_PAGE_SIZE];
    if (!read || !voter) return { voter: zeroAddress, weight: 0n, proof: [] };
    return { voter: voter.address, weight: voter.weight, proof: proofOf(read.tree, index % ROLL_PAGE_SIZE) };
  }

  const page = headers.findIndex(({ lastVoter }) => isAbove(lastVoter));
  const header = headers[page];
  const voters = header && (await readPage(roll, page, header)).voters;
  const gap = voters ? page * ROLL_PAGE_SIZE + voters.findIndex((voter) => isAbove(voter.address)) : meeting.roll.size;
  return [gap, await listingAt(gap - 1), await listingAt(gap)] as const;
}

/** A voter to add. */
export interface AddVoterInput extends MeetingAccountInput {
  voter: string;
  /** In the roll's base units. One vote if left out. */
  weight?: bigint | undefined;
}

/**
 * Adds a voter after the opening, where the rules grant the chair that power.
 *
 * @example
 * await execute(hall, wallet, await planAddVoter(hall, { account, meeting: 1n, voter: newcomer }));
 */
export async function planAddVoter(hall: Hall, input: AddVoterInput): Promise<WordedPlan> {
  checkArguments(hall, input, { ...meetingAccountInput, voter: v.string(), weight: v.optional(v.bigint()) });
  const voter = inField("voter", () => parseAddress(input.voter));
  const { meeting } = await getChaired(hall, input, "addVoter");
  const { members } = meeting;
  const { weight = 10n ** BigInt(members.weightDecimals) } = input;
  if (weight <= 0n) throw refusal("ZeroWeight", "weight");
  if (members.totalWeight + weight > MAX_AMOUNT) throw refusal("TotalWeightTooHigh", "weight");
  if (members.size === MOST_VOTERS) throw refusal("InvalidRollSize");
  if (await getMember(hall, { meeting, account: voter })) throw refusal("AlreadyAMember", "voter");
  const agenda = await getAgenda(hall, { meeting });
  const grown = { ...members, size: members.size + 1, totalWeight: members.totalWeight + weight };
  inField("weight", () => checkSecretRoll(agenda, grown, [{ weight }]));

  const args = [meeting.id, voter, weight, ...(await findGap(hall, meeting, voter))] as const;
  const data = encodeFunctionData({ abi, functionName: "addVoter", args });
  const sentences = [say("addEffect", { member: asAccount(voter) }), say("inMinutes")];
  const rows = [
    { label: say("voterRow"), value: asAccount(voter) },
    { label: say("weightRow"), value: asWeight(weight, members) },
  ];
  return makePlan(
    input.account,
    { to: meetingsOf(hall).address, data },
    { title: say("add"), sentences, done: say("added"), receipt: { rows, next: sentences } },
  );
}

/**
 * Moves the closing time later, where the rules grant the chair that power. A closed meeting cannot be reopened.
 *
 * @example
 * await execute(hall, wallet, await planExtendMeeting(hall, { account, meeting: 1n, closesAt: now + 2 * DAY }));
 */
export async function planExtendMeeting(
  hall: Hall,
  input: MeetingAccountInput & { closesAt: number },
): Promise<WordedPlan> {
  checkArguments(hall, input, { ...meetingAccountInput, closesAt: aNumber });
  const { closesAt } = input;
  const { meeting, now } = await getChaired(hall, input, "extend");
  if (closesAt <= (meeting.rules.closesAt ?? 0)) throw refusal("NotAnExtension", "closesAt");
  inField("closesAt", () => checkFutureTime(closesAt, now));

  const data = encodeFunctionData({ abi, functionName: "extend", args: [meeting.id, closesAt] });
  const sentences = [say("extendEffect", { time: asTime(closesAt) }), say("inMinutes")];
  const rows = [{ label: say("closesRow"), value: asTime(closesAt) }];
  return makePlan(
    input.account,
    { to: meetingsOf(hall).address, data },
    { title: say("extend"), sentences, done: say("extended"), receipt: { rows, next: sentences } },
  );
}
