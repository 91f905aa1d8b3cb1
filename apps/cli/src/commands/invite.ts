import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { cleanLine, cleanText, getHead, HOUR } from "@guildhall/sdk";
import { getAgenda, getMeeting, type Invitee, linkOf, meetingsAddress, readLinksFile } from "@guildhall/sdk/meetings";
import { pathFromUser, readInput } from "../files.ts";
import { openHall } from "../hall.ts";
import { writeLetter } from "../invite/letter.ts";
import { messageId, type Outbox, openOutbox } from "../invite/outbox.ts";
import { chooseRecipients, getVoted, labelOf } from "../invite/recipients.ts";
import { MailError } from "../mail/MailError.ts";
import { type Mail, openMailer } from "../mail/mailer.ts";
import { readMailSettings } from "../mail/settings.ts";
import { plural } from "../plural.ts";
import { clockFor } from "../watch/letter.ts";

interface Flags {
  config: string;
  data?: string;
  remind?: boolean;
  note?: string;
  timeZone?: string;
  perMinute?: number;
  resendUnsure?: boolean;
  dryRun?: boolean;
}

/** Within this time a second run finishes the last round of reminders. After it, a new round begins. */
const ROUND_MS = 20 * HOUR * 1000;
/** How stale a long run's knowledge of who has voted may get. */
const RECHECK_MS = 30_000;

interface Due {
  invitee: Invitee;
  id: string;
  mail: Mail;
}

function printList(heading: string, lines: string[]): void {
  if (lines.length > 0) console.log([`\n${heading}`, ...lines.map((line) => `  ${line}`)].join("\n"));
}

/** Sends each in turn, and notes it before and after. @returns A line for each that the server would not take. */
async function sendAll(due: Due[], outbox: Outbox, flags: Flags, isStillDue: (due: Due) => Promise<boolean>) {
  const refused: string[] = [];
  let sent = 0;
  let stop: MailError | undefined;
  if (due.length === 0) return { sent, refused, stop };

  const mailer = openMailer(readMailSettings());
  try {
    await mailer.check();
    for (const [position, each] of due.entries()) {
      if (position > 0 && flags.perMinute) await pause(60_000 / flags.perMinute);
      const report = (what: string) =>
        console.log(`${position + 1} of ${due.length}: ${labelOf(each.invitee)}: ${what}`);
      if (!(await isStillDue(each))) {
        report("has just voted");
        continue;
      }
      await outbox.note(each.id, "sending");
      const failure = await mailer.send(each.mail).catch((error: unknown) => {
        if (error instanceof MailError) return error;
        throw error;
      });
      if (!failure?.mayHaveArrived) await outbox.note(each.id, failure ? "unsent" : "sent");
      report(failure ? (failure.mayHaveArrived ? "no answer" : "not sent") : "sent");
      if (!failure) sent += 1;
      else if (failure.trouble === "refused" || failure.trouble === "deferred") {
        refused.push(`${labelOf(each.invitee)}: ${failure.message}`);
      } else return { sent, refused, stop: failure };
    }
    return { sent, refused, stop };
  } finally {
    mailer.close();
  }
}

export async function invite(file: string, flags: Flags): Promise<void> {
  const { remind = false, note } = flags;
  const clock = clockFor(flags.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone);
  const { invitees, ...place } = await readLinksFile(await readInput(file));
  const hall = await openHall(flags.config);
  const [meeting, { time: now }] = await Promise.all([getMeeting(hall, { id: place.meeting }), getHead(hall)]);
  const agenda = await getAgenda(hall, { meeting });
  const { title } = agenda;
  const { recipients, notes } = await chooseRecipients(hall, { meeting, agenda, now, invitees, remind });
  console.log([cleanLine(`Meeting ${meeting.id}: ${title}`), ...notes].join("\n"));

  const letters = recipients.flatMap((invitee): Due[] => {
    const { role, name, email, address } = invitee;
    if (!email) return [];
    // The seal tells this meeting from its namesake on a local chain that was reset. A draft's still changes.
    const id = messageId(remind, role, address, email.toLowerCase(), role === "member" && meeting.seal);
    const words = writeLetter(invitee, {
      meeting,
      title,
      now,
      isReminder: remind,
      link: linkOf(place, invitee),
      note,
      clock,
    });
    return [{ invitee, id, mail: { to: { name, address: email }, ...words } }];
  });

  const folder = flags.data ? pathFromUser(flags.data) : join(dirname(pathFromUser(file)), "guildhall-invites");
  const outbox = await openOutbox(folder, `${hall.config.chain.id}-${meetingsAddress(hall)}-${meeting.id}`);
  try {
    const stateOf = ({ id }: Due) => {
      const entry = outbox.latest(id);
      return !entry || (remind && Date.now() - entry.at > ROUND_MS) ? "unsent" : entry.state;
    };
    const before = letters.filter((letter) => stateOf(letter) === "sent").length;
    const due = letters.filter(
      (letter) => stateOf(letter) === "unsent" || (flags.resendUnsure && stateOf(letter) === "sending"),
    );

    let voted = { at: performance.now(), members: new Map<string, boolean>() };
    async function isStillDue({ invitee }: Due) {
      if (remind && performance.now() - voted.at > RECHECK_MS) {
        voted = { at: performance.now(), members: await getVoted(hall, meeting.id).catch(() => voted.members) };
      }
      return invitee.role === "teller" || !voted.members.get(invitee.address);
    }
    const { sent, refused, stop } = await sendAll(flags.dryRun ? [] : due, outbox, flags, isStillDue);

    if (flags.dryRun) preview(due);
    const noun = remind ? "reminder" : "invitation";
    const earlier = before > 0 ? ` Sent before${remind ? ", in the last 20 hours" : ""}: ${before}.` : "";
    console.log(
      `\n${flags.dryRun ? `Would send ${plural(due.length, noun)}` : `Sent ${plural(sent, noun)}`}.${earlier}`,
    );
    const unsure = letters.filter((letter) => stateOf(letter) === "sending").map(({ invitee }) => labelOf(invitee));
    printList("Refused by the mail server. Correct them in the file, or wait, and run this again:", refused);
    printList("Interrupted, so these may or may not have arrived. To send them again, add --resend-unsure:", unsure);
    printList(
      "No usable e-mail address. Print their letters from the meeting's page:",
      recipients.filter(({ email }) => !email).map(labelOf),
    );
    if (stop) throw new Error(`${stop.message} Run this again to go on from where it stopped.`);
    const troubled = refused.length + unsure.length;
    if (troubled > 0 && !flags.dryRun) throw new Error(`${plural(troubled, noun)} may not have arrived.`);
  } finally {
    await outbox.close();
  }
}

/** Shows the first message, without its key. */
function preview(due: Due[]): void {
  const [first] = due;
  if (!first) return;
  const { mail, invitee } = first;
  const text = invitee.code ? mail.text.replace(invitee.code, "…") : mail.text;
  console.log(cleanText(`\nTo: ${labelOf(invitee)}\nSubject: ${mail.subject}\n\n${text}`));
  printList(
    "It would go to:",
    due.map((each) => labelOf(each.invitee)),
  );
}
