// Puts a teller's message on the chain, a page to a transaction.
import { tellersAbi as abi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData, type Hex, hashTypedData, keccak256 } from "viem";
import { signTypedData, simulateContract } from "viem/actions";
import type { Hall } from "../../../chain/hall.ts";
import { readableSignature } from "../../../chain/signatures.ts";
import { checkWalletExists } from "../../../chain/walletExists.ts";
import { explained } from "../../../errors/explainError.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { checkWallet, type Wallet } from "../../../transactions/wallet.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { tellersOf } from "./board.ts";
import { TELLERS_DOMAIN } from "./domain.ts";
import { KEY_ROUNDS, type Purpose } from "./topics.ts";
import { say } from "./words.ts";

/** The most bytes in a page. With a signature and the other pages' hashes, it fits the 128 KB that nodes accept. */
export const TELLER_PAGE_BYTES = 96_000;

/** What a teller has to send. All of it is public. */
export interface TellerMessage {
  meetingId: bigint;
  seat: number;
  purpose: Purpose;
  topic: Hex;
  data: Hex;
}

/** One page of a signed message, which anyone can submit. */
export interface SignedTellerPage {
  meetingId: bigint;
  seat: number;
  teller: Address;
  topic: Hex;
  hashes: Hex[];
  number: number;
  data: Hex;
  signature: Hex;
}

const aMessage = v.object({
  meetingId: v.bigint(),
  seat: v.number(),
  purpose: v.picklist([...KEY_ROUNDS, "complaint", "shuffle", "share"]),
  topic: v.string(),
  data: v.string(),
});

export const aSignedPage = v.object({
  teller: anAddress,
  topic: v.string(),
  hashes: v.array(v.string()),
  number: v.number(),
  data: v.string(),
  signature: v.string(),
});

function pagesOf({ topic, data: whole }: TellerMessage) {
  const digits = 2 * TELLER_PAGE_BYTES;
  const length = Math.max(1, Math.ceil((whole.length - 2) / digits));
  const parts = Array.from(
    { length },
    (_, page): Hex => `0x${whole.slice(2 + page * digits, 2 + (page + 1) * digits)}`,
  );
  const hashes = parts.map((part) => keccak256(part));
  return parts.map((data, number) => ({ topic, hashes, number, data }));
}

/**
 * Sends a message from the teller's own account, which pays the network fee.
 *
 * @example
 * if (step.kind === "send") await execute(hall, wallet, await planTellerMessage(hall, { account, message: step.message }));
 */
export async function planTellerMessage(
  hall: Hall,
  input: { account: Address; message: TellerMessage },
): Promise<WordedPlan> {
  checkArguments(hall, input, { account: anAddress, message: aMessage });
  const title = say(`send.${input.message.purpose}`);
  const calls = pagesOf(input.message).map((page, number, { length: pages }) => ({
    label: pages > 1 ? say("page", { title, page: number + 1, pages }) : title,
    to: tellersOf(hall).address,
    data: encodeFunctionData({ abi, functionName: "post", args: [page] }),
  }));
  return makePlan(input.account, calls, { title, sentences: [say("sendEffect")], done: say("sent") });
}

/**
 * Has the teller's wallet sign a message, once for all its pages. That costs nothing.
 *
 * @example
 * const pages = await signTellerMessage(hall, { wallet, message: step.message });
 */
export async function signTellerMessage(
  hall: Hall,
  input: { wallet: Wallet; message: TellerMessage },
): Promise<SignedTellerPage[]> {
  checkArguments(hall, input, { wallet: v.object({ account: v.object({ address: anAddress }) }), message: aMessage });
  const { wallet, message } = input;
  const { meetingId, seat, topic } = message;
  const teller = wallet.account.address;
  await checkWallet(hall, wallet, teller);
  const pages = pagesOf(message);
  const typed = {
    domain: { ...TELLERS_DOMAIN, chainId: hall.config.chain.id, verifyingContract: tellersOf(hall).address },
    types: {
      TellerMessage: [
        { name: "teller", type: "address" },
        { name: "topic", type: "bytes32" },
        { name: "pages", type: "bytes32[]" },
      ],
    },
    primaryType: "TellerMessage",
    message: { teller, topic, pages: pages[0]?.hashes ?? [] },
  } as const;
  const given = await explained(signTypedData(wallet, typed));
  const hash = hashTypedData(typed);
  await checkWalletExists(hall, given, teller, hash);
  const signature = await readableSignature(given, teller, hash);
  return pages.map((page) => ({ ...page, meetingId, seat, teller, signature }));
}

const signedCall = ({ teller, topic, hashes, number, data, signature }: SignedTellerPage) =>
  ({ abi, functionName: "postBySignature", args: [teller, { topic, hashes, number, data }, signature] }) as const;

/**
 * Asks the contract whether it would take this page now, and throws its reason if not.
 *
 * @example
 * await checkTellerPage(hall, { page: tellerPageFromJson(body) });
 */
export async function checkTellerPage(hall: Hall, input: { page: SignedTellerPage }): Promise<void> {
  checkArguments(hall, input, { page: aSignedPage });
  await explained(simulateContract(hall.client, { ...tellersOf(hall), ...signedCall(input.page) }));
}

/**
 * Submits the signed pages of a teller's message, from any account.
 *
 * @example
 * await execute(hall, wallet, await planSubmitTellerPages(hall, { account, pages }));
 */
export async function planSubmitTellerPages(
  hall: Hall,
  input: { account: Address; pages: readonly SignedTellerPage[] },
): Promise<WordedPlan> {
  checkArguments(hall, input, { account: anAddress, pages: v.pipe(v.array(aSignedPage), v.nonEmpty()) });
  const calls = input.pages.map((page) => ({
    to: tellersOf(hall).address,
    data: encodeFunctionData(signedCall(page)),
  }));
  return makePlan(input.account, calls, { title: say("submit"), sentences: [say("sendEffect")], done: say("sent") });
}
