// Which of the links that this browser has kept are the meeting's own.
import type { Hall } from "@guildhall/sdk";
import {
  type Agenda,
  type Attendee,
  getAgenda,
  getAttendance,
  hasWholeRoll,
  type Invitee,
  type Meeting,
  type Way,
} from "@guildhall/sdk/meetings";
import { useMemo } from "react";
import { useAttendance } from "../members/useAttendance";
import { useAgenda } from "../queries";
import { getKept, type KeptInvitee, keyOf, useKept } from "./invitees";

export interface CurrentInvitee extends KeptInvitee {
  way?: Way | undefined;
}

export interface Links {
  invitees: CurrentInvitee[];
  /** How many members have a link. */
  links: number;
  areSaved: boolean;
}

/** @param listed The members of a list that is about to be published, who then take the place of the published ones. */
function linksAmong(
  kept: KeptInvitee[],
  attendance: Attendee[] | undefined,
  listed: Invitee[] | undefined,
  agenda: Agenda | undefined,
): Links {
  const ways = new Map(attendance?.map(({ address, way }) => [address, way]));
  const saved = new Set(kept.filter(({ isSaved }) => isSaved).map(keyOf));
  const members =
    listed?.map((invitee) => ({ ...invitee, isSaved: saved.has(keyOf(invitee)) })) ??
    kept
      .filter(({ role, address }) => role === "member" && ways.has(address))
      .map((invitee) => ({ ...invitee, way: ways.get(invitee.address) }));
  const seated = agenda?.secret?.tellers.map((teller) => teller.toLowerCase());
  const invitees = [...members, ...kept.filter(({ role, address }) => role === "teller" && seated?.includes(address))];
  return {
    invitees,
    links: members.filter(({ code }) => code).length,
    areSaved: invitees.every(({ code, isSaved }) => !code || isSaved),
  };
}

export async function getLinks(hall: Hall, meeting: Meeting, listed?: Invitee[]): Promise<Links> {
  const kept = await getKept(hall, meeting.id);
  const needsRoll = !listed && kept.length > 0 && hasWholeRoll(meeting);
  const agenda = kept.some(({ role }) => role === "teller") ? await getAgenda(hall, { meeting }) : undefined;
  return linksAmong(kept, needsRoll ? await getAttendance(hall, { meeting }) : undefined, listed, agenda);
}

/** `undefined` until it is known. */
export function useLinks(meeting: Meeting, listed?: Invitee[]): Links | undefined {
  const kept = useKept(meeting.id);
  const needsRoll = !listed && kept !== undefined && kept.length > 0 && hasWholeRoll(meeting);
  const attendance = useAttendance(meeting, needsRoll).data;
  const agenda = useAgenda(meeting).data;
  return useMemo(
    () => (kept && (attendance || !needsRoll) ? linksAmong(kept, attendance, listed, agenda) : undefined),
    [kept, attendance, needsRoll, listed, agenda],
  );
}
