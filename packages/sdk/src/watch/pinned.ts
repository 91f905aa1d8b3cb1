import pLimit from "p-limit";
import { type EIP1193RequestFn, numberToHex } from "viem";
import { getHead, type Hall, type Head } from "../chain/hall.ts";
import { whenCaughtUp } from "../chain/lag.ts";
import { isPruned } from "../errors/explainError.ts";

const AT_ONCE = 12;
/** In characters. */
const ANSWERS_KEPT = 50_000_000;

/**
 * A hall whose calls are answered as of one block, so that a node that lags cannot show a record as it was before
 * the log that told of its change. The same call is made once. It has no keyring, so private words stay unread.
 */
export class Pinned {
  readonly hall: Hall;
  /** It moves on by itself if the node drops the block's state during a long round. */
  head: Head;
  readonly #plain: Hall;
  readonly #answers = new Map<string, Promise<unknown>>();
  #size = 0;

  constructor(plain: Hall, head: Head) {
    this.#plain = plain;
    this.head = head;
    const limit = pLimit(AT_ONCE);
    const request = ((call, options) => {
      const [subject, block] = Array.isArray(call.params) ? call.params : [];
      if (call.method !== "eth_call" || block !== "latest") {
        return limit(() => plain.client.request(call as never, options));
      }
      return this.#once(JSON.stringify(subject), () => limit(() => this.#call(subject)));
    }) as EIP1193RequestFn;
    this.hall = { config: plain.config, client: { ...plain.client, request } };
  }

  moveTo(head: Head): void {
    this.head = head;
    this.#forget();
  }

  #forget(): void {
    this.#answers.clear();
    this.#size = 0;
  }

  #once(key: string, ask: () => Promise<string>): Promise<unknown> {
    const known = this.#answers.get(key);
    if (known) return known;
    if (this.#size > ANSWERS_KEPT) this.#forget();
    const asking = ask();
    this.#answers.set(key, asking);
    asking.then(
      (answer) => {
        this.#size += key.length + `${answer}`.length;
      },
      () => this.#answers.delete(key),
    );
    return asking;
  }

  async #call(subject: unknown): Promise<string> {
    const { client } = this.#plain;
    const at = ({ number }: Head) =>
      whenCaughtUp<string>(client, () =>
        client.request({ method: "eth_call", params: [subject, numberToHex(number)] } as never),
      );
    const tried = this.head;
    try {
      return await at(tried);
    } catch (error) {
      if (!isPruned(error)) throw error;
      const latest = this.head === tried ? await getHead(this.#plain) : this.head;
      if (latest.number <= tried.number) throw error;
      if (latest.number > this.head.number) this.moveTo(latest);
      return at(this.head);
    }
  }
}

const pins = new WeakMap<Hall, Pinned>();

/** The same for every round of a hall, so that rolls and editions are learned once. */
export function pin(hall: Hall, head: Head): Pinned {
  const pinned = pins.get(hall) ?? new Pinned(hall, head);
  pins.set(hall, pinned);
  pinned.moveTo(head);
  return pinned;
}
