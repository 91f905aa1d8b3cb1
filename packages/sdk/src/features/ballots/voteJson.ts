import type { SignedVote } from "./signedVotes.ts";

/** A signed vote as a relay takes and stores it. Figures that can outgrow a double are strings of digits. */
export type VoteJson = Omit<SignedVote, "ballotId" | "weight"> & { ballotId: string; weight: string };

/** A signed vote in the form that a relay takes. */
export function voteToJson({
  ballotId,
  voter,
  choices,
  signedAt,
  index,
  weight,
  proof,
  signature,
}: SignedVote): VoteJson {
  return { ballotId: `${ballotId}`, voter, choices, signedAt, index, weight: `${weight}`, proof, signature };
}
