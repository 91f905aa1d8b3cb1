import { GuildhallError, relayRefusal } from "@guildhall/sdk";
import type { HttpBindings } from "@hono/node-server";
import { Hono, type MiddlewareHandler } from "hono";
import type { Admission } from "../admission.ts";
import type { Desk, Kind } from "../kind.ts";
import type { Queue } from "../queue/queue.ts";
import type { Sender } from "../sending/sender.ts";
import type { RelaySettings } from "../settings.ts";
import { errorJson, refusalOf, statusJson } from "./answers.ts";
import { BODY_LIMIT, parseJson, readBody } from "./body.ts";
import { rateLimit } from "./rateLimit.ts";

type OnNode = { Bindings: HttpBindings };

// A message proves itself, and there are no cookies, so any site may call.
const HEADERS = {
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "content-type",
  "access-control-allow-private-network": "true",
  "access-control-max-age": "7200",
};

const invalid = (message: string) => errorJson(new GuildhallError("InvalidInput", message));

const openToAll: MiddlewareHandler = async (c, next) => {
  for (const [name, value] of Object.entries(HEADERS)) c.header(name, value);
  return c.req.method === "OPTIONS" ? c.body(null, 204) : next();
};

function withinRate({ rate, trustProxy }: RelaySettings): MiddlewareHandler<OnNode> {
  // Apart, so that pages which ask after their messages cannot use up the allowance for sending them.
  const limits = { posts: rateLimit(rate), reads: rateLimit(rate) };
  return async (c, next) => {
    const forwarded = trustProxy ? c.req.header("x-forwarded-for")?.split(",").at(-1)?.trim() : undefined;
    const client = forwarded?.slice(0, 50) || (c.env.incoming.socket.remoteAddress ?? "");
    const wait = limits[c.req.method === "POST" ? "posts" : "reads"](client);
    return wait === undefined
      ? next()
      : c.json(errorJson(relayRefusal("RelayBusy")), 429, { "retry-after": `${wait}` });
  };
}

export function createRoutes(
  admission: Admission,
  queue: Queue,
  sender: Sender,
  settings: RelaySettings,
): Hono<OnNode> {
  const { config, account, kinds, log } = settings;
  const deployment = { chainId: config.chain.id, contract: config.contracts.ballots };
  const deskFor = (kind: Kind): Desk => ({
    statusOf: (thread) => statusJson(queue.thread(kind, thread).at(-1)),
    offer: (find) =>
      admission.acceptsUntil(kind, find).then(
        (acceptsUntil) => ({ ...deployment, sponsored: true, acceptsUntil }),
        (error) => ({ ...deployment, sponsored: false, ...refusalOf(error, log, kind).body }),
      ),
  });

  const app = new Hono<OnNode>().use(openToAll, withinRate(settings));
  app.on("GET", ["/", "/v1/status"], (c) =>
    c.json({ ...deployment, account: account.address, waiting: queue.waiting.size, stalled: sender.isStalled }),
  );
  for (const kind of kinds) {
    app.route("/v1", kind.routes(deskFor(kind)));
    app.post(`/v1/${kind.name}`, async (c) => {
      const { bodyLimit = BODY_LIMIT } = kind;
      const text = await readBody(c.env.incoming, bodyLimit);
      if (text === undefined)
        return c.json(invalid(`The body is larger than the limit of ${bodyLimit / 1024} KB.`), 413);
      try {
        return c.json(statusJson(await admission.admit(kind, kind.parse(parseJson(text)))), 202);
      } catch (error) {
        const { status, body } = refusalOf(error, log, kind);
        return c.json(body, status);
      }
    });
  }
  app.notFound((c) => c.json(invalid("There is no such route. Votes go to POST /v1/votes."), 404));
  return app.onError((error, c) => {
    const { status, body } = refusalOf(error, log);
    return c.json(body, status);
  });
}
