// Sends one message at a time, and saves that it did, so that a crash can repeat only that one. An address that is
// slow to answer is left to finish by itself, so that it holds up no other.
import { setTimeout as pause } from "node:timers/promises";
import type { Address } from "viem";
import { MailError } from "../mail/MailError.ts";
import { afterFailure, type Failing, mayTry } from "./backOff.ts";
import type { Letter } from "./letter.ts";
import type { Outbox } from "./outbox.ts";
import type { Recipient } from "./people.ts";

/** How long the next address waits for one that has not answered. It halves while they keep not answering. */
const PATIENCE_MS = 1_000;
const MOST_AT_ONCE = 100;
/** After this many failures in a row that are the mail server's, e-mail waits for the next round. */
const SERVER_FAILURES = 3;
/** A task waits for as long as it stands. */
const NEWS_KEPT_MS = 30 * 24 * 3_600_000;

export interface Post {
  outbox: Outbox;
  /** By the recipients' keys. */
  failing: Map<string, Failing>;
  save(): Promise<void>;
  /** @throws MailError */
  send(letter: Letter, recipient: Recipient): Promise<void>;
  warn(line: string): void;
  isSingleRun: boolean;
}

/** What waits for one address, in order. Several accounts can share an address. */
interface Lane {
  key: string;
  isMail: boolean;
  jobs: { id: string; recipient: Recipient; everyone: string[] }[];
}

export class Postman {
  /** How many messages it has sent. */
  sent = 0;
  /** Whether the mail server failed the last message that it was given. */
  isServerFailing = false;

  readonly #post: Post;
  #lanes = new Map<string, Lane>();
  #ready: Record<"sound" | "failing", Lane[]> = { sound: [], failing: [] };
  readonly #sending = new Map<string, Promise<void>>();
  #working: Promise<void> | undefined;
  #serverFailures = 0;
  #isStopped = false;

  constructor(post: Post) {
    this.#post = post;
  }

  /**
   * Starts on all that is in the outbox.
   * @param held The ids of letters that must wait.
   */
  deliver(recipients: readonly Recipient[], held: ReadonlySet<string>): void {
    const { failing, isSingleRun } = this.#post;
    this.#lanes = this.#sort(recipients, held);
    const listed = new Set(recipients.map(({ key }) => key));
    for (const key of failing.keys()) if (!listed.has(key)) failing.delete(key);

    const now = Date.now();
    const free = [...this.#lanes.values()].filter(({ key }) => !this.#sending.has(key));
    const retryAt = ({ key }: Lane) => failing.get(key)?.retryAt ?? 0;
    const retries = free.filter(({ key }) => failing.has(key) && mayTry(failing.get(key), now, isSingleRun));
    this.#ready = {
      sound: free.filter(({ key }) => !failing.has(key)),
      failing: retries.sort((a, b) => retryAt(a) - retryAt(b)),
    };
    this.#serverFailures = 0;
    this.#wake();
  }

  /** Resolves once nothing is on its way, and nothing more can be tried. */
  async rest(): Promise<void> {
    while (this.#working || this.#sending.size > 0) await Promise.all([this.#working, ...this.#sending.values()]);
  }

  /** It starts nothing more. */
  stop(): void {
    this.#isStopped = true;
  }

  #sort(recipients: readonly Recipient[], held: ReadonlySet<string>): Map<string, Lane> {
    const { letters } = this.#post.outbox;
    const byAccount = new Map<Address, Recipient[]>();
    for (const one of recipients) byAccount.set(one.account, [...(byAccount.get(one.account) ?? []), one]);

    const lanes = new Map<string, Lane>();
    for (const { id, kind, account, queuedAt, sentTo } of letters.values()) {
      const own = byAccount.get(account) ?? [];
      const unsent = own.filter(({ key }) => !sentTo.includes(key));
      const isOld = (kind === "news" || kind === "undone") && queuedAt < Date.now() - NEWS_KEPT_MS;
      if (isOld || (own.length > 0 && unsent.length === 0)) letters.delete(id);
      if (isOld || held.has(id)) continue;
      for (const recipient of unsent) {
        const { key, to } = recipient;
        const lane = lanes.get(key) ?? { key, isMail: "email" in to, jobs: [] };
        lane.jobs.push({ id, recipient, everyone: own.map((one) => one.key) });
        lanes.set(key, lane);
      }
    }
    return lanes;
  }

  #next(): Lane | undefined {
    for (;;) {
      const lane = this.#isStopped ? undefined : (this.#ready.sound.shift() ?? this.#ready.failing.shift());
      if (!lane?.isMail || this.#serverFailures < SERVER_FAILURES) return lane;
    }
  }

  #wake(): void {
    const lane = this.#working ? undefined : this.#next();
    if (!lane) return;
    this.#working = this.#work(lane).finally(() => {
      this.#working = undefined;
      this.#wake();
    });
  }

  async #work(first: Lane): Promise<void> {
    let patience = PATIENCE_MS;
    for (let lane: Lane | undefined = first; lane; lane = this.#next()) {
      const { key } = lane;
      const sending = this.#sendNext(lane).then((mayGoOn) => {
        this.#sending.delete(key);
        const current = this.#lanes.get(key);
        if (mayGoOn && current?.jobs.length) this.#ready.sound.push(current);
        this.#wake();
      });
      this.#sending.set(key, sending);

      const done = new AbortController();
      const waiting = pause(patience, "slow", { signal: done.signal }).catch(() => {});
      patience = (await Promise.race([sending, waiting])) ? patience / 2 : PATIENCE_MS;
      done.abort();
      if (this.#sending.size >= MOST_AT_ONCE) await Promise.race(this.#sending.values());
    }
  }

  /** @returns Whether the address can be sent more at once. */
  async #sendNext(lane: Lane): Promise<boolean> {
    const { outbox, failing, save, send } = this.#post;
    const job = lane.jobs.shift();
    const letter = job && outbox.letters.get(job.id);
    if (!job || !letter || letter.sentTo.includes(lane.key)) return true;

    outbox.leaving.push(job.id);
    const failure = await send(letter, job.recipient).then(
      () => undefined,
      (error: Error) => (error instanceof MailError ? error : new MailError("deferred", `It failed (${error.name}).`)),
    );
    outbox.leaving.splice(outbox.leaving.indexOf(job.id), 1);

    const isServers = failure?.trouble === "down" || failure?.trouble === "settings";
    if (lane.isMail) {
      this.isServerFailing = isServers;
      this.#serverFailures = isServers ? this.#serverFailures + 1 : 0;
    }
    if (failure) {
      failing.set(lane.key, afterFailure(failing.get(lane.key), failure.trouble, Date.now()));
      this.#post.warn(
        isServers ? failure.message : `Line ${job.recipient.line} of the people file: ${failure.message}`,
      );
      // It may be this message that is refused, so the others go before it next time.
      const current = failure.trouble === "refused" && outbox.letters.get(job.id);
      if (current && outbox.letters.delete(job.id)) outbox.letters.set(job.id, current);
    } else {
      this.sent += 1;
      failing.delete(lane.key);
      outbox.markSent(letter, lane.key, job.everyone);
    }
    // Whatever went out now would go out again. The watcher's own next save reports the failure.
    await save().catch(() => this.stop());
    return !failure;
  }
}
