import type { Hall } from "@guildhall/sdk";
import { type AmendMeetingInput, type Meeting, planAmendWithLinks } from "@guildhall/sdk/meetings";
import type { MemberList } from "@/voting/roll/readingQuery";
import { getLinks } from "./current";
import { keepInvitees } from "./invitees";

/** Every change to a draft goes through here, so that none gets past the checks of its voting links. */
export async function planAmendment(
  hall: Hall,
  input: AmendMeetingInput & { meeting: Meeting; roll?: MemberList | undefined },
) {
  const listed = input.roll && (input.roll.invitees ?? []);
  if (listed?.length) await keepInvitees(hall, input.meeting.id, listed);
  const { links, areSaved } = await getLinks(hall, input.meeting, listed);
  return planAmendWithLinks(hall, { ...input, meeting: input.meeting.id, links, areSaved });
}
