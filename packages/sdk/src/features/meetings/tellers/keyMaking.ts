import type { Hall } from "../../../chain/hall.ts";
import { checkArguments } from "../../../values/arguments.ts";
import type { Secrecy } from "../agenda/agenda.ts";
import { type Panel, panelOf } from "../secret/poll.ts";
import { aSecrecy, checkSecrecy } from "../secret/secrecy.ts";
import { chainBoard } from "./board.ts";
import { readKeyPostings } from "./keyPostings.ts";
import type { KeyMaking } from "./keyStanding.ts";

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
