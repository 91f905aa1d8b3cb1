import type { Hall } from "@guildhall/sdk";
import { type Answer, allowedAnswers, type Meeting, type Member, type Way } from "@guildhall/sdk/meetings";
import { useEffect, useEffectEvent, useState } from "react";
import { useHall } from "@/chain/hall";
import { keepTyped, typedAt } from "@/storage/typedText";
import { meetingPath } from "../paths";
import type { Held } from "../WithMeeting";

/** Whose paper it is. A visitor with no wallet has one too, which passes to the member that they connect as. */
export interface Whose {
  member: Member | undefined;
  way: Way;
}

function placesOf({ id }: Meeting, { member, way }: Whose): string[] {
  const owners = [member?.address, ...(member && way === "Own" ? [undefined] : [])];
  return owners.map((owner) => `${meetingPath(id)} ${way} ${owner ?? "visitor"}`);
}

/** Differs after each paper that is cast, so that the marks of an earlier one never come back. */
const issueOf = ({ seal }: Meeting, { member }: Whose) => `${seal} ${member?.way} ${member?.time ?? 0}`;

/** The marks of secret papers, by place. They are never stored, so they last only as long as the page. */
const unstored = new Map<string, Record<string, unknown>>();

/** Its code is no part of what must load before the paper shows. If it cannot load, casting the paper says so. */
const warmUpFor = (hall: Hall, meeting: Meeting) =>
  import("../secret/encrypt").then(
    ({ warmUp }) => warmUp(hall, meeting),
    () => {},
  );

/** Marks that were made in this browser and not sent. */
export const keptAnswers = (hall: Hall, meeting: Meeting, whose: Whose): unknown =>
  placesOf(meeting, whose)
    .map((place) => unstored.get(place) ?? typedAt(hall, place)?.values)
    .find((values) => values?.issue === issueOf(meeting, whose))?.answers;

export function forgetAnswers(hall: Hall, meeting: Meeting, whose: Whose): void {
  for (const place of placesOf(meeting, whose)) {
    unstored.delete(place);
    keepTyped(hall, place, undefined);
  }
}

/**
 * A paper's marks, which outlast a reload until they are sent, unless the meeting is secret.
 * @param earlier Those of the paper that it would replace.
 */
export function useAnswers({ meeting, agenda }: Held, whose: Whose, earlier: readonly Answer[] | undefined) {
  const hall = useHall();
  const [restored] = useState(() => keptAnswers(hall, meeting, whose));
  const [first] = useState(() => allowedAnswers(agenda, restored ?? earlier));
  const [answers, setAnswers] = useState(first);

  function mark(next: Answer[]) {
    setAnswers(next);
    if (agenda.secret) void warmUpFor(hall, meeting);
    forgetAnswers(hall, meeting, whose);
    const [place = ""] = placesOf(meeting, whose);
    if (next.every((answer) => answer.length === 0)) return;
    const values = { answers: next, issue: issueOf(meeting, whose) };
    if (agenda.secret) unstored.set(place, values);
    else keepTyped(hall, place, values);
  }
  // Marks made before connecting become this member's, so that the next person at this browser does not get them.
  const adopt = useEffectEvent(() => restored !== undefined && mark(first));
  useEffect(() => void adopt(), []);

  return { answers, mark, isRestored: restored !== undefined && answers === first };
}
