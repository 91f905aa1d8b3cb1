// The file that a chair saves. It is a spreadsheet, so that a mail merge can use it as it is.
import { type Address, getAddress } from "viem";
import { explainError } from "../../../errors/explainError.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import type { Person } from "../../../roll/readPeople.ts";
import { asCell, writeCsv } from "../../../values/csv.ts";
import { asFigure } from "../../../values/file.ts";
import type { Message } from "../../../words/message.ts";
import { say } from "./file.words.ts";
import type { Invitee } from "./invitees.ts";
import { linkPath, parseLinkKey } from "./link.ts";

/** Where links lead. */
export interface LinkPlace {
  /** The site's address, up to the pages' paths. */
  site: string;
  meeting: bigint;
}

/** A person's whole link. */
export const linkOf = ({ site, meeting }: LinkPlace, { role, code }: Invitee): string =>
  site.replace(/\/+$/, "") + linkPath({ meeting, role, code });

const ROLES = { member: "Member", teller: "Teller" };

const personCells = ({ name, email = "", address, code }: Invitee) => ({
  Name: asCell(name),
  Email: asCell(email),
  // A link's address is left out, so that nobody pays it or puts it on another roll.
  Wallet: code ? "" : getAddress(address),
});

/**
 * The links as CSV. Whoever has this file can vote for everyone in it.
 *
 * @example
 * await writeFile("links.csv", await writeLinksFile(roll.invitees, { site: "https://vote.example.org", meeting: 1n }));
 */
export function writeLinksFile(invitees: readonly Invitee[], place: LinkPlace): Promise<string> {
  const rows = invitees.map((invitee) => {
    const { Name, Email, Wallet } = personCells(invitee);
    return [Name, Email, linkOf(place, invitee), ROLES[invitee.role], asCell(invitee.votes ?? ""), Wallet];
  });
  return writeCsv([["Name", "Email", "Link", "Role", "Votes", "Wallet"], ...rows]);
}

/**
 * Members as CSV with no link in it, which `readRoll` reads as the list for another meeting.
 * @param extra The heading of one more column, and each member's cell in it.
 */
export function writeInviteesCsv<Member extends Invitee>(
  members: readonly Member[],
  extra?: [heading: string, cell: (member: Member) => string],
): Promise<string> {
  const rows = members.map((member) => [
    ...Object.values(personCells(member)),
    asCell(member.votes ?? "1"),
    ...(extra ? [extra[1](member)] : []),
  ]);
  return writeCsv([["Name", "Email", "Wallet", "Weight", ...(extra ? [extra[0]] : [])], ...rows]);
}

/** What `readLinksFile` gives. */
export interface LinksFile extends LinkPlace {
  invitees: Invitee[];
}

const LINK = /^(https?:\/\/[^?#]+)\/(vote|meeting|teller)\/\?id=(\d{1,30})(?:#(.*))?$/;

const invalid = (message: Message) => new GuildhallError("InvalidInput", message);
const onLine = (line: number, ...why: Message[]) =>
  new GuildhallError("DamagedLink", [say("line", { line: asFigure(line) }), ...why]);

function readRow({ line, name, wallet, emails, urls, columns }: Person): LinkPlace & { invitee: Invitee } {
  const [, site, page, id, fragment] = urls.map((url) => LINK.exec(url)).find(Boolean) ?? [];
  if (!site || !id) throw onLine(line, say("noLink"));
  const role = page === "teller" ? "teller" : "member";
  try {
    const key = wallet && !fragment && page !== "vote" ? { address: wallet } : parseLinkKey(fragment ?? "");
    const address = key.address.toLowerCase() as Address;
    const invitee: Invitee = { role, name, email: emails[0], ...key, address, votes: columns.votes || undefined };
    return { site, meeting: BigInt(id), invitee };
  } catch (error) {
    const { code, messages } = explainError(error);
    throw onLine(line, ...(code === "DamagedLink" ? [say("damaged")] : messages));
  }
}

/**
 * Reads a file of links back, also after a spreadsheet has saved it in its own way. A row that lacks a good link
 * refuses the whole file, with `DamagedLink`. One with a mistyped e-mail address is read without it.
 *
 * @example
 * const { meeting, invitees } = await readLinksFile(await readFile("links.csv"));
 */
export async function readLinksFile(input: string | Uint8Array): Promise<LinksFile> {
  const { readPeople } = await import("../../../roll/readPeople.ts");
  const { people, problems, questions } = await readPeople(input);
  if (questions.length > 0) throw invalid(say("inDoubt"));
  if (!people.some(({ urls }) => urls.some((url) => LINK.test(url)))) throw invalid(say("notLinks"));
  const lines = new Set(people.map(({ line }) => line));
  const lost = problems.find(({ line }) => !lines.has(line));
  if (lost) throw onLine(lost.line, lost.messages.reason);

  const rows = people.map((person) => ({ ...readRow(person), line: person.line }));
  const [{ site = "", meeting = 0n } = {}] = rows;
  const firstLines = new Map<string, number>();
  for (const { line, invitee, ...place } of rows) {
    if (place.site !== site || place.meeting !== meeting) throw onLine(line, say("otherMeeting"));
    const key = `${invitee.role} ${invitee.address}`;
    const first = firstLines.get(key);
    if (first !== undefined) throw onLine(line, say("repeated", { line: asFigure(first) }));
    firstLines.set(key, line);
  }
  return { site, meeting, invitees: rows.map(({ invitee }) => invitee) };
}
