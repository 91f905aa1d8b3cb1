import { inEnglish, type Message, partsOf } from "@guildhall/sdk";
import { describeInvitation, type InvitationInput, type Invitee } from "@guildhall/sdk/meetings";

interface Letter extends InvitationInput {
  link: string;
  /** The chair's own words. */
  note: string | undefined;
  clock: Intl.DateTimeFormat;
}

/** One person's e-mail. Their link has a line to itself, where mail programs are least likely to break it. */
export function writeLetter(invitee: Invitee, { link, note, clock, ...input }: Letter) {
  const spell = (message: Message) =>
    partsOf(message)
      .map((part) =>
        typeof part === "string" ? part : part.type === "time" ? clock.format(part.time * 1000) : inEnglish(part),
      )
      .join("");
  const { subject, greeting, beforeLink, afterLink } = describeInvitation(invitee, input);
  const paragraphs = [
    spell(greeting),
    ...(note ? [note] : []),
    ...beforeLink.map(spell),
    link,
    ...afterLink.map(spell),
  ];
  return { subject: spell(subject), text: `${paragraphs.join("\n\n")}\n` };
}
