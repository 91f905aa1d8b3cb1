// Whose allowance pays for an escrow action. No answer here depends on anything that a stranger can bring about.
import { relayRefusal, sameAddress } from "@guildhall/sdk";
import { type Agreement, type Errand, hasTakenPart, jurorsOf, roleIn } from "@guildhall/sdk/escrow";
import type { Address } from "viem";
import type { View } from "../chain/chainWatch.ts";
import type { EscrowSponsorship } from "../settings.ts";

export interface EscrowTerms extends EscrowSponsorship {
  /** The one that pays. */
  account: { address: Address };
  /** The deployment's newest. */
  escrow: Address;
}

const ownAllowance = ({ accounts }: EscrowSponsorship, account: Address) =>
  accounts.some((listed) => sameAddress(listed, account)) ? account.toLowerCase() : undefined;

/** By role and not by address, since the parties can appoint any number of arbitrators in turn. */
function allowanceInListed({ agreements }: EscrowSponsorship, account: Address, agreement: Agreement | undefined) {
  if (!agreement || !agreements.includes(agreement.id)) return undefined;
  const isJuror = jurorsOf(agreement).some((juror) => sameAddress(juror, account));
  const role = roleIn(agreement, account) ?? (isJuror ? "arbitrator" : undefined);
  return role && `${agreement.id} ${role}`;
}

/** The signature is the account's consent, so the agreement may be anyone's. */
export function allowanceOfSigner(
  sponsorship: EscrowSponsorship,
  signer: Address,
  agreement: Agreement | undefined,
): string {
  const allowance = ownAllowance(sponsorship, signer) ?? allowanceInListed(sponsorship, signer, agreement);
  if (allowance) return allowance;
  throw relayRefusal("NotSponsored", "The relay lists neither this account nor an agreement that it has a part in.");
}

/** Anyone can ask for such a call, so it must serve a sponsored account in an agreement that the account chose. */
export async function allowanceOfOpenCall(
  sponsorship: EscrowSponsorship,
  { hall }: View,
  { agreement, serves }: Errand,
): Promise<string> {
  // An unlisted token is a stranger's code, which can burn gas in the block and not in the trial.
  for (const account of agreement?.asset.verified ? serves : []) {
    const own = ownAllowance(sponsorship, account);
    if (own && agreement && (await hasTakenPart(hall, { agreement, account }))) return own;
  }
  const listed = serves.map((account) => allowanceInListed(sponsorship, account, agreement)).find(Boolean);
  if (listed) return listed;
  throw relayRefusal(
    "NotSponsored",
    "Unsigned, a call must serve a listed account that has taken part in the agreement, in ether or a listed token.",
  );
}
