import * as v from "valibot";
import type { Address, Hex } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { askOffer, askStatus, type Relayed, type RelayOffer } from "../../../chain/relay.ts";
import { anAddress, checkArguments, idOf } from "../../../values/arguments.ts";
import { hasPassed } from "../../../values/time.ts";
import type { Message } from "../../../words/message.ts";
import { outranks } from "../actions.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import { type Meeting, meetingsOf, type Way } from "../meeting.ts";
import type { Member } from "../members.ts";
import { Answers } from "./json.ts";
import { say } from "./words.ts";

/**
 * Whether the configured relay would pay for a paper in this meeting now. Having no relay, or a dead one, is a no.
 *
 * @example
 * const { sponsored } = await getPaperOffer(hall, { meeting: 1n });
 */
export async function getPaperOffer(hall: Hall, input: MeetingInput): Promise<RelayOffer> {
  checkArguments(hall, input, meetingInput);
  return askOffer(hall, `meetings/${idOf(input.meeting)}`, meetingsOf(hall).address);
}

/**
 * Whether the relay would pay for this many papers in a meeting that need not be open yet, and can afford them now.
 *
 * @example
 * const { sponsored } = await getPaperProspect(hall, { meeting: 1n, papers: 120 });
 */
export async function getPaperProspect(hall: Hall, input: MeetingInput & { papers: number }): Promise<RelayOffer> {
  checkArguments(hall, input, { ...meetingInput, papers: v.number() });
  return askOffer(hall, `meetings/${idOf(input.meeting)}/prospect/${input.papers}`, meetingsOf(hall).address);
}

/** A paper that was handed to the relay. */
export interface RelayedPaper extends Relayed {
  answers: Hex;
}

/**
 * What the relay says of a member's latest paper, or of their proxy's. It is only a hint: the chain says what counts.
 *
 * @example
 * const status = (await getRelayedPaper(hall, { meeting: 1n, member }))?.status;
 */
export async function getRelayedPaper(
  hall: Hall,
  input: MeetingInput & { member: Address; byProxy?: boolean | undefined },
): Promise<RelayedPaper | undefined> {
  checkArguments(hall, input, { ...meetingInput, member: anAddress, byProxy: v.optional(v.boolean()) });
  const path = `meetings/${idOf(input.meeting)}/${input.byProxy ? "proxy-papers" : "papers"}/${input.member}`;
  return askStatus(hall, path, v.object({ answers: Answers }));
}

/** The paper that a relay reports, for as long as the chain shows neither it nor one that rules it out. */
export function uncountedPaper(
  { rules }: Meeting,
  { member, way }: { member: Member; way: Way },
  relayed: RelayedPaper | undefined,
): RelayedPaper | undefined {
  // A proxy's paper can be counted and then withdrawn.
  if (!relayed || outranks(member.way, way) || (way === "ByProxy" && relayed.status === "counted")) return undefined;
  return member.way !== way || (rules.changeable && relayed.signedAt > member.time) ? relayed : undefined;
}

/**
 * Whether the relay would take this paper at the chain's time `now`, and if it offers nothing, why.
 * @param relayed From `uncountedPaper`. Where votes are final, it takes no second one while it holds the first.
 */
export function freePaper(
  { rules }: Meeting,
  { offer, relayed }: { offer: RelayOffer | undefined; relayed: RelayedPaper | undefined },
  now: number,
): { available: boolean; whyNot: Message[] } {
  if (!offer?.sponsored) return { available: false, whyNot: offer?.messages.reason ?? [] };
  if (hasPassed(offer.acceptsUntil, now)) return { available: false, whyNot: [say("freeVotingEnded")] };
  return { available: rules.changeable || !relayed || relayed.status === "failed", whyNot: [] };
}
