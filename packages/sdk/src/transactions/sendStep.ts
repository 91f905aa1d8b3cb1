import { formatTransactionRequest, type Hash, type Hex, keccak256, type LocalAccount, numberToHex } from "viem";
import { sendRawTransaction, sendTransaction } from "viem/actions";
import { chainOf } from "../chain/config.ts";
import type { Hall } from "../chain/hall.ts";
import { OPINIONS } from "../chain/lag.ts";
import { explainError, isOutage } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { failedToSend, failedToSendSigned, unconfirmed } from "./failures.ts";
import { getNextNonce, lookUp } from "./sent.ts";
import type { Step } from "./step.ts";
import { checkWallet, type Wallet } from "./wallet.ts";
import { say } from "./words.ts";

/** Asks the wallet to sign and send one step. It does not wait for a block. */
export async function sendStep(
  hall: Hall,
  wallet: Wallet,
  { to, data, value }: Step,
  sending: { gas?: bigint; isSafe?: boolean } = {},
): Promise<Hash> {
  const { account } = wallet;
  if (account.type === "smart") {
    throw new GuildhallError("InvalidAccount", say("smartAccount"));
  }
  // A Safe would take a gas limit as its `safeTxGas`, and then use up its nonce on a call that fails.
  const call = { to, data, value, gas: sending.isSafe ? undefined : sending.gas };
  if (account.type === "local") return sendSigned(hall, wallet, account, call);

  // Not through viem, which leaves the chain out, and answers some refusals with a second request that hides them.
  // Told the chain, a wallet that was switched at the last moment refuses.
  await checkWallet(hall, wallet, account.address);
  const request = {
    ...formatTransactionRequest({ from: account.address, ...call }),
    chainId: numberToHex(hall.config.chain.id),
  };
  return wallet.request({ method: "eth_sendTransaction", params: [request] }, { retryCount: 0 }).catch(failedToSend);
}

type Call = Pick<Step, "to" | "data" | "value"> & { gas: bigint | undefined };

async function sendSigned(hall: Hall, wallet: Wallet, key: LocalAccount, call: Call): Promise<Hash> {
  const nonce = key.nonceManager ? undefined : await getNextNonce(hall.client, key.address, wallet);
  let signed: Hex | undefined;
  const account: LocalAccount = {
    ...key,
    async signTransaction(transaction, options) {
      signed = await key.signTransaction(transaction, options);
      return signed;
    },
  };
  try {
    return await sendTransaction(wallet, { account, chain: chainOf(hall.config), ...call, nonce });
  } catch (error) {
    if (!signed) throw explainError(error);
    return isOutage(error) ? deliver(hall, wallet, signed, explainError(error)) : failedToSendSigned(error);
  }
}

/** The same signed bytes can be mined only once, so they are safe to send until a node is seen to have them. */
async function deliver(hall: Hall, wallet: Wallet, signed: Hex, cause: GuildhallError): Promise<Hash> {
  const hash = keccak256(signed);
  for (let tries = 0; tries < OPINIONS; tries++) {
    const arrived = await sendRawTransaction(wallet, { serializedTransaction: signed })
      .catch(async () => (await lookUp(hall, hash)).known)
      .catch(() => undefined);
    if (arrived) return hash;
  }
  throw unconfirmed(cause, hash);
}
