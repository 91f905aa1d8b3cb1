import type { errorsAbi } from "@guildhall/abi";
import { inEnglish } from "../words/english.ts";
import { asText, type Message, verbatim } from "../words/message.ts";
import { say } from "./failure.words.ts";

/** The name of an error that one of the contracts can revert with. */
export type ContractErrorName = (typeof errorsAbi)[number]["name"];

/** A reason that only a relay gives for not taking a vote or an action. */
export type RelayErrorName =
  | "NotSponsored"
  | "TooLateForRelay"
  | "TooManyChanges"
  | "RelayBusy"
  | "RelayUnavailable"
  | "AllowanceSpent"
  | "ActionWaiting";

/** Stable across releases: codes are added, never renamed. Messages may be reworded. */
export type ErrorCode =
  | ContractErrorName
  | RelayErrorName
  | "InvalidAmount"
  | "InvalidAccount"
  | "InvalidText"
  | "InvalidId"
  | "InvalidInput"
  | "InvalidConfig"
  | "InvalidKey"
  | "KeyNeeded"
  | "InvalidRoll"
  | "InvalidBlt"
  | "InvalidAgenda"
  | "InvalidMinutes"
  | "WaitingForTellers"
  | "UnsupportedBlt"
  | "DamagedLink"
  | "LinkForOtherChain"
  | "LinkForOtherDeployment"
  | "NewerVersion"
  | "NotDeployed"
  | "WrongCode"
  | "UnsupportedChain"
  | "FirstBankTaken"
  | "WrongChain"
  | "WrongAccount"
  | "Rejected"
  | "WalletBusy"
  | "WalletRefused"
  | "InsufficientFunds"
  | "StaleNonce"
  | "Outdated"
  | "AlreadyPending"
  | "Reverted"
  | "Cancelled"
  | "Dropped"
  | "Unconfirmed"
  | "RpcUnavailable"
  | "HistoryMissing"
  | "Unexpected";

interface Extras {
  field?: string | undefined;
  details?: string | undefined;
  cause?: unknown;
}

/** Every error that the SDK throws. `message` is written for someone who is not a programmer. */
export class GuildhallError extends Error {
  override readonly name = "GuildhallError";
  readonly code: ErrorCode;
  /** What `message` was rendered from, a sentence or more each. */
  readonly messages: Message[];
  /** The input at fault, by its name in the function's parameters, so that a form can point at it. */
  readonly field: string | undefined;
  /** The technical cause, for a "details" fold or a log. */
  readonly details: string | undefined;

  constructor(code: ErrorCode, message: Message | Message[] | string, { field, details, cause }: Extras = {}) {
    const messages = typeof message === "string" ? [verbatim(message)] : [message].flat();
    super(messages.map(inEnglish).join(" "), { cause });
    this.messages = messages;
    this.code = code;
    this.field = field;
    this.details = details;
  }
}

/** Runs a check, and names `field` in any refusal. */
export function inField<T>(field: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof GuildhallError)) throw error;
    throw new GuildhallError(error.code, error.messages, { field, details: error.details, cause: error.cause });
  }
}

/** @param what What was read. A string is a file's name, which no language changes. */
export function refuseNewerVersion(what: Message | string, version: number, known: number): void {
  if (version <= known) return;
  const named = typeof what === "string" ? asText(what) : what;
  const versions = { version: asText(`${version}`), known: asText(`${known}`) };
  throw new GuildhallError("NewerVersion", say("newerVersion", { what: named, ...versions }));
}
