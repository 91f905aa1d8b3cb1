import { setTimeout as pause } from "node:timers/promises";
import { etherOf, explainError, formatAmount, relayRefusal } from "@guildhall/sdk";
import pLimit from "p-limit";
import { formatGwei, parseGwei } from "viem";
import { getBalance } from "viem/actions";
import { checkAllowance } from "./allowance.ts";
import { BATCH_SECONDS, workIn } from "./batches.ts";
import type { ChainWatch, View } from "./chain/chainWatch.ts";
import { feesToOffer, getMarket, type Market } from "./chain/fees.ts";
import { type Entry, isLive, type Kind, type Load, type Message } from "./kind.ts";
import type { Queue } from "./queue/queue.ts";
import type { Sender } from "./sending/sender.ts";
import type { RelaySettings } from "./settings.ts";

/** Calls to the node at once, and messages that may wait for one. */
const CHECKS = { atOnce: 8, waiting: 5_000 };

type Turn = <Verdict>(work: () => Promise<Verdict>) => Promise<Verdict>;

type Conditions = Market & { balance: bigint };

/** Decides which messages the relay takes on: only those that would count, that it pays for and that it can deliver. */
export class Admission {
  readonly #watch: ChainWatch;
  readonly #queue: Queue;
  readonly #sender: Sender;
  readonly #settings: RelaySettings;
  readonly #checks = pLimit(CHECKS.atOnce);

  constructor(watch: ChainWatch, queue: Queue, sender: Sender, settings: RelaySettings) {
    this.#watch = watch;
    this.#queue = queue;
    this.#sender = sender;
    this.#settings = settings;
  }

  /**
   * Believes no refusal that a node which is behind could have caused.
   * @param signedAt A time that the signer has seen the chain reach.
   */
  async #judge<Verdict>(
    kind: Kind,
    signedAt: number,
    inTurn: Turn,
    decide: (view: View) => Promise<Verdict>,
  ): Promise<Verdict> {
    const { catchUpSeconds, pollMs } = this.#settings;
    const arrival = performance.now();
    let judged: bigint | undefined;
    // The view is taken when the turn comes, since a node keeps the state of recent blocks only.
    const attempt = () =>
      inTurn(async () => {
        const view = await this.#watch.look(arrival);
        judged = view.block;
        return decide(view);
      });
    try {
      return await attempt();
    } catch (error) {
      if (!kind.earlyFaults.includes(explainError(error).code)) throw error;
      let view = await this.#watch.lookHard(arrival);
      while (this.#watch.mayHaveReached(signedAt, view)) {
        const moment = performance.now();
        if (moment - arrival > catchUpSeconds * 1000) {
          throw relayRefusal("RelayUnavailable", "The relay's node has no block as late as this signature.");
        }
        await pause(pollMs, undefined, { ref: false });
        view = await this.#watch.look(moment);
      }
      if (view.block === judged) throw error;
      return attempt();
    }
  }

  async #conditions(view: View): Promise<Conditions> {
    const { address } = this.#settings.account;
    const funds = view.once("balance", () => getBalance(view.hall.client, { address }));
    const [market, balance] = await Promise.all([getMarket(view), funds]);
    return { ...market, balance };
  }

  /** Refuses unless the relay can deliver all that it holds and this load too. @returns Until when it can. */
  #checkCapacity(kind: Kind, load: Load, { price, fees, balance }: Conditions): number {
    const { marginSeconds, maxFee, allowance, config } = this.#settings;
    const { batches, gas } = workIn([...this.#queue.waiting, { kind, parcel: load }]);
    // Every waiting batch counts, so that a message that closes sooner cannot push accepted ones past their time.
    const until = load.closesAt - marginSeconds - (batches - 1) * BATCH_SECONDS;
    if (this.#watch.now >= until) throw relayRefusal("TooLateForRelay");
    if (load.charge) checkAllowance(load, this.#queue.chargedTo(load.charge.allowance), BigInt(allowance));

    const unavailable = (why: string) => relayRefusal("RelayUnavailable", why);
    const ceiling = parseGwei(maxFee.toFixed(9));
    if (price > ceiling)
      throw unavailable(`Gas costs ${formatGwei(price)} gwei, and the relay pays ${maxFee} at most.`);
    const needed = gas * feesToOffer(fees, undefined, ceiling).maxFee;
    if (balance < needed) {
      const ether = (amount: bigint) => formatAmount(amount, etherOf(config));
      throw unavailable(`The relay's account holds ${ether(balance)} and needs ${ether(needed)}.`);
    }
    if (this.#sender.isStalled) throw unavailable("The relay's transactions are not getting through.");
    return until;
  }

  /** The chain time until which such a load would be accepted. It throws the reason if it would not be now. */
  acceptsUntil(kind: Kind, find: (view: View) => Promise<Load>): Promise<number> {
    // A page gives up on this answer sooner than a crowd's messages are checked.
    const atOnce: Turn = (work) => work();
    return this.#judge(kind, 0, atOnce, async (view) => {
      const [load, conditions] = await Promise.all([find(view), this.#conditions(view)]);
      return this.#checkCapacity(kind, load, conditions);
    });
  }

  /** Resolves once the message is on disk. One that the relay already holds gets the same answer again. */
  async admit(kind: Kind, message: Message): Promise<Entry> {
    const thread = this.#queue.thread(kind, message.thread);
    const copy = thread.findLast((entry) => isLive(entry) && kind.isCopy(message, entry.parcel));
    if (copy) return copy;
    if (this.#checks.pendingCount >= CHECKS.waiting) throw relayRefusal("RelayBusy");
    return this.#judge(kind, message.signedAt, this.#checks, (view) => this.#take(view, kind, message));
  }

  async #take(view: View, kind: Kind, message: Message): Promise<Entry> {
    const [proposal, conditions] = await Promise.all([kind.propose(view, message), this.#conditions(view)]);
    const { parcel } = proposal;
    const findSame = () => {
      const same = proposal.compare(this.#queue.thread(kind, parcel.thread));
      if (!same) this.#checkCapacity(kind, parcel, conditions);
      return same;
    };
    // Once to spare the node a call, and again as the message is written, since others may have come meanwhile.
    const same = findSame();
    if (same) return same;
    await kind.check(view, parcel);
    return this.#queue.accept(kind, parcel, findSame).catch((error) => {
      throw explainError(error).code === "Unexpected"
        ? relayRefusal("RelayUnavailable", "The relay cannot write to its disk.")
        : error;
    });
  }
}
