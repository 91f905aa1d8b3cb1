// Members with no wallet: what makes one a problem, and what deserves a second look.
import { asFigure, asQuote } from "../values/file.ts";
import type { Message } from "../words/message.ts";
import type { Details, PeopleTable } from "./people.ts";
import { say } from "./people.words.ts";
import { type Fault, problemOn, type RollProblem } from "./problems.ts";
import type { Row } from "./rows.ts";

/** A member who has no wallet, and so needs a voting link. */
export interface Guest {
  /** Empty if the list gives only an e-mail address. */
  name: string;
  email?: string | undefined;
  weight: bigint;
}

const NOBODY: Details = { name: "", emails: [] };

/** The line on which something was first seen, unless that is this one. */
function firstLines() {
  const lines = new Map<string, number>();
  return (key: string, line: number) => {
    const first = lines.get(key.toLowerCase());
    if (first === undefined) lines.set(key.toLowerCase(), line);
    return first;
  };
}

/** Reads guests' rows in their order, and gathers `warnings` as it goes. */
export function guestReader({ details, rows }: PeopleTable) {
  const warnings: RollProblem[] = [];
  const seen = { person: firstLines(), name: firstLines(), email: firstLines() };
  const hasEmails = rows.some((row) => details.get(row)?.emails.length);

  function doubtsOf(line: number, { name, emails, emailFault }: Details): (Message | undefined | false)[] {
    const [email] = emails;
    const sameName = name === "" ? undefined : seen.name(name, line);
    const sameEmail = email === undefined ? undefined : seen.email(email, line);
    return [
      sameName !== undefined && say("sameName", { line: asFigure(sameName) }),
      sameEmail !== undefined && say("sameEmail", { line: asFigure(sameEmail) }),
      emailFault && say("email.unusable", { why: emailFault }),
      hasEmails && !email && !emailFault && say("email.missing", { who: asQuote(name) }),
      email !== undefined && emails.length > 1 && say("email.several", { email: asQuote(email) }),
    ];
  }

  function read(row: Row): Omit<Guest, "weight"> | Fault {
    const found = details.get(row) ?? NOBODY;
    const { name, emails, emailFault } = found;
    const [email] = emails;
    if (name === "" && !email) return { reason: emailFault ?? say("line.nobody") };
    // Two members can have one name. With no e-mail address, only the rest of their rows tells them apart.
    const first = seen.person(`${name}\n${email ?? row.cells.map(({ text }) => text).join("\n")}`, row.line);
    if (first !== undefined) {
      return { reason: say("duplicate", { who: asQuote(name || (email ?? "")), line: asFigure(first) }) };
    }
    for (const doubt of doubtsOf(row.line, found)) if (doubt) warnings.push(problemOn(row.line, doubt));
    return { name, email };
  }
  return { read, warnings };
}
