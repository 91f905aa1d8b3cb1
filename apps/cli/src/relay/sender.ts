import { type ErrorCode, explainError, type Hall, plural, type Step } from "@guildhall/sdk";
import { checkSignedVote, getBallot, planSubmitVotes, skippedVotes } from "@guildhall/sdk/ballots";
import { keccak256, parseGwei, type TransactionReceipt, TransactionReceiptNotFoundError } from "viem";
import { estimateGas, getTransactionCount, getTransactionReceipt, sendRawTransaction } from "viem/actions";
import { BATCH_SECONDS, nextBatch, WALLET_GAS, workIn } from "./batches.ts";
import type { ChainWatch, View } from "./chainWatch.ts";
import { describeFailure, isRefusal } from "./failures.ts";
import { type Fees, feesToOffer, gasLimit, getMarket } from "./fees.ts";
import type { Entry, Queue } from "./queue.ts";
import type { Sent, Settled } from "./records.ts";
import type { RelaySettings } from "./settings.ts";

/** A wallet's code can refuse once and agree later, so no refusal is believed the first time. */
const TRIES = 3;
/** How long, and how often, every node must deny a transaction before its nonce is put down to another. */
const DENIAL = { resends: 10, answers: 20 };

/**
 * Puts the queue's votes on chain, one transaction at a time. The account's nonce then tells all: whether that
 * transaction was mined, and whether an earlier one was undone. A restart resumes from any point.
 */
export class Sender {
  readonly #hall: Hall;
  readonly #watch: ChainWatch;
  readonly #queue: Queue;
  readonly #settings: RelaySettings;
  readonly #strikes = new WeakMap<Entry, number>();
  /** When a transaction was last offered, and the fees of the one that the network holds. */
  #pending: { nonce: number; fees: Fees | undefined; at: number } | undefined;
  /** Since when votes have waited with no batch going out or being mined. */
  #waitingSince: number | undefined;
  /** For each used nonce with no receipt, the run of answers that there is none. */
  readonly #denials = new Map<number, { answers: number; since: number }>();
  #mostVotes: number | undefined;

  constructor(hall: Hall, watch: ChainWatch, queue: Queue, settings: RelaySettings) {
    this.#hall = hall;
    this.#watch = watch;
    this.#queue = queue;
    this.#settings = settings;
  }

  /** Whether votes are not getting through, so that no more should be promised. */
  get isStalled(): boolean {
    const { gatherSeconds, resendSeconds } = this.#settings;
    const patience = (gatherSeconds + Math.max(4 * resendSeconds, 1)) * 1000;
    return this.#waitingSince !== undefined && performance.now() - this.#waitingSince > patience;
  }

  /** Does whatever is due. */
  async step(): Promise<void> {
    const queue = this.#queue;
    const { account, gatherSeconds, resendSeconds, marginSeconds } = this.#settings;
    const since = (time: number) => (performance.now() - time) / 1000;
    this.#waitingSince = queue.waiting.size === 0 ? undefined : (this.#waitingSince ?? performance.now());
    if (queue.waiting.size === 0) this.#mostVotes = undefined;
    if (queue.waiting.size === 0 && queue.sent.size === 0) return;

    const view = await this.#watch.poll();
    if (!view) return;
    const nonce = await getTransactionCount(view.hall.client, { address: account.address });
    const inDoubt = await this.#catchUp(view, nonce);
    // After a restart, the node may not have the block by which a vote was accepted.
    const isReady = (entry: Entry) => !inDoubt.has(entry) && (entry.vote.signedAt <= view.time || this.isStalled);
    const { entries, isFull } = nextBatch([...queue.waiting].filter(isReady));
    if (!entries[0]) return;

    const timeLeft = entries[0].closesAt - this.#watch.now;
    const isUrgent = timeLeft < marginSeconds + workIn(queue.waiting).batches * (gatherSeconds + BATCH_SECONDS);
    if (this.#pending?.nonce === nonce) {
      if (since(this.#pending.at) < resendSeconds) return;
    } else if (!isFull && !isUrgent && since(this.#waitingSince ?? performance.now()) < gatherSeconds) {
      return;
    }
    await this.#send(view, entries.slice(0, this.#mostVotes), nonce);
  }

  /** @returns The votes of a transaction that may have been mined. Sent again, they would be taken for failures. */
  async #catchUp(view: View, nonce: number): Promise<Set<Entry>> {
    const queue = this.#queue;
    const from = this.#settings.account.address;
    const inDoubt = new Set<Entry>();
    for (const [used, attempts] of queue.sent) {
      if (used >= nonce && queue.mined.has(used)) {
        await this.#note({ type: "undone", from, nonce: used });
        this.#settings.log(`The chain has undone transaction ${used}. Its votes are waiting again.`);
        // It is usually back in the pool, and is given time to be mined again.
        if (used === nonce) this.#holdFor(attempts, performance.now());
      } else if (used < nonce && !queue.mined.has(used)) {
        const carried = [...queue.waiting].filter(({ number }) => attempts.some(({ votes }) => votes.includes(number)));
        const outcomes = await this.#outcomesOf(view, used, attempts, carried);
        if (!outcomes) {
          for (const entry of carried) inDoubt.add(entry);
          continue;
        }
        this.#denials.delete(used);
        await this.#note({ type: "settled", from, nonce: used, outcomes });
        this.#waitingSince = queue.waiting.size === 0 ? undefined : performance.now();
      } else if (used === nonce && this.#pending?.nonce !== nonce) {
        // Left by the run before this one, which may not have lived to broadcast it.
        this.#holdFor(attempts, Number.NEGATIVE_INFINITY);
      }
    }
    return inDoubt;
  }

  #holdFor(attempts: Sent[], at: number): void {
    for (const { nonce, maxFee, tip } of attempts.slice(-1)) {
      this.#pending = { nonce, at, fees: { maxFee: BigInt(maxFee), tip: tip === undefined ? tip : BigInt(tip) } };
    }
  }

  /** Finds which of the attempts at one nonce was mined, and what it did to its votes. Nothing means not yet known. */
  async #outcomesOf(
    view: View,
    nonce: number,
    attempts: Sent[],
    carried: Entry[],
  ): Promise<Settled["outcomes"] | undefined> {
    let trouble: unknown;
    for (const { hash, votes } of attempts.toReversed()) {
      // While geth builds its index it fails for a hash that it lacks, and may still have the next.
      const receipt = await getTransactionReceipt(this.#hall.client, { hash }).catch((error: unknown) => {
        if (!(error instanceof TransactionReceiptNotFoundError)) trouble = error;
      });
      if (receipt) return this.#outcomesIn(receipt, votes);
    }
    if (trouble) this.#settings.log(`No receipt yet for transaction ${nonce}: ${describeFailure(trouble)}`);
    // If something else used this account's nonce, the votes are still waiting, and go with the next one.
    return (await this.#wouldAllCount(view, carried)) || (!trouble && this.#isDenied(nonce)) ? [] : undefined;
  }

  async #wouldAllCount(view: View, entries: Entry[]): Promise<boolean> {
    try {
      for (const { vote } of entries) await checkSignedVote(view.hall, vote);
      return true;
    } catch {
      return false;
    }
  }

  #isDenied(nonce: number): boolean {
    const run = this.#denials.get(nonce) ?? { answers: 0, since: performance.now() };
    this.#denials.set(nonce, run);
    const seconds = (performance.now() - run.since) / 1000;
    return ++run.answers >= DENIAL.answers && seconds >= DENIAL.resends * this.#settings.resendSeconds;
  }

  #outcomesIn(receipt: TransactionReceipt, votes: number[]): Settled["outcomes"] {
    const waiting = new Map([...this.#queue.waiting].map((entry) => [entry.number, entry]));
    const skipped = new Map(skippedVotes(this.#hall, receipt).map(({ position, reason }) => [position, reason]));
    const outcomes = votes.flatMap((number, position): Settled["outcomes"] => {
      const outcome = receipt.status === "success" ? (skipped.get(position) ?? "counted") : "Reverted";
      if (outcome === "Reverted" || outcome === "SignedInFuture") return this.#strike(waiting.get(number), outcome);
      return [[number, outcome === "AlreadyDecided" ? "WrongBallotStatus" : outcome]];
    });
    const counted = outcomes.filter(([, outcome]) => outcome === "counted").length;
    this.#settings.log(
      `Counted ${counted} of ${plural(votes.length, "vote")} in ${receipt.transactionHash}, for ${receipt.gasUsed} gas.`,
    );
    return outcomes;
  }

  #strike(entry: Entry | undefined, code: string): Settled["outcomes"] {
    if (!entry) return [];
    const strikes = (this.#strikes.get(entry) ?? 0) + 1;
    this.#strikes.set(entry, strikes);
    if (strikes < TRIES) return [];
    this.#settings.log(`Gave up on the vote of ${entry.vote.voter} on ballot ${entry.vote.ballotId}: ${code}.`);
    return [[entry.number, code]];
  }

  /** The call for these votes, with its gas, or nothing if the contract would count none of them. */
  async #prepare(view: View, entries: Entry[]): Promise<(Step & { gas: bigint }) | undefined> {
    const { hall } = view;
    const from = this.#settings.account.address;
    const votes = entries.map(({ vote }) => vote);
    try {
      const { steps } = await planSubmitVotes(hall, from, await getBallot(hall, votes[0]?.ballotId ?? 0n), votes);
      const [step] = steps;
      if (!step || steps.length > 1) throw new Error("A batch does not fit one transaction.");
      // Some nodes default to the pending block, where the transaction to be replaced has cast these votes.
      const call = { account: from, to: step.to, data: step.data, blockTag: "latest", prepare: false } as const;
      const estimate = await estimateGas(hall.client, call);
      // A wallet can behave in the estimate, and burn all that it may in the block.
      const spare = WALLET_GAS * BigInt(entries.filter(({ byWallet }) => byWallet).length);
      return { ...step, gas: gasLimit(estimate, spare + (step.minGas ?? 25_000n)) };
    } catch (error) {
      const { code } = explainError(error);
      if (code === "RpcUnavailable") throw error;
      if (await this.#strikeFaulty(view, entries, code)) return undefined;
      // No vote is at fault, so the batch may be more than this chain or this account can bear.
      this.#mostVotes = Math.ceil(entries.length / 2);
      throw error;
    }
  }

  /** A refused batch names only its first vote's fault, so each is tried alone. @returns Whether any has one. */
  async #strikeFaulty(view: View, entries: Entry[], batchFault: ErrorCode): Promise<boolean> {
    if (!isRefusal(batchFault)) return false;
    const isShared = batchFault === "UnknownBallot" || batchFault === "WrongBallotStatus";
    const faulty: [Entry, ErrorCode][] = [];
    for (const entry of entries) {
      const fault = isShared
        ? batchFault
        : await checkSignedVote(view.hall, entry.vote).catch((own) => explainError(own).code);
      if (fault && isRefusal(fault)) faulty.push([entry, fault]);
    }
    // Several blocks can share a second, so only a later one is sure to hold all that the voter saw.
    const proven = faulty.filter(([entry]) => entry.vote.signedAt < view.time || this.isStalled);
    const outcomes = proven.flatMap(([entry, fault]) => this.#strike(entry, fault));
    if (outcomes.length > 0) await this.#note({ type: "settled", from: this.#settings.account.address, outcomes });
    return faulty.length > 0;
  }

  async #send(view: View, entries: Entry[], nonce: number): Promise<void> {
    const { account, config, maxFee: ceiling } = this.#settings;
    const call = await this.#prepare(view, entries);
    if (!call) return;

    const replaced = this.#pending?.nonce === nonce ? this.#pending.fees : undefined;
    const fees = feesToOffer((await getMarket(view)).fees, replaced, parseGwei(ceiling.toFixed(9)));
    const { maxFee, tip } = fees;
    const base = { chainId: config.chain.id, nonce, to: call.to, data: call.data, gas: call.gas };
    const serializedTransaction = await account.signTransaction(
      tip === undefined ? { ...base, gasPrice: maxFee } : { ...base, maxFeePerGas: maxFee, maxPriorityFeePerGas: tip },
    );
    const hash = keccak256(serializedTransaction);
    if (!this.#queue.sent.get(nonce)?.some((attempt) => attempt.hash === hash)) {
      const votes = entries.map(({ number }) => number);
      await this.#note({
        type: "sent",
        from: account.address,
        nonce,
        hash,
        maxFee: `${maxFee}`,
        tip: tip?.toString(),
        votes,
      });
    }

    try {
      await sendRawTransaction(this.#hall.client, { serializedTransaction });
    } catch (error) {
      // A node that holds another transaction for this nonce wants a higher offer. Otherwise the same one will do.
      const isHeld = /underpriced|already known|known transaction|already imported|replace/i.test(
        describeFailure(error),
      );
      // One that may never have arrived is offered again after a tenth of the usual wait.
      const waited = isHeld ? 0 : 0.9 * this.#settings.resendSeconds * 1000;
      this.#pending = { nonce, at: performance.now() - waited, fees: isHeld ? fees : replaced };
      throw error;
    }
    this.#pending = { nonce, fees, at: performance.now() };
  }

  #note(record: Parameters<Queue["note"]>[0]): Promise<void> {
    return this.#queue.note(record).catch((error) => this.#settings.log(`The queue cannot be written: ${error}`));
  }
}
