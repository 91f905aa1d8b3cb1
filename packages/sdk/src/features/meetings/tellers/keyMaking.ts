import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { asAccount, asList, type Message } from "../../../words/message.ts";
import type { Secrecy } from "../agenda/agenda.ts";
import { type Panel, panelOf } from "../secret/poll.ts";
import { aSecrecy, checkSecrecy } from "../secret/secrecy.ts";
import { chainBoard } from "./board.ts";
import { readKeyPostings } from "./keyPostings.ts";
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

export async function readKeyMaking(hall: Hall, panel: Panel): Promise<KeyMaking> {
  const [postings, { checkKey }] = await Promise.all([
    readKeyPostings(panel, chainBoard(hall, panel.secret)),
    import("../tally/election.ts"),
  ]);
  return checkKey(panel, postings).making;
}

/**
 * Checks every message by which these tellers make their key, and says whom it is waiting for.
 *
 * @example
 * const { ready, waitingFor } = await getKeyMaking(hall, { secret: agenda.secret });
 */
export async function getKeyMaking(hall: Hall, input: { secret: Secrecy }): Promise<KeyMaking> {
  checkArguments(hall, input, { secret: aSecrecy });
  return readKeyMaking(hall, panelOf(hall, checkSecrecy(input.secret)));
}
