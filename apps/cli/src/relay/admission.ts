import {
  type Ballot,
  checkSignedVote,
  etherOf,
  explainError,
  formatAmount,
  getBallot,
  type Hall,
  isMoot,
  relayRefusal,
  type SignedVote,
  sameAddress,
  typedVote,
} from "@guildhall/sdk";
import { formatGwei, parseGwei, recoverTypedDataAddress } from "viem";
import { getBalance } from "viem/actions";
import { BATCH_SECONDS, workIn } from "./batches.ts";
import { feesToOffer, getMarket, type Market } from "./fees.ts";
import type { Entry, Queue } from "./queue.ts";
import type { Sender } from "./sender.ts";
import type { RelaySettings } from "./settings.ts";
import { Turns } from "./turns.ts";

/** Calls to the node at once, and votes that may wait for one. */
const CHECKS = { atOnce: 8, waiting: 5_000 };

type Conditions = Market & { balance: bigint };

/** Decides which votes the relay takes on: only those that would count, that it pays for and that it can deliver. */
export class Admission {
  readonly #hall: Hall;
  readonly #queue: Queue;
  readonly #sender: Sender;
  readonly #settings: RelaySettings;
  readonly #checks = new Turns(CHECKS.atOnce);
  readonly #reads = new Map<string, Promise<unknown>>();
  /** The latest block's time, and when that block was first seen. */
  #head = { time: 0, seenAt: 0 };

  constructor(hall: Hall, queue: Queue, sender: Sender, settings: RelaySettings) {
    this.#hall = hall;
    this.#queue = queue;
    this.#sender = sender;
    this.#settings = settings;
  }

  /** Requests that come together share one read. */
  #shared<Value>(key: string, read: () => Promise<Value>): Promise<Value> {
    if (!this.#reads.has(key)) {
      this.#reads.set(
        key,
        read().finally(() => this.#reads.delete(key)),
      );
    }
    return this.#reads.get(key) as Promise<Value>;
  }

  #conditions(): Promise<Conditions> {
    return this.#shared("conditions", async () => {
      const { address } = this.#settings.account;
      const [market, balance] = await Promise.all([getMarket(this.#hall), getBalance(this.#hall.client, { address })]);
      if (market.time !== this.#head.time) this.#head = { time: market.time, seenAt: performance.now() };
      return { ...market, balance };
    });
  }

  /** The time that the next block will have. A chain that mines on demand shows an old one. */
  #now(): number {
    return Math.max(Date.now() / 1000, this.#head.time + (performance.now() - this.#head.seenAt) / 1000);
  }

  async #sponsored(id: bigint): Promise<Ballot> {
    const { chairs, ballots } = this.#settings;
    const ballot = await this.#shared(`${id}`, () => getBallot(this.#hall, id));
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
    if (this.#now() >= until) throw relayRefusal("TooLateForRelay");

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
  async acceptsUntil(id: bigint): Promise<number> {
    const [ballot, conditions] = await Promise.all([this.#sponsored(id), this.#conditions()]);
    return this.#checkCapacity(ballot, false, conditions);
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

    const [ballot, conditions] = await Promise.all([this.#sponsored(vote.ballotId), this.#conditions()]);
    const { seal, rules } = ballot;
    return this.#checks.take(async () => {
      const message = { ...typedVote(this.#hall, ballot, vote), signature: vote.signature };
      const byWallet = !sameAddress(await recoverTypedDataAddress(message).catch(() => undefined), vote.voter);
      const isNew = () => {
        if (this.#held(vote, seal)) return false;
        this.#checkVoter(ballot, vote);
        this.#checkCapacity(ballot, byWallet, conditions);
        return true;
      };
      // Once to spare the node a call, and again as the vote is written, since others may have come meanwhile.
      if (isNew()) await checkSignedVote(this.#hall, vote);
      await this.#queue.accept({ vote, seal, closesAt: rules.closesAt ?? 0, byWallet }, isNew).catch((error) => {
        throw explainError(error).code === "Unexpected"
          ? relayRefusal("RelayUnavailable", "The relay cannot write to its disk.")
          : error;
      });
      return this.#held(vote, seal) as Entry;
    });
  }
}

const isLive = ({ outcome }: Entry) => outcome === undefined || outcome === "counted";
