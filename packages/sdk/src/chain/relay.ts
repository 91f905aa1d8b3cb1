// How any kind of signed message goes to the configured relay.
import * as v from "valibot";
import type { Address } from "viem";
import { explainError } from "../errors/explainError.ts";
import type { ErrorCode } from "../errors/GuildhallError.ts";
import { relayRefusal } from "../errors/relayRefusal.ts";
import { sameAddress } from "../values/address.ts";
import { isObject } from "../values/envelope.ts";
import { cleanLine } from "../words/clean.ts";
import type { Message } from "../words/message.ts";
import type { Hall } from "./hall.ts";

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

/** A relay's answer on whether it pays for a ballot's or a meeting's votes. */
export type RelayOffer =
  | { sponsored: true /** The chain time from which it takes no more votes. */; acceptsUntil: number }
  | { sponsored: false; code: ErrorCode; reason: string; messages: { reason: Message[] } };

/** @param contract Where the relay must say that it would send the messages. */
export async function askOffer(hall: Hall, path: string, contract: Address): Promise<RelayOffer> {
  try {
    const answer = await ask(hall, path);
    const { chainId, sponsored, acceptsUntil } = answer;
    if (chainId !== hall.config.chain.id || !sameAddress(`${answer.contract}`, contract)) {
      throw relayRefusal("RelayUnavailable", "The relay serves another deployment.");
    }
    if (sponsored !== true || typeof acceptsUntil !== "number") throw refusalIn(answer);
    return { sponsored, acceptsUntil };
  } catch (error) {
    const { code, message, messages } = explainError(error);
    return { sponsored: false, code, reason: message, messages: { reason: messages } };
  }
}

export async function handToRelay(hall: Hall, kind: string, json: object): Promise<void> {
  const { status } = await ask(hall, kind, json);
  if (status === "waiting" || status === "counted") return;
  throw relayRefusal("RelayUnavailable", "This is not a relay's answer.");
}

/** What became of a message that was handed to the relay. */
export interface Relayed {
  status: "waiting" | "counted" | "failed";
  signedAt: number;
  /** Why it failed, in a sentence. */
  reason?: string | undefined;
  messages?: { reason: Message[] };
}

const STATUS = v.object({ status: v.picklist(["waiting", "counted", "failed"]), signedAt: v.number() });

/** @param summary The fields that this kind of message adds. */
export async function askStatus<Summary extends object>(
  hall: Hall,
  path: string,
  summary: v.GenericSchema<unknown, Summary>,
): Promise<(Relayed & Summary) | undefined> {
  const answer = await ask(hall, path);
  const status = v.safeParse(STATUS, answer);
  const added = v.safeParse(summary, answer);
  if (!status.success || !added.success) return undefined;
  const relayed = { ...status.output, ...added.output };
  if (status.output.status !== "failed") return relayed;
  const { message, messages } = refusalIn(answer);
  return { ...relayed, reason: message, messages: { reason: messages } };
}
