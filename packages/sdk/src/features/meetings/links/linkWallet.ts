import * as v from "valibot";
import { createClient, custom, numberToHex, type TypedDataDefinition } from "viem";
import { signTypedData, toAccount } from "viem/accounts";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import type { Wallet } from "../../../transactions/wallet.ts";
import { sameAddress } from "../../../values/address.ts";
import { checkArguments, idOf } from "../../../values/arguments.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import { type LinkKey, type LinkRole, privateKeyOf } from "./link.ts";
import { say } from "./words.ts";

/** The key in `guildhall.json` of the one contract that each kind of link signs for. */
const CONTRACTS = { member: "meetings", teller: "tellers" };

/** A link's key, and what it is for. */
export interface LinkWalletInput extends MeetingInput {
  key: LinkKey;
  role: LinkRole;
}

/**
 * A link's key as a wallet, for any call that only signs. It signs for this meeting alone, and sends nothing.
 *
 * @example
 * const wallet = linkWallet(hall, { key: parseLinkKey(location.hash), meeting: 1n, role: "member" });
 * await sendPaperToRelay(hall, { paper: await signPaper(hall, { wallet, meeting: 1n, answers }) });
 */
export function linkWallet(hall: Hall, input: LinkWalletInput): Wallet {
  const aKey = v.object({ code: v.string(), address: v.string() });
  checkArguments(hall, input, { ...meetingInput, key: aKey, role: v.picklist(["member", "teller"]) });
  const { key, role } = input;
  const id = idOf(input.meeting);
  const { chain, contracts } = hall.config;
  const [, contract] = Object.entries(contracts).find(([name]) => name === CONTRACTS[role]) ?? [];
  const refuse = () => Promise.reject(new GuildhallError("WalletRefused", say("onlyThisVote")));

  function isForThisMeeting({ domain, message }: TypedDataDefinition): boolean {
    const isOurs = domain?.chainId === chain.id && sameAddress(domain.verifyingContract, contract);
    // Tellers make their key before any meeting uses it.
    return isOurs && (message.meetingId === id || (role === "teller" && message.meetingId === undefined));
  }
  const account = toAccount({
    address: key.address,
    signMessage: refuse,
    signTransaction: refuse,
    signTypedData: (typed) =>
      isForThisMeeting(typed as TypedDataDefinition)
        ? signTypedData({ ...(typed as TypedDataDefinition), privateKey: privateKeyOf(key.code) })
        : refuse(),
  });
  const request = async ({ method }: { method: string }) =>
    method === "eth_chainId" ? numberToHex(chain.id) : refuse();
  return createClient({ account, transport: custom({ request }, { retryCount: 0 }) });
}
