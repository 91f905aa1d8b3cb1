// Who is who in an agreement, as values for its messages.
import type { Address } from "viem";
import { type AccountValue, asAccount, asAmount, type Message, type Value } from "../../words/message.ts";
import {
  type Agreement,
  type AgreementDetails,
  type AgreementRole,
  type Conditions,
  otherParty,
  PARTIES,
  partOf,
  roleIn,
  type Split,
} from "./agreement.ts";
import { say } from "./people.words.ts";

/** Conditions, and who is who in them. A new agreement has these before it has any state. */
export type Deal = Conditions &
  Pick<Agreement, "creator" | "buyer" | "jury"> & {
    /** Missing in the first edition. */
    details?: Pick<AgreementDetails, "reviewDays" | "answer"> & Partial<AgreementDetails>;
  };

type Cast = Pick<Deal, "buyer" | "jury" | "details">;

/** Work that is delivered and then reviewed. Its buyer is called the client. */
export const isJob = ({ details }: Pick<Deal, "details">): boolean => (details?.reviewDays ?? 0) > 0;

/** A role as people know it. A message can choose its words by it. */
export type RoleName = AgreementRole | "buyer" | "client" | "seller" | "jury";

/** In a purchase the parties are the buyer and the seller, whichever comes first. */
export function roleName(deal: Cast, role: AgreementRole): RoleName {
  if (role === "arbitrator") return deal.jury ? "jury" : role;
  if (role === deal.buyer) return isJob(deal) ? "client" : "buyer";
  return deal.buyer ? "seller" : role;
}

/** A role as a heading, such as "Seller". */
export const roleLabel = (deal: Cast, role: AgreementRole): Message => say(`label.${roleName(deal, role)}`);

/** Whoever has a role, for an app to show as "you", by name or as "the seller". */
export const personIn = (deal: Deal, role: AgreementRole): AccountValue =>
  asAccount(deal[role], say(`role.${roleName(deal, role)}`));

export function accountIn(deal: Deal, address: Address): AccountValue {
  const role = roleIn(deal, address);
  return role ? personIn(deal, role) : asAccount(address);
}

export const judgeOf = (deal: Deal): Value => (deal.jury ? say("role.jury") : personIn(deal, "arbitrator"));

/** The values for the clauses that tell who gets what. A party that gets nothing is left unsaid. */
export function splitValues(deal: Deal, split: Split) {
  const payees = PARTIES.filter((party) => partOf(split, party) > 0n);
  const leading = payees[0] ?? "first";
  return {
    payees: payees.length,
    amount: asAmount(partOf(split, leading), deal.asset),
    payee: personIn(deal, leading),
    rest: asAmount(partOf(split, otherParty(leading)), deal.asset),
    another: personIn(deal, otherParty(leading)),
  };
}
