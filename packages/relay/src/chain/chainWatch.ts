// A provider may hand each request to another node, some of them behind. Reads of "latest" then disagree with each
// other, so the relay keeps the newest block that it has seen, and names that block in every read.
import { type Hall, whenCaughtUp } from "@guildhall/sdk";
import { type Client, numberToHex } from "viem";
import { getBlock } from "viem/actions";

/** The chain as it was at one block. */
export interface View {
  hall: Hall;
  block: bigint;
  time: number;
  baseFee: bigint | null;
  /** Requests that are judged by one view share a read. */
  once<Value>(key: string, read: () => Promise<Value>): Promise<Value>;
}

/** Enough answers that one of them very likely comes from a node that is up to date. */
const SAMPLES = 8;
/** A view is not shared for longer, since a fast chain's nodes soon drop a block's state. */
const SHARED_MS = 2_000;
/** How far this computer's clock may be behind the chain's, in seconds. */
const CLOCK_ERROR = 60;

const STATE_READS = ["eth_call", "eth_estimateGas", "eth_getBalance", "eth_getCode", "eth_getTransactionCount"];

function pinned(client: Client, block: bigint): Client {
  async function request(call: { method: string; params?: unknown[] }, options: unknown) {
    const [subject, tag = "latest", ...rest] = call.params ?? [];
    if (!STATE_READS.includes(call.method) || tag !== "latest") return client.request(call as never, options as never);
    const params = [subject, numberToHex(block), ...rest];
    return whenCaughtUp(client, () => client.request({ ...call, params } as never));
  }
  return { ...client, request: request as Client["request"] };
}

type Tip = Pick<View, "block" | "time" | "baseFee">;

export class ChainWatch {
  readonly #hall: Hall;
  readonly #patienceMs: number;
  #newest: Tip & { seenAt: number } = { block: -1n, time: 0, baseFee: null, seenAt: 0 };
  /** The run of answers that were all behind the newest block. */
  #behind: { answers: number; since: number } | undefined;
  /** It lasts until the next answer, so that a balance which changes with no block is read again. */
  #current: View | undefined;
  #shared: { asking: Promise<void>; askedAt: number; samples: number } | undefined;

  /** @param patienceSeconds How long every node must be behind before the chain is taken to have lost blocks. */
  constructor(hall: Hall, patienceSeconds: number) {
    this.#hall = hall;
    this.#patienceMs = patienceSeconds * 1000;
  }

  /** The time that the next block will have. A chain that mines on demand shows an old one. */
  get now(): number {
    return Math.max(Date.now() / 1000, this.#newest.time + (performance.now() - this.#newest.seenAt) / 1000);
  }

  /** Whether the chain may well have reached this time, though the view has not. */
  mayHaveReached(time: number, view: View): boolean {
    return view.time < time && time <= this.now + CLOCK_ERROR;
  }

  /** @returns Whether the node that answered has the newest block. */
  async #sample(): Promise<boolean> {
    const { number: block, timestamp, baseFeePerGas: baseFee } = await getBlock(this.#hall.client);
    const at = performance.now();
    if (block < this.#newest.block) {
      this.#behind ??= { answers: 0, since: at };
      if (++this.#behind.answers < SAMPLES || at - this.#behind.since < this.#patienceMs) return false;
    }
    const time = Number(timestamp);
    this.#behind = undefined;
    this.#current = undefined;
    this.#newest = { block, time, baseFee, seenAt: time === this.#newest.time ? this.#newest.seenAt : at };
    return true;
  }

  #view(): View {
    if (this.#current) return this.#current;
    const { block, time, baseFee } = this.#newest;
    const reads = new Map<string, Promise<unknown>>();
    const once = <Value>(key: string, read: () => Promise<Value>) => {
      if (!reads.has(key)) {
        const reading = read();
        reads.set(key, reading);
        reading.catch(() => reads.delete(key));
      }
      return reads.get(key) as Promise<Value>;
    };
    const hall = { ...this.#hall, client: pinned(this.#hall.client, block) };
    this.#current = { hall, block, time, baseFee, once };
    return this.#current;
  }

  /** The newest block, or nothing if the node that answered is behind it. */
  async poll(): Promise<View | undefined> {
    return (await this.#sample()) ? this.#view() : undefined;
  }

  #look(moment: number, samples: number): Promise<View> {
    const askedAt = performance.now();
    const last = this.#shared;
    if (last && last.samples >= samples && last.askedAt >= Math.max(moment, askedAt - SHARED_MS)) {
      return last.asking.then(() => this.#view());
    }
    const asking = Promise.allSettled(Array.from({ length: samples }, () => this.#sample())).then((answers) => {
      const failures = answers.filter((answer) => answer.status === "rejected");
      if (failures.length === samples) throw failures[0]?.reason;
    });
    this.#shared = { asking, askedAt, samples };
    return asking.then(() => this.#view());
  }

  /** The newest block known, having asked no earlier than `moment`, which is on the clock of `performance.now`. */
  look(moment: number): Promise<View> {
    return this.#look(moment, 1);
  }

  /** As `look`, having asked several times: for when a node that is behind would cause a wrong refusal. */
  lookHard(moment: number): Promise<View> {
    return this.#look(moment, SAMPLES);
  }
}
