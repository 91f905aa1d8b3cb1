import type { Hall } from "../../../chain/hall.ts";
import { getWorded } from "../events.ts";
import { type Meeting, meetingStatusAt } from "../meeting.ts";
import type { TellersWork } from "./work.ts";

/** `undefined` for a meeting that is not secret, is in no need of its tellers, or cannot be read. */
export async function getTellersWork(hall: Hall, meeting: Meeting, now: number): Promise<TellersWork | undefined> {
  const status = meetingStatusAt(meeting, now);
  if (!hall.config.contracts.tellers || status !== (meeting.frozen ? "Closed" : "Draft")) return undefined;
  // An agenda has one spelling. The home page loads no more unless there is such a meeting.
  if (!(await getWorded(hall, meeting))?.agenda.includes('"secret":')) return undefined;
  return (await import("./work.ts")).readWork(hall, meeting, status);
}
