// Wallets write a signature in several ways, and Ballots reads two: a key's 65 bytes with a low s and a v of 27 or 28,
// and whatever a deployed wallet's own code accepts.

import {
  type Address,
  type Hash,
  type Hex,
  numberToHex,
  parseErc6492Signature,
  recoverAddress,
  serializeSignature,
  size,
  slice,
} from "viem";
import { getCode } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { explained } from "../../errors/explainError.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { sameAddress } from "../../values/address.ts";
import { asText } from "../../words/message.ts";
import { say } from "./signedVotes.words.ts";

/** The order of secp256k1. A signature holds with `s` or with `ORDER - s`, and contracts take the lower. */
const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

/** What is inside ERC-6492's wrapper, if there is a whole one. */
function unwrapped(signature: Hex): Hex {
  try {
    return parseErc6492Signature(signature).signature;
  } catch {
    return signature;
  }
}

/** The plain forms that these bytes could have as a key's signature: one for each parity. */
function plainFormsOf(signature: Hex): Hex[] {
  const length = size(signature);
  if (length !== 64 && length !== 65) return [];
  // ERC-2098 keeps the parity in the top bit of s.
  const given = BigInt(slice(signature, 32, 64)) % (length === 64 ? 2n ** 255n : 2n ** 256n);
  const r = slice(signature, 0, 32);
  if (![BigInt(r), given].every((part) => part > 0n && part < ORDER)) return [];
  const s = numberToHex(given > ORDER / 2n ? ORDER - given : given, { size: 32 });
  return [0, 1].map((yParity) => serializeSignature({ r, s, yParity }));
}

/** Whether `readableSignature` could change it. */
export function isUnusual(signature: Hex): boolean {
  const forms = plainFormsOf(signature);
  return unwrapped(signature) !== signature || (forms.length > 0 && !forms.includes(signature.toLowerCase() as Hex));
}

/** The same signature as a contract reads it. A contract wallet's own bytes, which can look like a key's, stay as they are. */
export async function readableSignature(signature: Hex, signer: Address, hash: Hash): Promise<Hex> {
  const inner = unwrapped(signature);
  for (const form of plainFormsOf(inner)) {
    const recovered = await recoverAddress({ hash, signature: form }).catch(() => undefined);
    if (sameAddress(recovered, signer)) return form;
  }
  return inner;
}

/** Refuses the ERC-6492 signature of a wallet that has no code yet. Ballots cannot deploy it, and so cannot ask it. */
export async function checkWalletExists(hall: Hall, signature: Hex, signer: Address, hash: Hash): Promise<void> {
  if (unwrapped(signature) === signature) return;
  const readable = await readableSignature(signature, signer, hash);
  if (sameAddress(await recoverAddress({ hash, signature: readable }).catch(() => undefined), signer)) return;
  if (await explained(getCode(hall.client, { address: signer }))) return;
  throw new GuildhallError("InvalidSignature", say("walletNotSetUp", { chain: asText(hall.config.chain.name) }));
}
