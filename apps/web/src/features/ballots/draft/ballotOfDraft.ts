import { inField } from "@guildhall/sdk";
import { type Ballot, isRollComplete, type NewBallot, parseQuorum } from "@guildhall/sdk/ballots";
import type { QueryClient } from "@tanstack/react-query";
import { parseTime } from "@/forms/TimeField";
import { rollOfDraft } from "@/voting/roll/readingQuery";
import type { Draft } from "./drafts";

/** What the SDK takes. @param published The Draft on the chain, whose roll stays unless the form has another. */
export async function ballotOfDraft(client: QueryClient, draft: Draft, published?: Ballot): Promise<NewBallot> {
  const { title, description, proposals, method, changeable } = draft;
  const roll = await rollOfDraft(client, draft);
  const scale = roll ?? (published && isRollComplete(published) ? published.roll : undefined);
  return {
    title,
    description,
    proposals,
    method,
    changeable,
    maxChoices: method === "Approval" && draft.maxChoices.trim() !== "" ? Number(draft.maxChoices) : undefined,
    closesAt: draft.closing === "time" ? inField("closesAt", () => parseTime(draft.closesAt)) : undefined,
    // A roll with no voters is refused for that, and not for its quorum.
    quorum: scale?.totalWeight === 0n ? 0n : inField("quorum", () => parseQuorum(draft.quorum, scale)),
    roll,
    open: draft.start === "open",
  };
}
