import { explainError, GuildhallError, inField } from "@guildhall/sdk";
import { type Ballot, isRollComplete, type NewBallot, parseQuorum } from "@guildhall/sdk/ballots";
import type { RollReport } from "@guildhall/sdk/roll";
import type { QueryClient } from "@tanstack/react-query";
import { parseTime } from "@/forms/TimeField";
import { type Draft, hasRoll, type RollSource } from "./drafts";
import { readingQuery } from "./readingQuery";

/** The reading of a draft's list, if it has one, less the problems that its chair chose to go on without. */
export async function rollOfDraft(client: QueryClient, source: RollSource): Promise<RollReport | undefined> {
  if (!hasRoll(source)) return undefined;
  const reading = await client.fetchQuery(readingQuery(source)).catch((error: unknown) => {
    const { code, messages, details } = explainError(error);
    throw new GuildhallError(code, messages, { field: "roll", details });
  });
  return source.leaveOut ? { ...reading, problems: [] } : reading;
}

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
