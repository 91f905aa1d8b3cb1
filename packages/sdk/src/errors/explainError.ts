import { errorsAbi } from "@guildhall/abi";
import { decodeErrorResult, type Hex, isHex } from "viem";
import { cleanText } from "../words/clean.ts";
import { asText, type Message } from "../words/message.ts";
import { say } from "./failure.words.ts";
import { type ContractErrorName, type ErrorCode, GuildhallError } from "./GuildhallError.ts";
import { SENTENCES } from "./sentences.ts";

interface Link {
  name?: unknown;
  code?: unknown;
  status?: unknown;
  message?: unknown;
  details?: unknown;
  data?: unknown;
  raw?: unknown;
  cause?: unknown;
  originalError?: unknown;
}

/** Wallets and nodes each wrap the real error differently, so every level is searched. */
function unwrap(error: unknown, depth = 0): Link[] {
  if (typeof error !== "object" || error === null || depth > 10) return [];
  const link: Link = error;
  return [link, ...[link.cause, link.data, link.originalError].flatMap((inner) => unwrap(inner, depth + 1))];
}

/** What the node or wallet itself said. viem's own messages quote the request, and so users' text. */
function saidByNode(links: Link[]): string {
  const said = links.findLast((link) => typeof link.details === "string")?.details ?? links.at(-1)?.message;
  return typeof said === "string" ? said : "";
}

function decodeRevert(links: Link[]): { errorName: string; args?: readonly unknown[] | undefined } | undefined {
  const data = links
    .flatMap((link) => [link.raw, link.data])
    .find((item): item is Hex => isHex(item) && item.length >= 10);
  try {
    return data && decodeErrorResult({ abi: errorsAbi, data });
  } catch {
    return undefined;
  }
}

const RATE_LIMITED = /rate.?limit|too many requests|request limit|compute units/i;

/** HTTP statuses that say nothing about the request: a spent key, a rate limit, a node that is away. */
const TURNED_AWAY: unknown[] = [401, 402, 429, 502, 503, 504];

const BEHIND =
  /(header|block|resource)\b.*\bnot found|unknown block|beyond (the )?(current|latest|head)|invalid block (range|tag)|BlockOutOfRange|indexing is in progress/i;

/** Whether the node lacks a block or a transaction that another has shown, or that it has yet to index. */
export function isBehind(error: unknown): boolean {
  const links = unwrap(error);
  const isMissing = ({ name }: Link) => name === "BlockNotFoundError" || name === "TransactionReceiptNotFoundError";
  return links.some(isMissing) || (BEHIND.test(saidByNode(links)) && !isRevert(error));
}

/** How nodes say that a call ran and failed. Some give these the code of an internal error. */
const HALTED =
  /revert|invalid (\w+ )?(opcode|jump)|out of gas|stack (under|over)flow|\bE?VM (exception|error|execution)/i;

const hasHalted = (links: Link[]) => links.some(({ code }) => code === 3) || HALTED.test(saidByNode(links));

/** Whether the node did not answer, as opposed to answering no. The same request may work later. */
export function isOutage(error: unknown): boolean {
  const links = unwrap(error);
  return (
    RATE_LIMITED.test(saidByNode(links)) ||
    isBehind(error) ||
    links.some(({ name, code, status }) => {
      if (name === "TimeoutError" || code === 429 || code === "RpcUnavailable") return true;
      if (TURNED_AWAY.includes(status)) return true;
      // With no JSON-RPC error in it, the answer came from something in front of the node.
      if (name === "HttpRequestError") return status !== 400 && status !== 413;
      return (code === -32603 || status === 500) && !hasHalted(links) && !decodeRevert(links);
    })
  );
}

/** Whether a failed call is the contract's own doing: it reverted, or what it returned could not be read. */
export function isContractsAnswer(error: unknown): boolean {
  if (error instanceof GuildhallError || isOutage(error)) return false;
  const links = unwrap(error);
  return hasHalted(links) || !links.some(({ name, code }) => code !== undefined || name === "HttpRequestError");
}

/** Awaits a call to a contract that may not have the function. Only the contract's own no gives `undefined`. */
export function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((error: unknown) => {
    if (isContractsAnswer(error)) return undefined;
    throw explainError(error);
  });
}

/** Whether any level of an error has one of these names or codes. */
export const isMarked = (error: unknown, ...marks: unknown[]): boolean =>
  unwrap(error).some(({ name, code }) => marks.includes(name) || marks.includes(code));

export const isRevert = (error: unknown): boolean => /revert/i.test(saidByNode(unwrap(error)));

/** Whether the node said that it no longer keeps the blocks that were asked for. */
export function isPruned(error: unknown): boolean {
  const links = unwrap(error);
  return (
    links.some(({ code }) => code === 4444) ||
    /prun|missing trie node|histor|archive|too old|not available/i.test(saidByNode(links))
  );
}

/**
 * Turns anything thrown by a wallet, a node or viem into a `GuildhallError`.
 *
 * @example
 * try { await execute(hall, wallet, plan); } catch (error) { console.log(explainError(error).message); }
 */
export function explainError(error: unknown): GuildhallError {
  if (error instanceof GuildhallError) return error;

  const links = unwrap(error);
  const said = saidByNode(links) || String(error);
  const has = (...marks: unknown[]) => isMarked(error, ...marks);
  const as = (code: ErrorCode, message: Message, details = said) =>
    new GuildhallError(code, message, { details: cleanText(details).slice(0, 2_000), cause: error });

  const revert = decodeRevert(links);
  if (revert && Object.hasOwn(SENTENCES, revert.errorName)) {
    const name = revert.errorName as ContractErrorName;
    return as(name, SENTENCES[name], `${name}(${revert.args?.join(", ") ?? ""})`);
  }
  if (revert?.errorName === "Error") {
    const reason = cleanText(String(revert.args?.[0])).slice(0, 200);
    return as("Reverted", say("refused", { reason: asText(reason) }));
  }
  // The numbers are from EIP-1193, EIP-5792 and WalletConnect. Safe gives none, only these words.
  if (
    has(4001, 5000, 5750, "UserRejectedRequestError") ||
    /user (rejected|denied)|^Transaction was rejected$/i.test(said)
  ) {
    return as("Rejected", say("rejected"));
  }
  if (has(4100)) {
    return as("WrongAccount", say("locked"));
  }
  if (has(4200, 5700, 5740, 5760)) {
    return as("WalletRefused", say("unsupported"));
  }
  if (has(4901, 5710, "ChainMismatchError", "ConnectorChainMismatchError")) {
    return as("WrongChain", say("wrongChain"));
  }
  if (has(-32002) && /pending/i.test(said)) {
    return as("WalletBusy", say("busy"));
  }
  if (/insufficient funds|enough funds|OutOfFunds/i.test(said)) {
    return as("InsufficientFunds", say("funds"));
  }
  if (/nonce (is )?too (high|low)|invalid nonce/i.test(said)) {
    return as("StaleNonce", say("nonce"));
  }
  if (isOutage(error)) return as("RpcUnavailable", say("outage"));
  if (has("ContractFunctionZeroDataError", "AbiDecodingZeroDataError")) {
    return as("NotDeployed", say("notDeployed"));
  }
  if (revert || isRevert(error)) {
    return as("Reverted", say("reverted"));
  }
  return as("Unexpected", say("unexpected"));
}

/** Awaits a request, so that it fails with a `GuildhallError`. */
export function explained<T>(request: Promise<T>): Promise<T> {
  return request.catch((error: unknown) => {
    throw explainError(error);
  });
}
