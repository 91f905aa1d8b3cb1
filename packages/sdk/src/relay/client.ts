import type { Address } from "viem";
import type { Hall } from "../chain/hall.ts";
import { explainError } from "../errors/explainError.ts";
import type { ErrorCode } from "../errors/GuildhallError.ts";
import type { SignedVote } from "../features/ballots/signedVotes.ts";
import { sameAddress } from "../values/address.ts";
import { isObject } from "../values/envelope.ts";
import { cleanLine } from "../words/clean.ts";
import { relayRefusal } from "./refusals.ts";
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

export type RelayOffer =
  | { sponsored: true /** The chain time from which it takes no more votes. */; acceptsUntil: number }
  | { sponsored: false; code: ErrorCode; reason: string };

/** Whether the configured relay would pay for a vote on this ballot now. Having no relay, or a dead one, is a no. */
export async function getRelayOffer(hall: Hall, ballotId: bigint): Promise<RelayOffer> {
  try {
    const answer = await ask(hall, `ballots/${ballotId}`);
    const { chainId, contract, sponsored, acceptsUntil } = answer;
    if (chainId !== hall.config.chain.id || !sameAddress(`${contract}`, hall.config.contracts.ballots)) {
      throw relayRefusal("RelayUnavailable", "The relay serves another deployment.");
    }
    if (sponsored !== true || typeof acceptsUntil !== "number") throw refusalIn(answer);
    return { sponsored, acceptsUntil };
  } catch (error) {
    const { code, message } = explainError(error);
    return { sponsored: false, code, reason: message };
  }
}

/**
 * Hands a signed vote to the relay, which has it on disk when this resolves. It counts only once it is on chain.
 * Sending the same vote again does no harm.
 *
 * @example
 * await sendToRelay(hall, await signVote(hall, wallet, ballot, [2]));
 */
export async function sendToRelay(hall: Hall, vote: SignedVote): Promise<void> {
  const { status } = await ask(hall, "votes", voteToJson(vote));
  if (status !== "waiting" && status !== "counted")
    throw relayRefusal("RelayUnavailable", "This is not a relay's answer.");
}

export interface RelayedVote {
  status: "waiting" | "counted" | "failed";
  signedAt: number;
  choices: number[];
  /** Why it failed, in a sentence. */
  reason?: string | undefined;
}

/** What the relay says of a voter's latest vote. It is only a hint: whether a vote counts is read from the chain. */
export async function getRelayedVote(hall: Hall, ballotId: bigint, voter: Address): Promise<RelayedVote | undefined> {
  const answer = await ask(hall, `ballots/${ballotId}/votes/${voter}`);
  const { status, signedAt, choices } = answer;
  if (status !== "waiting" && status !== "counted" && status !== "failed") return undefined;
  if (typeof signedAt !== "number" || !Array.isArray(choices) || !choices.every(Number.isInteger)) return undefined;
  return { status, signedAt, choices, ...(status === "failed" && { reason: refusalIn(answer).message }) };
}
