import * as v from "valibot";
import { type Address, type Hex, hashTypedData, recoverTypedDataAddress } from "viem";
import { signTypedData } from "viem/actions";
import type { Hall } from "../../../chain/hall.ts";
import { isUnusual, readableSignature } from "../../../chain/signatures.ts";
import { checkWalletExists } from "../../../chain/walletExists.ts";
import { explained } from "../../../errors/explainError.ts";
import { timeAfter } from "../../../local/timeAfter.ts";
import type { Membership } from "../../../roll/published.ts";
import { checkWallet, type Wallet } from "../../../transactions/wallet.ts";
import { sameAddress } from "../../../values/address.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { meetingInput } from "../inputs.ts";
import { DOMAIN, type Meeting, meetingsOf } from "../meeting.ts";
import { checkPaper, type PaperInput, paperShape, writePaper } from "./casting.ts";

/** A paper that anyone can submit for its member. */
export interface SignedPaper extends Membership {
  meetingId: bigint;
  member: Address;
  /** The member, or their proxy. */
  signer: Address;
  answers: Hex;
  /** The chain's time at signing. Only a strictly later paper replaces this one. */
  signedAt: number;
  signature: Hex;
}

type Sealed = Pick<Meeting, "id" | "seal">;

/** The EIP-712 message of a paper. The seal binds it to the meeting's frozen questions, rules and roll. */
export const typedPaper = (
  hall: Hall,
  { id, seal }: Sealed,
  { member, signer, answers, signedAt }: Pick<SignedPaper, "member" | "signer" | "answers" | "signedAt">,
) =>
  ({
    domain: { ...DOMAIN, chainId: hall.config.chain.id, verifyingContract: meetingsOf(hall).address },
    types: {
      Paper: [
        { name: "meetingId", type: "uint256" },
        { name: "seal", type: "bytes32" },
        { name: "member", type: "address" },
        { name: "signer", type: "address" },
        { name: "answers", type: "bytes" },
        { name: "signedAt", type: "uint32" },
      ],
    },
    primaryType: "Paper",
    message: { meetingId: id, seal, member, signer, answers, signedAt },
  }) as const;

/** The paper with its signature in a form that the contract reads. It refuses a wallet that the contract could not ask. */
export async function countable(hall: Hall, meeting: Sealed, paper: SignedPaper): Promise<SignedPaper> {
  if (!isUnusual(paper.signature)) return paper;
  const hash = hashTypedData(typedPaper(hall, meeting, paper));
  await checkWalletExists(hall, paper.signature, paper.signer, hash);
  return { ...paper, signature: await readableSignature(paper.signature, paper.signer, hash) };
}

/** Whether the signer's key signed it. Otherwise their wallet's code has to be asked, which costs far more gas. */
export async function isSignedByKey(hall: Hall, meeting: Sealed, paper: SignedPaper): Promise<boolean> {
  const message = { ...typedPaper(hall, meeting, paper), signature: paper.signature };
  return sameAddress(await recoverTypedDataAddress(message).catch(() => undefined), paper.signer);
}

/** A paper to sign, and the wallet of its member or their proxy. */
export interface SignPaperInput extends Pick<PaperInput, "meeting" | "answers" | "member" | "encrypt"> {
  wallet: Wallet;
  /** When a paper was signed that may not be on chain yet, and that this one replaces. */
  after?: number | undefined;
}

/**
 * Checks a paper and has the wallet sign it. That costs nothing, and counts for nothing until it is submitted.
 *
 * @example
 * const paper = await signPaper(hall, { wallet, meeting: 1n, answers: [[MOTION.for]] });
 */
export async function signPaper(hall: Hall, input: SignPaperInput): Promise<SignedPaper> {
  const aWallet = v.object({ account: v.object({ address: v.string() }) });
  checkArguments(hall, input, { wallet: aWallet, ...meetingInput, ...paperShape, after: v.optional(v.number()) });
  const { wallet } = input;
  const signer = wallet.account.address;
  await checkWallet(hall, wallet, signer);
  const checked = await checkPaper(hall, { ...input, account: signer, entered: false });
  const { meeting, member, now, after } = checked;
  const written = await writePaper(hall, checked, input.encrypt);
  const signedAt = await timeAfter(hall, now, Math.max(after, input.after ?? 0));
  const paper = { member: member.address, signer, answers: written, signedAt };
  const signature = await explained(signTypedData(wallet, typedPaper(hall, meeting, paper)));
  const { index, weight, proof } = member;
  return countable(hall, meeting, { ...paper, meetingId: meeting.id, index, weight, proof, signature });
}
