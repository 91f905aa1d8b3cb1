import { type Address, type Hash, type Hex, recoverAddress } from "viem";
import { getCode } from "viem/actions";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { asText } from "../words/message.ts";
import type { Hall } from "./hall.ts";
import { readableSignature, unwrapped } from "./signatures.ts";
import { say } from "./walletExists.words.ts";

/** Refuses the ERC-6492 signature of a wallet that has no code yet. A contract cannot deploy it, and so cannot ask it. */
export async function checkWalletExists(hall: Hall, signature: Hex, signer: Address, hash: Hash): Promise<void> {
  if (unwrapped(signature) === signature) return;
  const readable = await readableSignature(signature, signer, hash);
  if (sameAddress(await recoverAddress({ hash, signature: readable }).catch(() => undefined), signer)) return;
  if (await explained(getCode(hall.client, { address: signer }))) return;
  throw new GuildhallError("InvalidSignature", say("walletNotSetUp", { chain: asText(hall.config.chain.name) }));
}
