import type { Hall } from "../../chain/hall.ts";
import type { InboxSource, PendingTitle } from "../../inbox/source.ts";
import { asText } from "../../words/message.ts";
import type { Ballot } from "./ballot.ts";
import { findTasksByBallot } from "./ballotTasks.ts";
import { say } from "./reads.words.ts";
import { getBallotText } from "./text.ts";

export const titleOf = (hall: Hall, ballot: Ballot): PendingTitle => ({
  standIn: say("untitled", { id: asText(`${ballot.id}`) }),
  key: ["ballot", ballot.id, ballot.wordedBlock],
  async read() {
    const { title, missing } = await getBallotText(hall, { ballot });
    return missing ? undefined : title;
  },
});

/** The ballots' part of `getTasks`, for an app that shows each part as it comes. */
export const ballotInbox: InboxSource<never> = {
  async read(hall, { account, now }) {
    const found = await findTasksByBallot(hall, account, now);
    const entries = found.flatMap(({ ballot, tasks }) =>
      tasks.map((task) => ({ ...task, title: titleOf(hall, ballot) })),
    );
    return { entries, money: [] };
  },
};
