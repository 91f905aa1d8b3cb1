// How every plan for an existing agreement begins.
import type { Address } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { anAddress, aRecordOrId } from "../../values/arguments.ts";
import { type AgreementAction, agreementRefusal } from "./actions.ts";
import { type Agreement, type Party, partyIn } from "./agreement.ts";
import { agreementFrom } from "./reads.ts";

/** Who acts, and in which agreement. */
export interface AgreementInput {
  account: Address;
  /** As the account saw it, or its id to read it now. */
  agreement: Agreement | bigint;
}

export const AGREEMENT_INPUT = { account: anAddress, agreement: aRecordOrId };

interface Allowed {
  agreement: Agreement;
  /** The chain's time. */
  now: number;
  /** The account's side. It means nothing in an action that is not only for parties. */
  party: Party;
}

/** Reads the agreement if it was given by id, and throws the action's refusal, if there is one. */
export async function requireAction(hall: Hall, input: AgreementInput, action: AgreementAction): Promise<Allowed> {
  const [agreement, head] = await Promise.all([agreementFrom(hall, input.agreement), getHead(hall)]);
  const refused = agreementRefusal(agreement, input.account, action, head.time);
  if (refused) throw refused;
  return { agreement, now: head.time, party: partyIn(agreement, input.account) ?? "first" };
}
