import type { Notice } from "@guildhall/sdk/watch";
import { type Letter, letterOf } from "./letter.ts";

export interface Waiting extends Letter {
  /** By this computer's clock, in milliseconds. */
  queuedAt: number;
  /** The keys of the recipients that have it. */
  sentTo: string[];
}

/** The letters that have not reached everyone. They name an account, so a corrected address gets what it missed. */
export class Outbox {
  readonly letters: Map<string, Waiting>;
  /** The ids of those that are on their way, once for each recipient. */
  readonly leaving: string[] = [];
  readonly #clock: Intl.DateTimeFormat;

  constructor(letters: Map<string, Waiting>, clock: Intl.DateTimeFormat) {
    this.letters = letters;
    this.#clock = clock;
  }

  /** A reminder takes the place of a first message that has not gone out. */
  tell(notice: Notice): void {
    this.letters.set(notice.id, { ...letterOf(notice, this.#clock), queuedAt: Date.now(), sentTo: [] });
  }

  withdraw(id: string): boolean {
    const letter = this.letters.get(id);
    this.letters.delete(id);
    return letter?.sentTo.length === 0 && letter.kind !== "reminder" && !this.leaving.includes(id);
  }

  /** @param everyone The keys of all who are to have it. */
  markSent({ id, kind, time }: Letter, key: string, everyone: string[]): void {
    const letter = this.letters.get(id);
    if (letter?.kind !== kind || letter.time !== time) return;
    const sentTo = [...letter.sentTo, key];
    if (everyone.every((one) => sentTo.includes(one))) this.letters.delete(id);
    else this.letters.set(id, { ...letter, sentTo });
  }
}
