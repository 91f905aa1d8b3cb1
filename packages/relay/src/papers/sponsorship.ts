import { relayRefusal, sameAddress } from "@guildhall/sdk";
import { getMeeting, isSignedByKey, type Meeting, type SignedPaper } from "@guildhall/sdk/meetings";
import type { View } from "../chain/chainWatch.ts";
import { type Entry, isLive, type Proposal } from "../kind.ts";
import type { Sponsorship } from "../settings.ts";
import { isByProxy, type PaperParcel, parcelOf } from "./parcel.ts";

const refuse = (why: string) => relayRefusal("NotSponsored", why);

const hasListedChair = ({ chairs }: Sponsorship, { chair }: Meeting) => chairs.some((each) => sameAddress(each, chair));

/** A meeting that the operator lists, at any stage. */
export async function getListedMeeting(sponsorship: Sponsorship, view: View, id: bigint): Promise<Meeting> {
  if (!view.hall.config.contracts.meetings) throw refuse("The relay's guildhall.json names no contract for meetings.");
  const meeting = await view.once(`meeting ${id}`, () => getMeeting(view.hall, { id }));
  if (sponsorship.meetings.includes(id) || hasListedChair(sponsorship, meeting)) return meeting;
  throw refuse("The relay lists neither this meeting nor its chair.");
}

/** @param stage With "frozen", it may still be waiting for its opening time. */
export async function getSponsoredMeeting(
  sponsorship: Sponsorship,
  view: View,
  id: bigint,
  stage: "open" | "frozen" = "open",
): Promise<{ meeting: Meeting; closesAt: number }> {
  const meeting = await getListedMeeting(sponsorship, view, id);
  const { closesAt } = meeting.rules;
  if (closesAt === undefined) throw refuse("This meeting has no closing time.");
  const isWaiting = stage === "frozen" && meeting.frozen && meeting.status === "Draft";
  if (meeting.status !== "Open" && !isWaiting) throw relayRefusal("WrongMeetingStatus");
  return { meeting, closesAt };
}

/** A chair who may add voters could otherwise run up any bill on a meeting that was sponsored for its size. */
export function checkPlaceIsSponsored(sponsorship: Sponsorship, meeting: Meeting, index: number): void {
  if (index < 2 * meeting.roll.size || hasListedChair(sponsorship, meeting)) return;
  throw refuse("The relay pays for as many added voters as the published roll has, and no more.");
}

export const saySame = (one: SignedPaper, other: SignedPaper): boolean =>
  one.signedAt === other.signedAt &&
  one.signer === other.signer &&
  one.answers.toLowerCase() === other.answers.toLowerCase();

export async function proposePaper(
  sponsorship: Sponsorship,
  view: View,
  paper: SignedPaper,
): Promise<Proposal<PaperParcel>> {
  const { meeting, closesAt } = await getSponsoredMeeting(sponsorship, view, paper.meetingId);
  checkPlaceIsSponsored(sponsorship, meeting, paper.index);
  const byWallet = !(await isSignedByKey(view.hall, meeting, paper));

  function compare(thread: readonly Entry<PaperParcel>[]) {
    const earlier = thread.filter(({ parcel }) => parcel.seal === meeting.seal);
    const same = earlier.findLast((entry) => isLive(entry) && saySame(entry.parcel.paper, paper));
    if (same) return same;
    // A proxy's paper that was counted may since have been withdrawn, which only the contract knows.
    const stands = (entry: Entry<PaperParcel>) =>
      isByProxy(paper) ? !entry.outcome && entry.parcel.paper.signer === paper.signer : isLive(entry);
    const standing = earlier.filter(stands);
    if (standing.length > 0 && !meeting.rules.changeable) throw relayRefusal("PaperStands");
    if (standing.some(({ parcel }) => parcel.signedAt >= paper.signedAt)) throw relayRefusal("VoteNotLater");
    // Papers that failed count too: they may have cost gas.
    if (earlier.length > sponsorship.maxChanges) throw relayRefusal("TooManyChanges");
    return undefined;
  }
  return { parcel: parcelOf({ seal: meeting.seal, closesAt, byWallet, paper }), compare };
}
