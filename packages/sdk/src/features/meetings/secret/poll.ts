import type { Address, Hex } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { readAgenda, type Secrecy } from "../agenda/agenda.ts";
import type { Wording } from "../agenda/seal.ts";
import { type Meeting, meetingsOf } from "../meeting.ts";
import { say } from "../tellers/words.ts";

/** Tellers, and where they serve. It is all that names a key. */
export interface Panel {
  chainId: number;
  /** The meetings' contract. */
  contract: Address;
  secret: Secrecy;
}

/** One secret meeting, as its papers and its tellers' messages are bound to it. */
export interface Poll extends Panel {
  seal: Hex;
  wording: Wording;
}

export const panelOf = (hall: Hall, secret: Secrecy): Panel => ({
  chainId: hall.config.chain.id,
  contract: meetingsOf(hall).address,
  secret,
});

export function pollOf(hall: Hall, { seal }: Pick<Meeting, "seal">, wording: Wording): Poll {
  const { secret } = readAgenda(wording.agenda);
  if (!secret) throw new GuildhallError("InvalidInput", say("notSecret"));
  return { ...panelOf(hall, secret), seal, wording };
}
