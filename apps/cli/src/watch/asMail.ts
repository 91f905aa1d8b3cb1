import type { Mail } from "../mail/mailer.ts";
import { type Letter, nameFor } from "./letter.ts";

/** @param site With no slash at its end. */
export function asMail(letter: Letter, { name, address }: { name: string; address: string }, site: string): Mail {
  const { id, kind, time, subject, paragraphs, path } = letter;
  const text = [
    name ? `Hello ${nameFor(name)},` : "Hello,",
    ...paragraphs,
    `Open it here:\n${site}${path}`,
    "-- \nYour group has you on its list for Guildhall's reminders. To leave it, reply and say so.\nNobody will ever need your wallet's key or recovery phrase.",
  ];
  return { to: { name, address }, subject, text: text.join("\n\n"), id: `${id}-${kind}-${time}` };
}
