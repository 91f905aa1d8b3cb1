import * as v from "valibot";
import type { Address } from "viem";
import { anAddress, aRecordOrId } from "../../values/arguments.ts";
import type { Ballot } from "./ballot.ts";

/** Names a ballot. */
export interface BallotInput {
  /** A ballot that was read before, or its id. */
  ballot: Ballot | bigint;
}

/** Names a ballot, and the account that acts on it or is looked up in it. */
export interface BallotAccountInput extends BallotInput {
  account: Address;
}

export const ballotInput = { ballot: aRecordOrId };
export const ballotAccountInput = { account: anAddress, ballot: aRecordOrId };

/** Whether the items are choices that the ballot allows is a rule, with a refusal of its own. */
export const someChoices = v.array(v.unknown());
export const aWeight = v.union([v.bigint(), v.number()]);

export const aSignedVote = v.object({
  ballotId: aRecordOrId,
  voter: anAddress,
  choices: someChoices,
  signedAt: v.number(),
  index: v.number(),
  weight: aWeight,
  proof: v.array(v.string()),
  signature: v.string(),
});
