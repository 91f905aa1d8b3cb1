import { type ErrorCode, explainError } from "@guildhall/sdk";
import { type TransactionReceipt, TransactionReceiptNotFoundError } from "viem";
import { getTransactionReceipt } from "viem/actions";
import type { View } from "../chain/chainWatch.ts";
import { describeFailure, isRefusal } from "../chain/failures.ts";
import type { Entry } from "../kind.ts";
import type { Outcomes, Sent } from "../queue/records.ts";
import type { RelaySettings } from "../settings.ts";

/** A wallet's code can refuse once and agree later, so no refusal is believed the first time. */
const TRIES = 3;
/** How long, and how often, every node must deny a transaction before its nonce is put down to another. */
const DENIAL = { resends: 10, answers: 20 };

export interface Fault {
  entry: Entry;
  code: ErrorCode;
}

/** A refused batch names only its first message's fault, so each is tried alone. */
export async function findFaults(view: View, entries: Entry[], batchFault: ErrorCode): Promise<Fault[]> {
  if (!isRefusal(batchFault)) return [];
  const faults: Fault[] = [];
  for (const entry of entries) {
    const { kind, parcel } = entry;
    const code = kind.groupFaults.includes(batchFault)
      ? batchFault
      : await kind.check(view, parcel).catch((own) => explainError(own).code);
    if (code && isRefusal(code)) faults.push({ entry, code });
  }
  return faults;
}

async function wouldAllCount(view: View, entries: Entry[]): Promise<boolean> {
  try {
    for (const { kind, parcel } of entries) await kind.check(view, parcel);
    return true;
  } catch {
    return false;
  }
}

/** Decides what became of messages. Failure takes proof; without it a message is still waiting. */
export class Verdicts {
  readonly #settings: RelaySettings;
  readonly #strikes = new WeakMap<Entry, number>();
  /** For each used nonce with no receipt, the run of answers that there is none. */
  readonly #denials = new Map<number, { answers: number; since: number }>();

  constructor(settings: RelaySettings) {
    this.#settings = settings;
  }

  /**
   * Finds which of the attempts at a used nonce was mined, and what it did. Nothing means not yet known.
   * @param carried The waiting messages that were in any of them.
   */
  async ofNonce(view: View, nonce: number, attempts: Sent[], carried: Entry[]): Promise<Outcomes | undefined> {
    let trouble: unknown;
    for (const { hash, votes: numbers } of attempts.toReversed()) {
      // While geth builds its index it fails for a hash that it lacks, and may still have the next.
      const receipt = await getTransactionReceipt(view.hall.client, { hash }).catch((error: unknown) => {
        if (!(error instanceof TransactionReceiptNotFoundError)) trouble = error;
      });
      if (!receipt) continue;
      this.#denials.delete(nonce);
      return this.#ofReceipt(
        view,
        receipt,
        numbers,
        carried.filter(({ number }) => numbers.includes(number)),
      );
    }
    if (trouble) this.#settings.log(`No receipt yet for transaction ${nonce}: ${describeFailure(trouble)}`);
    // One that would still count may also have reverted, and its allowance was charged for one transaction.
    const canGoAgain = !carried.some(({ kind }) => kind.isPaidForOnce) && (await wouldAllCount(view, carried));
    if (!canGoAgain && (trouble || !this.#isDenied(nonce))) return undefined;
    // Something else used this account's nonce. The messages are still waiting, and go with the next one.
    this.#denials.delete(nonce);
    return [];
  }

  #isDenied(nonce: number): boolean {
    const run = this.#denials.get(nonce) ?? { answers: 0, since: performance.now() };
    this.#denials.set(nonce, run);
    const seconds = (performance.now() - run.since) / 1000;
    return ++run.answers >= DENIAL.answers && seconds >= DENIAL.resends * this.#settings.resendSeconds;
  }

  #ofReceipt({ hall }: View, receipt: TransactionReceipt, numbers: number[], entries: Entry[]): Outcomes {
    const kind = entries[0]?.kind;
    if (!kind) return [];
    const skips = new Map(kind.skippedIn(hall, receipt).map((skip) => [numbers[skip.position], skip]));
    const outcomes = entries.flatMap((entry): Outcomes => {
      if (receipt.status !== "success") return this.strike(entry, "Reverted", kind.isPaidForOnce ? 1 : TRIES);
      const { code = "counted", isFinal = true } = skips.get(entry.number) ?? {};
      return isFinal ? [[entry.number, code]] : this.strike(entry, code);
    });
    const counted = outcomes.filter(([, outcome]) => outcome === "counted").length;
    const { transactionHash, gasUsed } = receipt;
    const noun = numbers.length === 1 ? kind.noun : kind.name;
    this.#settings.log(`Counted ${counted} of ${numbers.length} ${noun} in ${transactionHash}, for ${gasUsed} gas.`);
    return outcomes;
  }

  /** Counts a refusal against a message. @returns Its outcome, once that is one too many. */
  strike(entry: Entry, code: string, tries = TRIES): Outcomes {
    const strikes = (this.#strikes.get(entry) ?? 0) + 1;
    this.#strikes.set(entry, strikes);
    if (strikes < tries) return [];
    this.#settings.log(`Gave up on ${entry.kind.describe(entry.parcel)}: ${code}.`);
    return [[entry.number, code]];
  }
}
