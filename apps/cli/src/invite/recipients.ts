import { cleanLine, type Hall } from "@guildhall/sdk";
import { type Agenda, getAttendance, type Invitee, type Meeting, meetingStatusAt } from "@guildhall/sdk/meetings";
import { plural } from "../plural.ts";

export const labelOf = ({ name, email, address }: Invitee): string =>
  cleanLine(name && email ? `${name} <${email}>` : name || (email ?? address));

/** Whether each member has a paper, by their address. */
export async function getVoted(hall: Hall, meeting: Meeting | bigint): Promise<Map<string, boolean>> {
  return new Map((await getAttendance(hall, { meeting })).map(({ address, way }) => [address, way !== undefined]));
}

interface Choice {
  meeting: Meeting;
  agenda: Agenda;
  now: number;
  invitees: Invitee[];
  remind: boolean;
}

/** Whom there is reason to write to now. It refuses a file whose links would not work. */
export async function chooseRecipients(hall: Hall, { meeting, agenda, now, invitees, remind }: Choice) {
  const status = meetingStatusAt(meeting, now);
  const which = `Meeting ${meeting.id}`;
  const seated = new Set(agenda.secret?.tellers.map((teller) => teller.toLowerCase()));
  const members = invitees.filter(({ role }) => role === "member");
  const tellers = invitees.filter(({ role, address }) => role === "teller" && seated.has(address));
  const notes = invitees
    .filter(({ role, address }) => role === "teller" && !seated.has(address))
    .map((former) => `${labelOf(former)} is not one of its tellers now, and is left out.`);

  if (status === "Closed" && remind && tellers.length > 0) {
    return {
      recipients: tellers,
      notes: [...notes, "The voting has closed, so its tellers are asked to open the count."],
    };
  }
  if (status !== "Draft" && status !== "Open") {
    throw new Error(`${which} ${status === "Cancelled" ? "was cancelled" : "has closed"}, so nothing was sent.`);
  }
  if (remind && status !== "Open") throw new Error(`${which} is not open yet, so there is nobody to remind.`);
  if (!meeting.frozen) {
    const advice = "Run this again once you have opened the voting.";
    if (tellers.length === 0) throw new Error(`${which} is still a draft, so its links do not work yet. ${advice}`);
    if (members.length > 0) notes.push(`${which} is still a draft, so only its tellers are written to. ${advice}`);
    return { recipients: tellers, notes };
  }

  const voted = await getVoted(hall, meeting);
  const strangers = members.filter(({ address }) => !voted.has(address));
  if (strangers[0]) {
    throw new Error(
      `${plural(strangers.length, "link")} in this file would not work, starting with that of ${labelOf(strangers[0])}: they are not on the roll of meeting ${meeting.id}. Check --config, or save the links again from the meeting's page. Nothing was sent.`,
    );
  }
  if (!remind) return { recipients: [...members, ...tellers], notes };
  const recipients = members.filter(({ address }) => !voted.get(address));
  return { recipients, notes: [`Voted already: ${members.length - recipients.length} of ${members.length}.`] };
}
