import type { Hall } from "../../../chain/hall.ts";
import { DEMO_ACCOUNTS, requireLocal } from "../../../local/accounts.ts";
import { getMember } from "../members.ts";
import { findMeetings } from "../reads.ts";
import type { Invitee } from "./invitees.ts";
import { seededKey } from "./link.ts";

const PLOTS = [3, 8, 14, 21];

/** The demo's members with no wallet. Their keys are public knowledge, as the demo accounts' are. */
export const demoInvitees = (): Invitee[] =>
  PLOTS.map((plot) => {
    const { code, address } = seededKey("demo", `${plot}`);
    const person = { name: `Plot ${plot}`, email: `plot${plot}@example.org`, votes: "1" };
    return { role: "member", ...person, code, address: address.toLowerCase() as Invitee["address"] };
  });

/**
 * On a local chain with the demo's data: the meeting that has voting links, and who holds them.
 *
 * @example
 * const { meeting, invitees } = (await getDemoLinks(hall)) ?? {};
 */
export async function getDemoLinks(hall: Hall): Promise<{ meeting: bigint; invitees: Invitee[] } | undefined> {
  requireLocal(hall.config);
  const invitees = demoInvitees();
  const [{ address: account = DEMO_ACCOUNTS.Chair } = {}] = invitees;
  for (const meeting of (await findMeetings(hall, { chair: DEMO_ACCOUNTS.Chair })).toReversed()) {
    if (await getMember(hall, { meeting, account })) return { meeting, invitees };
  }
  return undefined;
}
