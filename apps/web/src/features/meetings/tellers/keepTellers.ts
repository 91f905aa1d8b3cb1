import type { Hall } from "@guildhall/sdk";
import { type Invitee, namesOf } from "@guildhall/sdk/meetings";
import type { Address } from "viem";
import { keepInvitees } from "../links/invitees";
import { addNames } from "../members/names";
import { addressOf, type SecretDraft } from "./secretDraft";

/** Keeps the tellers' names and links in this browser, with those of the meeting's members. */
export async function keepTellers(hall: Hall, id: bigint, draft: Pick<SecretDraft, "isOn" | "tellers">): Promise<void> {
  // Of a teller who stays in a draft's list, the form knows nothing that is not kept already.
  const told = draft.isOn ? draft.tellers.filter(({ name, email, code }) => name || email || code) : [];
  if (told.length === 0) return;
  const invitees = await Promise.all(
    told.map(
      async (teller): Promise<Invitee> => ({
        role: "teller",
        name: teller.name.trim(),
        email: teller.email.trim() || undefined,
        address: (await addressOf(hall, teller)).toLowerCase() as Address,
        code: teller.wallet.trim() ? undefined : teller.code || undefined,
      }),
    ),
  );
  await Promise.all([keepInvitees(hall, id, invitees), addNames(hall, id, namesOf(invitees))]);
}
