import { explainError, type Step, withinGasCap } from "@guildhall/sdk";
import { keccak256, parseGwei } from "viem";
import { estimateGas, getTransactionCount, sendRawTransaction } from "viem/actions";
import { BATCH_SECONDS, type Batch, nextBatch, workIn } from "../batches.ts";
import type { ChainWatch, View } from "../chain/chainWatch.ts";
import { describeFailure } from "../chain/failures.ts";
import { type Fees, feesToOffer, getMarket } from "../chain/fees.ts";
import type { Entry } from "../kind.ts";
import type { Queue } from "../queue/queue.ts";
import type { Progress, Sent } from "../queue/records.ts";
import type { RelaySettings } from "../settings.ts";
import { findFaults, Verdicts } from "./verdicts.ts";

type Call = Pick<Step, "to" | "data"> & { gas: bigint };

/**
 * Puts the queue's messages on chain, one transaction at a time. The account's nonce then tells all: whether that
 * transaction was mined, and whether an earlier one was undone. A restart resumes from any point.
 */
export class Sender {
  readonly #watch: ChainWatch;
  readonly #queue: Queue;
  readonly #settings: RelaySettings;
  readonly #verdicts: Verdicts;
  /** When a transaction was last offered, and the fees of the one that the network holds. */
  #pending: { nonce: number; fees: Fees | undefined; at: number } | undefined;
  /** Since when messages have waited with no batch going out or being mined. */
  #waitingSince: number | undefined;
  #largestBatch: number | undefined;

  constructor(watch: ChainWatch, queue: Queue, settings: RelaySettings) {
    this.#watch = watch;
    this.#queue = queue;
    this.#settings = settings;
    this.#verdicts = new Verdicts(settings);
  }

  /** Whether messages are not getting through, so that no more should be promised. */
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
    if (queue.waiting.size === 0) this.#largestBatch = undefined;
    if (queue.waiting.size === 0 && queue.sent.size === 0) return;

    const view = await this.#watch.poll();
    if (!view) return;
    const nonce = await getTransactionCount(view.hall.client, { address: account.address });
    const inDoubt = await this.#catchUp(view, nonce);
    // After a restart, the node may not have the block by which a message was accepted.
    const isReady = (entry: Entry) => !inDoubt.has(entry) && (entry.parcel.signedAt <= view.time || this.isStalled);
    const batch = nextBatch([...queue.waiting].filter(isReady));
    if (!batch) return;

    const timeLeft = batch.closesAt - this.#watch.now;
    const isUrgent = timeLeft < marginSeconds + workIn(queue.waiting).batches * (gatherSeconds + BATCH_SECONDS);
    if (this.#pending?.nonce === nonce) {
      if (since(this.#pending.at) < resendSeconds) return;
    } else if (!batch.isFull && !isUrgent && since(this.#waitingSince ?? performance.now()) < gatherSeconds) {
      return;
    }
    await this.#send(view, { ...batch, entries: batch.entries.slice(0, this.#largestBatch) }, nonce);
  }

  /** @returns The messages of a transaction that may have been mined. Sent again, they would be taken for failures. */
  async #catchUp(view: View, nonce: number): Promise<Set<Entry>> {
    const queue = this.#queue;
    const from = this.#settings.account.address;
    const inDoubt = new Set<Entry>();
    for (const [used, attempts] of queue.sent) {
      if (used >= nonce && queue.mined.has(used)) {
        await this.#note({ type: "undone", from, nonce: used });
        this.#settings.log(`The chain has undone transaction ${used}. What it carried is waiting again.`);
        // It is usually back in the pool, and is given time to be mined again.
        if (used === nonce) this.#holdFor(attempts, performance.now());
      } else if (used < nonce && !queue.mined.has(used)) {
        const carried = [...queue.waiting].filter(({ number }) => attempts.some(({ votes }) => votes.includes(number)));
        const outcomes = await this.#verdicts.ofNonce(view, used, attempts, carried);
        if (!outcomes) {
          for (const entry of carried) inDoubt.add(entry);
          continue;
        }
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

  /** The call for a batch, with its gas, or nothing if the contract would act on none of it. */
  async #prepare(view: View, { kind, entries }: Batch): Promise<Call | undefined> {
    const from = this.#settings.account.address;
    const parcels = entries.map(({ parcel }) => parcel);
    try {
      const { to, data, gas, minGas = 25_000n } = await kind.callFor(view, from, parcels);
      if (gas !== undefined) return { to, data, gas };
      const estimate = await estimateGas(view.hall.client, { account: from, to, data, prepare: false });
      const spare = parcels.reduce((sum, { spareGas }) => sum + spareGas, minGas);
      return { to, data, gas: withinGasCap((estimate * 12n) / 10n + spare, estimate) };
    } catch (error) {
      const { code } = explainError(error);
      if (code === "RpcUnavailable") throw error;
      const faults = await findFaults(view, entries, code);
      if (faults.length === 0) {
        // The batch may be more than this chain or this account can bear.
        this.#largestBatch = Math.ceil(entries.length / 2);
        throw error;
      }
      // Several blocks can share a second, so only a later one is sure to hold all that the signer saw.
      const proven = faults.filter(({ entry }) => entry.parcel.signedAt < view.time || this.isStalled);
      const outcomes = proven.flatMap((fault) => this.#verdicts.strike(fault.entry, fault.code));
      if (outcomes.length > 0) await this.#note({ type: "settled", from, outcomes });
      return undefined;
    }
  }

  async #send(view: View, batch: Batch, nonce: number): Promise<void> {
    const { account, config, maxFee: ceiling } = this.#settings;
    const call = await this.#prepare(view, batch);
    if (!call) return;

    const replaced = this.#pending?.nonce === nonce ? this.#pending.fees : undefined;
    const fees = feesToOffer((await getMarket(view)).fees, replaced, parseGwei(ceiling.toFixed(9)));
    const { maxFee, tip } = fees;
    const base = { chainId: config.chain.id, nonce, ...call };
    const serializedTransaction = await account.signTransaction(
      tip === undefined ? { ...base, gasPrice: maxFee } : { ...base, maxFeePerGas: maxFee, maxPriorityFeePerGas: tip },
    );
    const hash = keccak256(serializedTransaction);
    if (!this.#queue.sent.get(nonce)?.some((attempt) => attempt.hash === hash)) {
      const votes = batch.entries.map(({ number }) => number);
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
      await sendRawTransaction(view.hall.client, { serializedTransaction });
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

  #note(record: Progress): Promise<void> {
    return this.#queue.note(record).catch((error) => this.#settings.log(`The queue cannot be written: ${error}`));
  }
}
