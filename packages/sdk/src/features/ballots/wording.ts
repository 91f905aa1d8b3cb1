import type { Hall } from "../../chain/hall.ts";
import { type Body, openBody } from "../../values/envelope.ts";
import { cleanLine } from "../../words/clean.ts";
import type { Ballot } from "./ballot.ts";
import { getEventsAt } from "./events.ts";

export interface BallotWording {
  title: string;
  description: Body;
  proposals: string[];
  /** The node no longer has the words, so the title and proposals are only their numbers. */
  missing: boolean;
}

export async function getBallotWording(hall: Hall, ballot: Ballot): Promise<BallotWording> {
  const wording = (await getEventsAt(hall, ballot.id, "BallotWorded", ballot.wordedBlock)).at(-1)?.args.wording;
  return {
    title: cleanLine(wording?.title ?? "") || `Ballot ${ballot.id}`,
    description: openBody(wording?.description ?? "", {}),
    proposals: ballot.tallies.map((_, place) => cleanLine(wording?.proposals[place] ?? "") || `Proposal ${place + 1}`),
    missing: wording === undefined,
  };
}
