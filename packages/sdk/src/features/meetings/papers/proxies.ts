import { meetingsAbi as abi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData, zeroAddress } from "viem";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { parseAddress, sameAddress } from "../../../values/address.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { asAccount } from "../../../words/message.ts";
import { outranks, whyNotNameProxy } from "../actions.ts";
import { type MeetingAccountInput, meetingAccountInput } from "../inputs.ts";
import { meetingsOf } from "../meeting.ts";
import { getMember, listPrincipals, type Member } from "../members.ts";
import { meetingOf } from "../reads.ts";
import { say } from "./words.ts";

async function prepare(hall: Hall, input: MeetingAccountInput) {
  const meeting = await meetingOf(hall, input.meeting);
  const [member, { time }] = await Promise.all([getMember(hall, { meeting, account: input.account }), getHead(hall)]);
  const refused = whyNotNameProxy(meeting, member, time);
  if (refused || !member) throw refused;
  const naming = (holder: Address) => ({
    to: meetingsOf(hall).address,
    data: encodeFunctionData({ abi, functionName: "nameProxy", args: [meeting.id, member, holder] }),
  });
  const warnings = member.way === "ByProxy" ? [say("withdraws")] : [];
  return { meeting, member, naming, warnings };
}

/**
 * Appoints a member's proxy, in place of any earlier one.
 *
 * @example
 * await execute(hall, wallet, await planAppointProxy(hall, { account, meeting: 1n, holder: neighbour }));
 */
export async function planAppointProxy(
  hall: Hall,
  input: MeetingAccountInput & { holder: string },
): Promise<WordedPlan> {
  checkArguments(hall, input, { ...meetingAccountInput, holder: v.string() });
  const holder = inField("holder", () => parseAddress(input.holder));
  const { meeting, member, naming, warnings } = await prepare(hall, input);
  if (sameAddress(holder, member.address) || sameAddress(holder, member.proxy)) throw refusal("InvalidProxy", "holder");
  if ((await listPrincipals(hall, meeting, holder)).length >= meeting.rules.proxyCap)
    throw refusal("ProxyCapReached", "holder");

  const sentences = [say("appointEffect", { holder: asAccount(holder) }), say("proxyIsPublic")];
  return makePlan(input.account, naming(holder), {
    title: say("appoint"),
    sentences,
    warnings: outranks(member.way, "ByProxy") ? [say("ownStands")] : warnings,
    done: say("appointed"),
    receipt: { rows: [{ label: say("proxyRow"), value: asAccount(holder) }], next: sentences },
  });
}

/**
 * Ends the appointment of a member's proxy, and withdraws any paper that the proxy cast.
 *
 * @example
 * await execute(hall, wallet, await planRevokeProxy(hall, { account, meeting: 1n }));
 */
export async function planRevokeProxy(hall: Hall, input: MeetingAccountInput): Promise<WordedPlan> {
  checkArguments(hall, input, meetingAccountInput);
  const { member, naming, warnings } = await prepare(hall, input);
  if (!member.proxy) throw new GuildhallError("InvalidProxy", say("noProxy"));
  const holder = asAccount(member.proxy);
  const sentences = [say("revokeEffect", { holder })];
  const receipt = { rows: [{ label: say("proxyRow"), value: holder }], next: sentences };
  return makePlan(input.account, naming(zeroAddress), {
    title: say("revoke"),
    sentences,
    warnings,
    done: say("revoked"),
    receipt,
  });
}

/** Why an account cannot decline to be this member's proxy, or `undefined` if it can. */
export function whyNotDeclineProxy(member: Member, account: Address | undefined): GuildhallError | undefined {
  if (!sameAddress(member.proxy, account)) return refusal("NotTheProxy");
  return member.way === "ByProxy" ? refusal("ProxyHasVoted") : undefined;
}

/**
 * Ends an account's appointment as a member's proxy, unless its paper stands for them.
 *
 * @example
 * await execute(hall, wallet, await planDeclineProxy(hall, { account, meeting: 1n, member }));
 */
export async function planDeclineProxy(
  hall: Hall,
  input: MeetingAccountInput & { member: Address },
): Promise<WordedPlan> {
  checkArguments(hall, input, { ...meetingAccountInput, member: anAddress });
  const { meeting, member } = await prepare(hall, { ...input, account: input.member });
  const refused = whyNotDeclineProxy(member, input.account);
  if (refused) throw refused;
  const data = encodeFunctionData({ abi, functionName: "declineProxy", args: [meeting.id, member.address, member] });
  const sentences = [say("declineEffect", { member: asAccount(member.address) })];
  const receipt = { rows: [{ label: say("forRow"), value: asAccount(member.address) }], next: sentences };
  const words = { title: say("decline"), sentences, done: say("declined"), receipt };
  return makePlan(input.account, { to: meetingsOf(hall).address, data }, words);
}
