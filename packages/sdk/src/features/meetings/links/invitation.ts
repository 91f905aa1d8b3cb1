import { asText, asTime, type Message } from "../../../words/message.ts";
import { hasClosed, type Meeting, meetingStatusAt } from "../meeting.ts";
import { say } from "./invitation.words.ts";
import type { Invitee } from "./invitees.ts";

/** What an e-mail or a letter says around a link. */
export interface Invitation {
  subject: Message;
  greeting: Message;
  /** A paragraph each. */
  beforeLink: Message[];
  afterLink: Message[];
}

/** The meeting as it stands at the chain's time `now`. */
export interface InvitationInput {
  meeting: Meeting;
  title: string;
  now: number;
  isReminder?: boolean | undefined;
}

/**
 * The words that go with one person's link.
 *
 * @example
 * const subject = inEnglish(describeInvitation(invitee, { meeting, title, now }).subject);
 */
export function describeInvitation({ role, name, code }: Invitee, input: InvitationInput): Invitation {
  const { opensAt, closesAt } = input.meeting.rules;
  const title = asText(input.title);
  const isOver = hasClosed({ status: meetingStatusAt(input.meeting, input.now) });
  const kinds = { teller: isOver ? "count" : "teller", member: input.isReminder ? "reminder" : "member" } as const;
  const kind = kinds[role];
  const times = [
    ...(opensAt !== undefined && opensAt > input.now ? [say("opens", { time: asTime(opensAt) })] : []),
    ...(closesAt === undefined || isOver ? [] : [say(`closes.${role}`, { time: asTime(closesAt) })]),
  ];
  return {
    subject: say(`subject.${kind}`, { title }),
    greeting: name ? say("dear", { name: asText(name) }) : say("hello"),
    beforeLink: [say(`lead.${kind}`, { title }), ...times, say(code ? "yourLink" : "withWallet")],
    afterLink: code ? [say(`private.${role}`)] : [],
  };
}
