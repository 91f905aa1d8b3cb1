import { createServer, type IncomingMessage, type Server } from "node:http";
import {
  type ErrorCode,
  explainError,
  GuildhallError,
  parseAddress,
  parseId,
  relayRefusal,
  voteFromJson,
} from "@guildhall/sdk";
import type { Admission } from "./admission.ts";
import { describeFailure, isRefusal } from "./failures.ts";
import type { Entry, Queue } from "./queue.ts";
import { rateLimit } from "./rateLimit.ts";
import type { Sender } from "./sender.ts";
import type { RelaySettings } from "./settings.ts";

const BODY_LIMIT = 20 * 1024;

const STATUSES: Partial<Record<ErrorCode, number>> = {
  InvalidInput: 400,
  InvalidAccount: 400,
  InvalidId: 400,
  NotSponsored: 403,
  UnknownBallot: 404,
  TooLateForRelay: 409,
  TooManyChanges: 409,
  RelayBusy: 429,
  RelayUnavailable: 503,
};

// A vote proves itself, and there are no cookies, so any site may call.
const HEADERS = {
  "content-type": "application/json",
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "content-type",
  "access-control-allow-private-network": "true",
  "access-control-max-age": "7200",
};

type Answer = [status: number, body?: object, headers?: Record<string, string>];

const errorJson = ({ code, message, field, details }: GuildhallError) => ({ error: { code, message, field, details } });
const invalid = (message: string) => new GuildhallError("InvalidInput", message);

function voteStatus({ outcome, vote: { signedAt, choices } }: Entry) {
  if (outcome === undefined || outcome === "counted") return { status: outcome ?? "waiting", signedAt, choices };
  return { status: "failed", signedAt, choices, ...errorJson(relayRefusal(outcome)) };
}

/** The body's text, or nothing once it passes the limit. The rest is then thrown away as it comes. */
function readBody(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    if (Number(request.headers["content-length"]) > BODY_LIMIT) resolve(undefined);
    request.on("data", (chunk: Buffer) => {
      length += chunk.length;
      if (length > BODY_LIMIT) resolve(undefined);
      else chunks.push(chunk);
      // Enough is let through for a mistaken sender to get to read the answer.
      if (length > 500 * BODY_LIMIT) request.destroy();
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", () => reject(invalid("The request was cut short.")));
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalid("The body is not valid JSON.");
  }
}

export function createRelayServer(admission: Admission, queue: Queue, sender: Sender, settings: RelaySettings): Server {
  const { config, account, rate, trustProxy, log } = settings;
  const deployment = { chainId: config.chain.id, contract: config.contracts.ballots };
  // Apart, so that pages which ask after their votes cannot use up the allowance for voting.
  const limits = { votes: rateLimit(rate), reads: rateLimit(rate) };

  /** A node's errors can quote its URL, and so its API key. They go to the log only. */
  function refusalOf(thrown: unknown): [status: number, error: GuildhallError] {
    const error = explainError(thrown);
    const status = STATUSES[error.code] ?? (isRefusal(error.code) ? 422 : undefined);
    if (status === undefined || status === 503)
      log(`Cannot take votes: ${status ? error.details : describeFailure(error)}`);
    return status ? [status, error] : [503, relayRefusal("RelayUnavailable", "The relay cannot read the chain.")];
  }

  async function offer(id: bigint): Promise<object> {
    try {
      return { ...deployment, sponsored: true, acceptsUntil: await admission.acceptsUntil(id) };
    } catch (error) {
      return { ...deployment, sponsored: false, ...errorJson(refusalOf(error)[1]) };
    }
  }

  async function answer(request: IncomingMessage): Promise<Answer> {
    const { method, url = "", headers, socket } = request;
    if (method === "OPTIONS") return [204];

    const forwarded = trustProxy ? headers["x-forwarded-for"]?.toString().split(",").at(-1)?.trim() : undefined;
    const wait = limits[method === "POST" ? "votes" : "reads"](forwarded?.slice(0, 50) || (socket.remoteAddress ?? ""));
    if (wait !== undefined) return [429, errorJson(relayRefusal("RelayBusy")), { "retry-after": `${wait}` }];

    const route = `${method === "HEAD" ? "GET" : method} ${url.split("?")[0]}`;
    if (route === "POST /v1/votes") {
      const body = await readBody(request);
      if (body === undefined) return [413, errorJson(invalid("The body is larger than the limit of 20 KB."))];
      return [202, voteStatus(await admission.admit(voteFromJson(parseJson(body))))];
    }
    if (route === "GET /" || route === "GET /v1/status") {
      return [200, { ...deployment, account: account.address, waiting: queue.waiting.size, stalled: sender.isStalled }];
    }
    const [, id, voter] = /^GET \/v1\/ballots\/([^/]+)(?:\/votes\/([^/]+))?$/.exec(route) ?? [];
    if (id === undefined) return [404, errorJson(invalid("There is no such route. Votes go to POST /v1/votes."))];
    if (voter === undefined) return [200, await offer(parseId(id))];
    const latest = queue.votesOf(parseId(id), parseAddress(voter)).at(-1);
    return [200, latest ? voteStatus(latest) : { status: "none" }];
  }

  const timeouts = { headersTimeout: 30_000, requestTimeout: 30_000, keepAliveTimeout: 65_000 };
  const server = createServer(timeouts, async (request, response) => {
    const [status, body, headers] = await answer(request).catch((thrown): Answer => {
      const [code, error] = refusalOf(thrown);
      return [code, errorJson(error)];
    });
    response.writeHead(status, { ...HEADERS, ...headers }).end(body && JSON.stringify(body));
  });
  server.maxConnections = 10_000;
  return server;
}
