import { unescape as decodeUrl } from "node:querystring";
import type { LocalChain } from "@guildhall/sdk/testing";
import type { BrowserContext, Page } from "@playwright/test";

/** Base64 writes the same bytes in three ways, by where they start. Each way is cut to what its neighbours cannot change. */
function inBase64(bytes: Buffer): string[] {
  return [0, 1, 2].flatMap((shift) => {
    const shifted = Buffer.concat([Buffer.alloc(shift), bytes]);
    const start = Math.ceil((shift * 4) / 3);
    const end = Math.floor((shifted.length * 4) / 3);
    return [shifted.toString("base64").slice(start, end), shifted.toString("base64url").slice(start, end)];
  });
}

function spellingsOf(secret: string): string[] {
  const isKey = /^[\w-]{48}$/.test(secret);
  const forms = [Buffer.from(secret), ...(isKey ? [Buffer.from(secret, "base64url").subarray(0, 32)] : [])];
  const written = [secret, JSON.stringify(secret).slice(1, -1), ...forms.flatMap(inBase64)];
  const hex = [...forms, ...written.map((text) => Buffer.from(text))].map((bytes) => bytes.toString("hex"));
  return [...written, ...hex, ...hex.map((digits) => digits.toUpperCase())];
}

/** Encoders differ in what they escape, so URL encoding is undone instead of guessed. */
const withDecoded = (text: string) => [text, decodeUrl(text), decodeUrl(text.replaceAll("+", " "))].join("\n");

interface Sighting {
  where: string;
  text: string;
}

/** Every transaction and log that the chain has. */
async function readChain(chain: LocalChain): Promise<Sighting[]> {
  const seen: Sighting[] = [];
  for (let number = Number(await chain.rpc("eth_blockNumber")); number > 0; number--) {
    const tag = `0x${number.toString(16)}`;
    const block = await chain.rpc("eth_getBlockByNumber", tag, true);
    const logs = await chain.rpc("eth_getLogs", { fromBlock: tag, toBlock: tag });
    seen.push({ where: `a transaction in block ${number}`, text: JSON.stringify(block) });
    seen.push({ where: `a log in block ${number}`, text: JSON.stringify(logs) });
  }
  return seen;
}

/**
 * Records all that leaves some browsers, to be searched with the chain for words and keys that must not be there.
 *
 * @example
 * const leaks = watchForLeaks(chain, sellerPage, buyerPage); // Before they load anything.
 * await leaks.expectNone([title, terms, key]);
 */
export function watchForLeaks(chain: LocalChain, ...pages: Page[]) {
  const sent: Sighting[] = [];
  const watched = new Set<BrowserContext>();

  const watchSockets = (page: Page) =>
    page.on("websocket", (socket) => {
      const note = (text: string) => sent.push({ where: `the socket ${socket.url()}`, text });
      note(socket.url());
      socket.on("framesent", ({ payload }) => note(payload.toString()));
    });

  /** Adds the whole browser that a page is in. */
  function watch(page: Page): Page {
    const context = page.context();
    if (watched.has(context)) return page;
    watched.add(context);
    context.pages().forEach(watchSockets);
    context.on("page", watchSockets);
    context.on("request", (request) => {
      // A fragment is part of the address that Playwright reports, and of no request.
      const url = request.url().replace(/#.*/s, "");
      const body = request.postDataBuffer() ?? Buffer.alloc(0);
      const parts = [url, JSON.stringify(request.headers()), body.toString(), body.toString("hex")];
      sent.push({ where: `a ${request.method()} request to ${url}`, text: parts.join("\n") });
    });
    return page;
  }

  /** Where each secret is found, as it is or in hex, base64 or URL encoding. */
  async function find(secrets: string[]): Promise<string[]> {
    if (sent.length === 0) throw new Error("No request was recorded: watch a browser before it loads a page.");
    const short = secrets.find((secret) => secret.length < 8);
    if (short !== undefined) throw new Error(`"${short}" is short enough to be found by chance.`);
    const seen = [...sent, ...(await readChain(chain))].map(({ where, text }) => ({ where, text: withDecoded(text) }));
    const leaks = secrets.flatMap((secret) => {
      const spellings = spellingsOf(secret);
      const found = seen.filter(({ text }) => spellings.some((spelling) => text.includes(spelling)));
      return found.map(({ where }) => `"${secret}" is in ${where}`);
    });
    return [...new Set(leaks)];
  }

  async function expectNone(secrets: string[]): Promise<void> {
    const leaks = await find(secrets);
    if (leaks.length > 0) throw new Error(`Private words or keys left the browser:\n${leaks.join("\n")}`);
  }

  pages.forEach(watch);
  return { watch, find, expectNone };
}
