// What a meeting must have before members who hold only a link depend on it.
import * as v from "valibot";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import type { WordedPlan } from "../../../transactions/plan.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { type AmendMeetingInput, planAmendMeeting } from "../chair/drafting.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import type { MeetingRules } from "../meeting.ts";
import { getPaperProspect } from "../papers/relayClient.ts";
import { meetingOf } from "../reads.ts";
import { say } from "./opening.words.ts";

/** Refuses a site that has no relay, and so could never take a vote from a link. */
export function checkSiteForLinks({ config }: Hall): void {
  if (!config.relayUrl) throw new GuildhallError("NotSponsored", say("noRelay"), { field: "roll" });
}

/** Refuses rules that do not suit links, and names the `field`. */
function checkRulesForLinks({ changeable, closesAt }: Partial<MeetingRules>): void {
  if (!changeable) throw new GuildhallError("InvalidInput", say("mustBeChangeable"), { field: "changeable" });
  if (closesAt === undefined) throw new GuildhallError("InvalidInput", say("needsClosingTime"), { field: "closing" });
}

/** A meeting, and how many of its members have links. */
export interface LinkCountInput extends MeetingInput {
  links: number;
}

/**
 * Refuses unless the relay says that it will pay for this many papers in a meeting that may still be a draft.
 *
 * @example
 * await checkRelayForLinks(hall, { meeting: 1n, links: 120 });
 */
export async function checkRelayForLinks(hall: Hall, input: LinkCountInput): Promise<void> {
  checkArguments(hall, input, { ...meetingInput, links: v.number() });
  checkSiteForLinks(hall);
  const offer = await getPaperProspect(hall, { meeting: input.meeting, papers: input.links });
  if (offer.sponsored) return;
  const why = say(offer.code === "NotSponsored" ? "notSponsored" : "relayCannot", { count: input.links });
  throw new GuildhallError(offer.code, why);
}

/** As for `planAmendMeeting`, with the number of links on the roll and whether the chair has saved them all. */
export type AmendWithLinksInput = AmendMeetingInput & { links: number; areSaved: boolean };

/**
 * `planAmendMeeting` for a meeting with voting links. It publishes no roll whose keys are not saved, and opens no
 * meeting in which their holders could not vote, or could not replace a vote that someone else cast with their link.
 *
 * @example
 * await planAmendWithLinks(hall, { account, meeting: 1n, roll, open: true, links: 120, areSaved: true });
 */
export async function planAmendWithLinks(hall: Hall, input: AmendWithLinksInput): Promise<WordedPlan> {
  const shape = { ...meetingInput, links: v.number(), areSaved: v.boolean() };
  checkArguments<LinkCountInput & { areSaved: boolean }>(hall, input, shape);
  const { links, areSaved, ...amendment } = input;
  if (!areSaved && (input.roll || input.open)) throw new GuildhallError("InvalidInput", say("notSaved"));
  if (links === 0) return planAmendMeeting(hall, amendment);
  const meeting = await meetingOf(hall, input.meeting);
  checkRulesForLinks("title" in input ? input : meeting.rules);
  if (input.open) await checkRelayForLinks(hall, { meeting, links });
  return planAmendMeeting(hall, amendment);
}
