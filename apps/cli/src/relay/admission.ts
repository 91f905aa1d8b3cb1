import { setTimeout as pause } from "node:timers/promises";
import { type ErrorCode, etherOf, explainError, formatAmount, relayRefusal, sameAddress } from "@guildhall/sdk";
import { type Ballot, checkSignedVote, getBallot, isMoot, type SignedVote, typedVote } from "@guildhall/sdk/ballots";
import { formatGwei, parseGwei, recoverTypedDataAddress } from "viem";
import { getBalance } from "viem/actions";
import { BATCH_SECONDS, workIn } from "./batches.ts";
import type { ChainWatch, View } from "./chainWatch.ts";
import { feesToOffer, getMarket, type Market } from "./fees.ts";
import type { Entry, Queue } from "./queue.ts";
import type { Sender } from "./sender.ts";
import type { RelaySettings } from "./settings.ts";
import { Turns } from "./turns.ts";

/** Calls to the node at once, and votes that may wait for one. */
const CHECKS = { atOnce: 8, waiting: 5_000 };

/** What a good vote can be told by a node that is behind. */
const TOO_EARLY: ErrorCode[] = ["UnknownBallot", "WrongBallotStatus", "SignedInFuture", "InvalidSignature"];

type Conditions = Market & { balance: bigint };

/** Decides which votes the relay takes on: only those that would count, that it pays for and that it can deliver. */
export class Admission {
  readonly #watch: ChainWatch;
  readonly #queue: Queue;
  readonly #sender: Sender;
  readonly #settings: RelaySettings;
  readonly #checks = new Turns(CHECKS.atOnce);

  constructor(watch: ChainWatch, queue: Queue, sender: Sender, settings: RelaySettings) {
    this.#watch = watch;
    this.#queue = queue;
    this.#sender = sender;
    this.#settings = settings;
  }

  /**
   * Believes no refusal that a node which is behind could have caused.
   * @param signedAt A time that the voter has seen the chain reach.
   */
  async #judge<Verdict>(signedAt: number, decide: (view: View) => Promise<Verdict>): Promise<Verdict> {
    const { catchUpSeconds, pollMs } = this.#settings;
    const arrival = performance.now();
    let judged: bigint | undefined;
    // The view is taken when the turn comes, since a node keeps the state of recent blocks only.
    const attempt = () =>
      this.#checks.take(async () => {
        const view = await this.#watch.look(arrival);
        judged = view.block;
        return decide(view);
      });
    try {
      return await attempt();
    } catch (error) {
      if (!TOO_EARLY.includes(explainError(error).code)) throw error;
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

  async #sponsored(view: View, id: bigint): Promise<Ballot> {
    const { chairs, ballots } = this.#settings;
    const ballot = await view.once(`ballot ${id}`, () => getBallot(view.hall, id));
    const refuse = (why: string) => relayRefusal("NotSponsored", why);
    if (!ballots.includes(id) && !chairs.some((chair) => sameAddress(chair, ballot.chair))) {
      throw refuse("The relay lists neither this ballot nor its chair.");
    }
    if (ballot.rules.closesAt === undefined) throw refuse("This ballot has no closing time.");
    if (ballot.threshold?.chair === "unknown") throw refuse("Each vote on this ballot runs its chair's own code.");
    if (ballot.status !== "Open" || isMoot(ballot)) throw relayRefusal("WrongBallotStatus");
    return ballot;
  }

  /** Refuses unless the relay can deliver all that it holds and this vote too. @returns Until when it can. */
  #checkCapacity(ballot: Ballot, byWallet: boolean, { price, fees, balance }: Conditions): number {
    const { marginSeconds, maxFee, config } = this.#settings;
    const { batches, gas } = workIn([...this.#queue.waiting, { byWallet, vote: { ballotId: ballot.id } }]);
    // Every waiting batch counts, so that a ballot that closes sooner cannot push accepted votes past their time.
    const until = (ballot.rules.closesAt ?? 0) - marginSeconds - (batches - 1) * BATCH_SECONDS;
    if (this.#watch.now >= until) throw relayRefusal("TooLateForRelay");

    const unavailable = (why: string) => relayRefusal("RelayUnavailable", why);
    const ceiling = parseGwei(maxFee.toFixed(9));
    if (price > ceiling)
      throw unavailable(`Gas costs ${formatGwei(price)} gwei, and the relay pays ${maxFee} at most.`);
    const needed = gas * feesToOffer(fees, undefined, ceiling).maxFee;
    if (balance < needed) {
      const [has, needs] = [balance, needed].map((amount) => formatAmount(amount, etherOf(config)));
      throw unavailable(`The relay's account holds ${has} and needs ${needs}.`);
    }
    if (this.#sender.isStalled) throw unavailable("The relay's transactions are not getting through.");
    return until;
  }

  /** The chain time until which a vote on this ballot would be accepted. It throws the reason if none would be now. */
  acceptsUntil(id: bigint): Promise<number> {
    return this.#judge(0, async (view) => {
      const [ballot, conditions] = await Promise.all([this.#sponsored(view, id), this.#conditions(view)]);
      return this.#checkCapacity(ballot, false, conditions);
    });
  }

  #held({ ballotId, voter, signedAt, choices }: SignedVote, seal?: string): Entry | undefined {
    return this.#queue.votesOf(ballotId, voter).findLast((entry) => {
      const isSame = entry.vote.signedAt === signedAt && entry.vote.choices.join() === choices.join();
      return isSame && isLive(entry) && entry.seal === (seal ?? entry.seal);
    });
  }

  #checkVoter(ballot: Ballot, { voter, signedAt }: SignedVote): void {
    const earlier = this.#queue.votesOf(ballot.id, voter).filter(({ seal }) => seal === ballot.seal);
    const live = earlier.filter(isLive);
    if (live.length > 0 && !ballot.rules.changeable) throw relayRefusal("AlreadyVoted");
    if (live.some(({ vote }) => vote.signedAt >= signedAt)) throw relayRefusal("VoteNotLater");
    // Votes that failed count too: they may have cost gas.
    if (earlier.length > this.#settings.maxChanges) throw relayRefusal("TooManyChanges");
  }

  /** Resolves once the vote is on disk. One that the relay already holds gets the same answer again. */
  async admit(vote: SignedVote): Promise<Entry> {
    const held = this.#held(vote);
    if (held?.vote.signature === vote.signature) return held;
    if (this.#checks.waiting >= CHECKS.waiting) throw relayRefusal("RelayBusy");
    return this.#judge(vote.signedAt, (view) => this.#take(view, vote));
  }

  async #take(view: View, vote: SignedVote): Promise<Entry> {
    const [ballot, conditions] = await Promise.all([this.#sponsored(view, vote.ballotId), this.#conditions(view)]);
    const { seal, rules } = ballot;
    const message = { ...typedVote(view.hall, ballot, vote), signature: vote.signature };
    const byWallet = !sameAddress(await recoverTypedDataAddress(message).catch(() => undefined), vote.voter);
    const isNew = () => {
      if (this.#held(vote, seal)) return false;
      this.#checkVoter(ballot, vote);
      this.#checkCapacity(ballot, byWallet, conditions);
      return true;
    };
    // Once to spare the node a call, and again as the vote is written, since others may have come meanwhile.
    if (isNew()) await checkSignedVote(view.hall, vote);
    await this.#queue.accept({ vote, seal, closesAt: rules.closesAt ?? 0, byWallet }, isNew).catch((error) => {
      throw explainError(error).code === "Unexpected"
        ? relayRefusal("RelayUnavailable", "The relay cannot write to its disk.")
        : error;
    });
    return this.#held(vote, seal) as Entry;
  }
}

const isLive = ({ outcome }: Entry) => outcome === undefined || outcome === "counted";
