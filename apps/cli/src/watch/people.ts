import { createHash } from "node:crypto";
import { type Person, type RollAnswers, readPeople } from "@guildhall/sdk/roll";
import type { Address } from "viem";
import { SERVICES, serviceOf, type Webhook } from "./webhook.ts";

/** One way to reach one person. */
export interface Recipient {
  /** Names them in the log, which must hold no name or address. */
  line: number;
  name: string;
  account: Address;
  to: { email: string } | Webhook;
  /** A digest of `to`, which stands for it in the data folder. */
  key: string;
}

export interface People {
  /** Every wallet in the file, whether or not its owner can be reached. */
  accounts: readonly Address[];
  recipients: Recipient[];
  /** Lines that are wrong. */
  problems: string[];
  /** Lines that are right, and of no use to a watcher. */
  notes: string[];
}

/** A member's home page or a link to an explorer is no place to send their affairs. */
const NAMES_A_WEBHOOK = /hook|slack|discord|ntfy|chat|channel|notif|remind|alert|contact|mail|^(url|to|where|send)\b/;

function webhooksOf({ urls, columns }: Person): { webhooks: Webhook[]; isFaulty: boolean } {
  const cells = Object.entries(columns).filter(([, text]) => text !== "");
  const bare = cells.flatMap(([, text]) => (/^ntfy\.sh\/[\w-]+$/.test(text) ? `https://${text}` : []));
  const webhooks = [...urls, ...bare].flatMap((url): Webhook[] => {
    if (!URL.canParse(url)) return [];
    const [heading, cell = ""] = cells.find(([, text]) => text.includes(url)) ?? [];
    const named = SERVICES.filter((service) => heading?.includes(service) || cell.includes(`${service}+${url}`));
    const known = serviceOf(new URL(url));
    // A column called "Discord" may hold links to people's profiles, so only ntfy goes by its heading alone.
    const isProfile = !known && /(^|\.)(discord\.(com|gg)|slack\.com)$/.test(new URL(url).hostname);
    const isMeant = known || heading === undefined || named.length > 0 || NAMES_A_WEBHOOK.test(heading);
    return isMeant && !isProfile ? [{ url, service: known ?? (named.length === 1 ? named[0] : undefined) }] : [];
  });
  const isFilled = cells.some(
    ([heading, text]) => /hook/.test(heading) && !/mail/.test(heading) && /[./]\w/.test(text),
  );
  return { webhooks, isFaulty: isFilled && webhooks.length === 0 };
}

/** The reader quotes the cell at fault, which may be a name or an e-mail address. */
const withoutQuotes = (reason: string) => reason.replace(/“(?!0x)[^”]*”/g, "“…”").replace(/\S+@\S+/g, "…");

function someLines(lines: number[]): string {
  const more = lines.length > 10 ? ` and ${lines.length - 10} more` : "";
  return `${lines.length === 1 ? "Line" : "Lines"} ${lines.slice(0, 10).join(", ")}${more}`;
}

export function recipientOf(person: Pick<Recipient, "line" | "name" | "account">, to: Recipient["to"]): Recipient {
  const written = "email" in to ? to.email.toLowerCase() : to.url;
  return { ...person, to, key: createHash("sha256").update(written).digest("hex").slice(0, 16) };
}

const FLAGS: Record<string, string> = {
  sheet: "--sheet",
  addressColumn: "--address-column",
  emailColumn: "--email-column",
};

/** A line that is wrong is left out, so that one slip does not silence everyone's reminders. */
export async function readPeopleFile(bytes: Uint8Array, answers: RollAnswers = {}): Promise<People> {
  const { people, questions, ...reading } = await readPeople(bytes, answers);
  const [question] = questions;
  if (question) {
    const values = question.answers.map(({ value }) => value).filter((value) => value !== "all");
    throw new Error(`The people file: ${question.cause} Answer with ${FLAGS[question.id]} ${values.join(" or ")}.`);
  }

  const faults = reading.problems.map(({ line, reason }) => ({ line, reason: withoutQuotes(reason) }));
  const recipients = new Map<string, Recipient>();
  const lacking: Record<"wallet" | "contact", number[]> = { wallet: [], contact: [] };
  for (const person of people) {
    const { line, name, wallet: account, emails } = person;
    if (!account) {
      lacking.wallet.push(line);
      continue;
    }
    const { webhooks, isFaulty } = webhooksOf(person);
    if (isFaulty) faults.push({ line, reason: "The webhook is not a web address that begins with https://." });
    const ways = [...emails.map((email) => ({ email })), ...webhooks];
    if (ways.length === 0) lacking.contact.push(line);
    for (const to of ways) {
      const recipient = recipientOf({ line, name, account }, to);
      if (!recipients.has(account + recipient.key)) recipients.set(account + recipient.key, recipient);
    }
  }

  const problems = faults.sort((a, b) => a.line - b.line).map(({ line, reason }) => `Line ${line}: ${reason}`);
  if (recipients.size === 0) {
    const cause = "Nobody in the people file has both a wallet and an e-mail address or a webhook.";
    throw new Error([cause, ...problems.slice(0, 20)].join("\n"));
  }
  const notes = [
    ...(lacking.wallet.length > 0 ? [`${someLines(lacking.wallet)}: no wallet, so nothing to watch.`] : []),
    ...(lacking.contact.length > 0 ? [`${someLines(lacking.contact)}: no e-mail address or webhook.`] : []),
  ];
  const accounts = Object.freeze([...new Set(people.flatMap(({ wallet }) => wallet ?? []))]);
  return { accounts, recipients: [...recipients.values()], problems, notes };
}
