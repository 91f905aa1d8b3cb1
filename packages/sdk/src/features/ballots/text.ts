import type { Hall } from "../../chain/hall.ts";
import { checkArguments } from "../../values/arguments.ts";
import { type Body, openBody } from "../../values/envelope.ts";
import { cleanLine } from "../../words/clean.ts";
import { inEnglish } from "../../words/english.ts";
import { asText, type Message, type Value } from "../../words/message.ts";
import { shareLabels } from "../jury/index.ts";
import { hearingIn } from "./ballot.ts";
import { getEventsAt } from "./events.ts";
import { type BallotInput, ballotInput } from "./inputs.ts";
import { ballotOf } from "./reads.ts";
import { say } from "./reads.words.ts";

/** What the chair wrote. */
export interface BallotText {
  title: string;
  description: Body;
  proposals: string[];
  /** The node no longer has the words, so the title and proposals are only their numbers. */
  missing: boolean;
  /** The chair's own words as text, and a message wherever a number stands in for them or a jury names a share. */
  messages: { title: Value; proposals: Value[] };
}

function lineOr(written: string | undefined, standIn: Message): Value {
  const line = cleanLine(written ?? "");
  return line ? asText(line) : standIn;
}

/**
 * A ballot's title, description and proposals, from its events.
 *
 * @example
 * const { title, proposals } = await getBallotText(hall, { ballot: 7n });
 */
export async function getBallotText(hall: Hall, input: BallotInput): Promise<BallotText> {
  checkArguments(hall, input, ballotInput);
  const ballot = await ballotOf(hall, input.ballot);
  const { id, tallies, wordedBlock } = ballot;
  const hearing = hearingIn(ballot);
  const written = (await getEventsAt(hall, id, "BallotWorded", wordedBlock)).at(-1)?.args.wording;
  const title = lineOr(written?.title, say("untitled", { id: asText(`${id}`) }));
  const proposals = tallies.map((_, place) => lineOr(written?.proposals[place], say("unnamed", { number: place + 1 })));
  return {
    title: inEnglish(title),
    description: openBody(written?.description ?? "", {}),
    proposals: proposals.map(inEnglish),
    missing: written === undefined,
    messages: { title, proposals: hearing ? shareLabels(hearing) : proposals },
  };
}
