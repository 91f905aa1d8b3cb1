import * as v from "valibot";
import type { Hall } from "../../chain/hall.ts";
import { explainError } from "../../errors/explainError.ts";
import type { ErrorCode } from "../../errors/GuildhallError.ts";
import { relayRefusal } from "../../errors/relayRefusal.ts";
import { sameAddress } from "../../values/address.ts";
import { checkArguments, idOf } from "../../values/arguments.ts";
import { isObject } from "../../values/envelope.ts";
import { cleanLine } from "../../words/clean.ts";
import type { Message } from "../../words/message.ts";
import { aSignedVote, type BallotAccountInput, type BallotInput, ballotAccountInput, ballotInput } from "./inputs.ts";
import type { SignedVoteInput } from "./signedVotes.ts";
import { voteToJson } from "./voteJson.ts";

/** A vote may wait its turn behind a whole meeting's. */
const PATIENCE_MS = { read: 10_000, vote: 120_000 };

async function ask({ config }: Hall, path: string, body?: unknown): Promise<Record<string, unknown>> {
  if (!config.relayUrl) throw relayRefusal("NotSponsored", "guildhall.json names no relay.");
  let response: Response;
  let answer: unknown;
  try {
    // A body of plain text spares browsers a preflight request.
    response = await fetch(`${config.relayUrl.replace(/\/+$/, "")}/v1/${path}`, {
      ...(body !== undefined && { method: "POST", body: JSON.stringify(body) }),
      signal: AbortSignal.timeout(body === undefined ? PATIENCE_MS.read : PATIENCE_MS.vote),
    });
    answer = await response.json();
  } catch (error) {
    throw relayRefusal("RelayUnavailable", cleanLine(String(error)).slice(0, 500));
  }
  if (response.ok && isObject(answer)) return answer;
  throw refusalIn(answer);
}

function refusalIn(answer: unknown) {
  const { code, message, details } =
    isObject(answer) && isObject(answer.error) ? answer.error : ({} as Record<string, unknown>);
  const said = [details, message].find((text) => typeof text === "string");
  return relayRefusal(code, said && cleanLine(said.slice(0, 500)));
}

/** A relay's answer on whether it pays for a ballot's votes. */
export type RelayOffer =
  | { sponsored: true /** The chain time from which it takes no more votes. */; acceptsUntil: number }
  | { sponsored: false; code: ErrorCode; reason: string; messages: { reason: Message[] } };

/**
 * Whether the configured relay would pay for a vote on this ballot now. Having no relay, or a dead one, is a no.
 *
 * @example
 * const { sponsored } = await getRelayOffer(hall, { ballot: 7n });
 */
export async function getRelayOffer(hall: Hall, input: BallotInput): Promise<RelayOffer> {
  checkArguments(hall, input, ballotInput);
  try {
    const answer = await ask(hall, `ballots/${idOf(input.ballot)}`);
    const { chainId, contract, sponsored, acceptsUntil } = answer;
    if (chainId !== hall.config.chain.id || !sameAddress(`${contract}`, hall.config.contracts.ballots)) {
      throw relayRefusal("RelayUnavailable", "The relay serves another deployment.");
    }
    if (sponsored !== true || typeof acceptsUntil !== "number") throw refusalIn(answer);
    return { sponsored, acceptsUntil };
  } catch (error) {
    const { code, message, messages } = explainError(error);
    return { sponsored: false, code, reason: message, messages: { reason: messages } };
  }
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
  const { status } = await ask(hall, "votes", voteToJson(input.vote));
  if (status !== "waiting" && status !== "counted")
    throw relayRefusal("RelayUnavailable", "This is not a relay's answer.");
}

/** A vote that was handed to the relay. */
export interface RelayedVote {
  status: "waiting" | "counted" | "failed";
  signedAt: number;
  choices: number[];
  /** Why it failed, in a sentence. */
  reason?: string | undefined;
  messages?: { reason: Message[] };
}

const RELAYED_VOTE = v.object({
  status: v.picklist(["waiting", "counted", "failed"]),
  signedAt: v.number(),
  choices: v.array(v.pipe(v.number(), v.integer())),
});

/**
 * What the relay says of a voter's latest vote. It is only a hint: whether a vote counts is read from the chain.
 *
 * @example
 * const status = (await getRelayedVote(hall, { ballot: 7n, account }))?.status;
 */
export async function getRelayedVote(hall: Hall, input: BallotAccountInput): Promise<RelayedVote | undefined> {
  checkArguments(hall, input, ballotAccountInput);
  const answer = await ask(hall, `ballots/${idOf(input.ballot)}/votes/${input.account}`);
  const { success, output: vote } = v.safeParse(RELAYED_VOTE, answer);
  if (!success) return undefined;
  if (vote.status !== "failed") return vote;
  const { message, messages } = refusalIn(answer);
  return { ...vote, reason: message, messages: { reason: messages } };
}
