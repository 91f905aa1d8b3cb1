import * as v from "valibot";
import type { Hall } from "../../chain/hall.ts";
import { askOffer, askStatus, handToRelay, type Relayed, type RelayOffer } from "../../chain/relay.ts";
import { checkArguments, idOf } from "../../values/arguments.ts";
import { aSignedVote, type BallotAccountInput, type BallotInput, ballotAccountInput, ballotInput } from "./inputs.ts";
import type { SignedVoteInput } from "./signedVotes.ts";
import { voteToJson } from "./voteJson.ts";

/**
 * Whether the configured relay would pay for a vote on this ballot now. Having no relay, or a dead one, is a no.
 *
 * @example
 * const { sponsored } = await getRelayOffer(hall, { ballot: 7n });
 */
export async function getRelayOffer(hall: Hall, input: BallotInput): Promise<RelayOffer> {
  checkArguments(hall, input, ballotInput);
  return askOffer(hall, `ballots/${idOf(input.ballot)}`, hall.config.contracts.ballots);
}

/**
 * Hands a signed vote to the relay, which has it on disk when this resolves. It counts only once it is on chain.
 * Sending the same vote again does no harm.
 *
 * @example
 * await sendToRelay(hall, { vote: await signVote(hall, { wallet, ballot: 7n, choices: [2] }) });
 */
export async function sendToRelay(hall: Hall, input: SignedVoteInput): Promise<void> {
  checkArguments(hall, input, { vote: aSignedVote });
  await handToRelay(hall, "votes", voteToJson(input.vote));
}

/** A vote that was handed to the relay. */
export interface RelayedVote extends Relayed {
  choices: number[];
}

/**
 * What the relay says of a voter's latest vote. It is only a hint: whether a vote counts is read from the chain.
 *
 * @example
 * const status = (await getRelayedVote(hall, { ballot: 7n, account }))?.status;
 */
export async function getRelayedVote(hall: Hall, input: BallotAccountInput): Promise<RelayedVote | undefined> {
  checkArguments(hall, input, ballotAccountInput);
  const summary = v.object({ choices: v.array(v.pipe(v.number(), v.integer())) });
  return askStatus(hall, `ballots/${idOf(input.ballot)}/votes/${input.account}`, summary);
}
