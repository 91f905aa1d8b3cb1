import { type Address, formatUnits } from "viem";
import type { RollReport } from "../../../roll/readRoll.ts";
import { compareAddresses } from "../../../values/address.ts";
import { type LinkRole, seededKey } from "./link.ts";

/** Someone to whom a chair sends a link. None of this goes on the chain but the address. */
export interface Invitee {
  role: LinkRole;
  /** Empty if the chair's list gives none. */
  name: string;
  email?: string | undefined;
  /** In lower case. */
  address: Address;
  /** Their link's key. Someone with a wallet has none, and their link only leads to the page. */
  code?: string | undefined;
  /** A member's weight, as a decimal number. */
  votes?: string | undefined;
}

/** A roll in which everyone has an address. */
export interface LinkedRoll extends RollReport {
  /** Every member, with a link or without. It is empty if nobody needs a link or has an e-mail address. */
  invitees: Invitee[];
}

/**
 * Gives each of a reading's `guests` a key, and puts its address on the roll. With the same seed a member keeps their
 * key when the list is sorted or added to, so never use one seed for two meetings.
 *
 * @example
 * const roll = withLinks(await readRoll(file, { guests: true }), { seed: newLinkSeed() });
 */
export function withLinks(reading: RollReport, { seed }: { seed: string }): LinkedRoll {
  const { guests = [], names = {}, emails = {}, entries, weightDecimals } = reading;
  if (guests.length === 0 && Object.keys(emails).length === 0) return { ...reading, invitees: [] };

  const namesakes = new Map<string, number>();
  const linked = guests.map(({ name, email, weight }) => {
    const person = JSON.stringify([name, email]);
    const earlier = namesakes.get(person) ?? 0;
    namesakes.set(person, earlier + 1);
    return { name, email, weight, ...seededKey(seed, `${earlier} ${person}`) };
  });
  const wallets = entries.map((entry) => {
    const key = entry.address.toLowerCase();
    return { ...entry, name: names[key] ?? "", email: emails[key] };
  });
  const members = [...linked, ...wallets];
  const invitees = members.map(
    ({ weight, address, ...person }): Invitee => ({
      ...person,
      role: "member",
      address: address.toLowerCase() as Address,
      votes: formatUnits(weight, weightDecimals),
    }),
  );
  return {
    ...reading,
    // In the order of their addresses, the roll tells nothing of the order of the list.
    entries: members
      .map(({ address, weight }) => ({ address, weight }))
      .sort((a, b) => compareAddresses(a.address, b.address)),
    guests: [],
    names: namesOf(invitees),
    invitees,
  };
}

/** What to call each of them, by their address. */
export const namesOf = (invitees: readonly Invitee[]): Record<string, string> =>
  Object.fromEntries(
    invitees.flatMap(({ address, name, email = "" }) => (name || email ? [[address, name || email]] : [])),
  );
