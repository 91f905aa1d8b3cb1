import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { type Listening, listen } from "../harness/listen.ts";

export const LATENCY_MS = 100;

export interface Exchange {
  method: string;
  /** On the wall clock, in milliseconds. */
  asked: number;
  answered: number;
}

export interface DistantNode extends Listening {
  readonly exchanges: Exchange[];
}

const HEADERS = {
  "content-type": "application/json",
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "content-type",
  "access-control-max-age": "600",
};

/** A proxy that holds every request back, a browser's preflights included, and notes when each came and went. */
export async function serveDistantNode(target: string): Promise<DistantNode> {
  const exchanges: Exchange[] = [];
  const server = createServer(async (request, response) => {
    try {
      const asked = Date.now();
      const [body] = await Promise.all([text(request), pause(LATENCY_MS)]);
      if (request.method === "OPTIONS") return void response.writeHead(204, HEADERS).end();
      const answer = await (await fetch(target, { method: "POST", headers: HEADERS, body })).bytes();
      exchanges.push({ method: JSON.parse(body).method, asked, answered: Date.now() });
      response.writeHead(200, HEADERS).end(answer);
    } catch {
      // The page was closed in mid-request.
      response.destroy();
    }
  });
  // Seeding keeps this process busy for long enough that an idle connection would be cut just as it is reused.
  server.keepAliveTimeout = 0;
  return { ...(await listen(server)), exchanges };
}

/** The longest run of requests in which each was asked only after the one before was answered. */
export function countRoundTrips(exchanges: readonly Exchange[]): number {
  let trips = 0;
  let free = 0;
  for (const { asked, answered } of exchanges.toSorted((a, b) => a.answered - b.answered)) {
    if (asked >= free) [trips, free] = [trips + 1, answered];
  }
  return trips;
}
