import type { Address } from "viem";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { asAccount, asList, type Message } from "../../../words/message.ts";
import type { KeyRound } from "./topics.ts";
import { say } from "./words.ts";

/** How far the tellers have got with their key. */
export interface KeyMaking {
  /** Every message is in and sound, so members can vote. */
  ready: boolean;
  /** The round that is under way. */
  round?: KeyRound | undefined;
  waitingFor: Address[];
  /**
   * A teller whose message failed its check or, with an `accuser`, is said to have. Only the accuser can see such a
   * part, so either may be at fault. This key can then never be made.
   */
  faults: { teller: Address; accuser?: Address }[];
}

export const asTellers = (tellers: readonly Address[], join: "and" | "or" = "and") =>
  asList(
    tellers.map((teller) => asAccount(teller)),
    join,
  );

/** Whom the key is waiting for, or what is wrong with it. */
export function keyMessages({ ready, waitingFor, faults }: KeyMaking): Message[] {
  if (ready) return [say("key.ready")];
  if (faults.length === 0) return [say("key.waiting", { tellers: asTellers(waitingFor) })];
  return faults.map(({ teller, accuser }) =>
    accuser
      ? say("key.accused", { teller: asAccount(teller), accuser: asAccount(accuser) })
      : say("key.damaged", { teller: asAccount(teller) }),
  );
}

export const noKey = (making: KeyMaking): GuildhallError =>
  new GuildhallError("WaitingForTellers", [say("noKey"), ...keyMessages(making)]);
