import { setTimeout as pause } from "node:timers/promises";
import { type Config, connect, explainError, type Hall } from "@guildhall/sdk";
import { newsInDoubt, type WatchMemory, watchRound } from "@guildhall/sdk/watch";
import { plural } from "../plural.ts";
import { Outbox } from "./outbox.ts";
import type { People } from "./people.ts";
import { type Post, Postman } from "./postman.ts";
import type { Store } from "./store.ts";

export interface Watching extends Pick<Post, "send" | "warn"> {
  config: Config;
  store: Store;
  clock: Intl.DateTimeFormat;
  /** Asked before each round. */
  getPeople(): Promise<Pick<People, "accounts" | "recipients">>;
  log(line: string): void;
}

/** How long a watcher that is told to stop waits for the messages on their way. */
const GRACE_MS = 5_000;

/** These mean that the watcher was started wrongly, and waiting will not mend them. */
const MISTAKES: unknown[] = ["InvalidConfig", "NotDeployed"];

/** Reads the chain into an outbox, which is emptied meanwhile. Neither waits for the other. */
export class Watcher {
  readonly #watching: Watching;
  readonly #hall: Hall;
  readonly #memory: WatchMemory;
  readonly #outbox: Outbox;

  constructor(watching: Watching) {
    const { config, store, clock } = watching;
    this.#watching = watching;
    this.#hall = connect(config);
    this.#memory = { place: store.table("place"), records: store.table("records"), news: store.table("news") };
    this.#outbox = new Outbox(store.table("outbox"), clock);
  }

  /** @returns Whether the chain could be read and the mail server reached. */
  async once(signal: AbortSignal): Promise<boolean> {
    const postman = this.#postman(true);
    let round = await this.#round(signal);
    while (round.behind && round.troubles.length === 0 && !signal.aborted) round = await this.#round(signal);
    for (const trouble of round.troubles) this.#watching.warn(trouble);
    postman.deliver(round.recipients, newsInDoubt(this.#memory));

    const stopped = new Promise((resolve) => signal.addEventListener("abort", resolve));
    if (!signal.aborted) await Promise.race([postman.rest(), stopped]);
    await this.#finish(postman);
    this.#watching.log(this.#summary(postman.sent, round.recipients));
    return round.troubles.length === 0 && !postman.isServerFailing;
  }

  async untilStopped(signal: AbortSignal, seconds: number): Promise<void> {
    const { log, warn } = this.#watching;
    const postman = this.#postman(false);
    let reported = 0;
    let wasFailing = false;
    try {
      for (let isFirst = true; !signal.aborted; isFirst = false) {
        const { behind, troubles, recipients } = await this.#round(signal, isFirst);
        for (const trouble of troubles) warn(trouble);
        if (wasFailing && troubles.length === 0) log("The chain can be read again.");
        wasFailing = troubles.length > 0;
        postman.deliver(recipients, newsInDoubt(this.#memory));

        const waiting = pause(behind && !wasFailing ? 0 : seconds * 1000, undefined, { signal }).catch(() => {});
        await waiting;
        if (postman.sent > reported) log(this.#summary(postman.sent - reported, recipients));
        reported = postman.sent;
      }
    } finally {
      await this.#finish(postman);
    }
  }

  #postman(isSingleRun: boolean): Postman {
    const { store, send, warn } = this.#watching;
    const save = () => store.save();
    return new Postman({ outbox: this.#outbox, failing: store.table("failing"), save, send, warn, isSingleRun });
  }

  async #round(signal: AbortSignal, isFirst = true) {
    const { accounts, recipients } = await this.#watching.getPeople();
    const { behind, troubles } = await watchRound(this.#hall, {
      accounts,
      memory: this.#memory,
      signal,
      tell: (notice) => this.#outbox.tell(notice),
      withdraw: (id) => this.#outbox.withdraw(id),
    }).catch((error: unknown) => {
      const trouble = explainError(error);
      if (isFirst && MISTAKES.includes(trouble.code)) throw trouble;
      return { behind: false, troubles: [trouble] };
    });
    await this.#watching.store.save();
    return { behind, recipients, troubles: troubles.map(({ message }) => `Reading the chain: ${message}`) };
  }

  #summary(sent: number, recipients: People["recipients"]): string {
    const reachable = new Set(recipients.map(({ account }) => account));
    const waiting = [...this.#outbox.letters.values()].filter(({ account }) => reachable.has(account)).length;
    return `Sent ${plural(sent, "message")}.${waiting > 0 ? ` Still waiting: ${waiting.toLocaleString("en")}.` : ""}`;
  }

  async #finish(postman: Postman): Promise<void> {
    postman.stop();
    await Promise.race([postman.rest(), pause(GRACE_MS, undefined, { ref: false })]);
    await this.#watching.store.save();
  }
}
