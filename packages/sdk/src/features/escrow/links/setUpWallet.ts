import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { asText } from "../../../words/message.ts";
import { escrowCall } from "../contract.ts";
import { newestEscrow } from "../editions.ts";
import { say } from "./newLink.words.ts";

/** What `planSetUpWallet` takes. */
export interface WalletToSetUp {
  account: Address;
}

/**
 * A smart wallet is deployed by the first thing that it sends, and can sign a link only from then on. This sends a
 * call that changes nothing. `signPayLink` names the field `wallet` where it is needed.
 *
 * @example
 * await execute(hall, wallet, await planSetUpWallet(hall, { account }));
 */
export async function planSetUpWallet(hall: Hall, input: WalletToSetUp): Promise<WordedPlan> {
  checkArguments(hall, input, { account: anAddress });
  // A view, since some wallets refuse to call themselves.
  return makePlan(input.account, escrowCall(newestEscrow(hall.config), { functionName: "agreementCount" }), {
    title: say("setUp.title"),
    sentences: [say("setUp.effect", { chain: asText(hall.config.chain.name) })],
    done: say("setUp.done"),
  });
}
