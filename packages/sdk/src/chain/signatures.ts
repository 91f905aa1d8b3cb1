// Wallets write a signature in several ways, and the contracts read two: a key's 65 bytes with a low s and a v of 27
// or 28, and whatever a deployed wallet's own code accepts.
import {
  type Address,
  encodeFunctionData,
  type Hash,
  type Hex,
  numberToHex,
  pad,
  parseAbi,
  parseErc6492Signature,
  recoverAddress,
  serializeSignature,
  size,
  slice,
} from "viem";
import { call } from "viem/actions";
import { unlessRefused } from "../errors/explainError.ts";
import { sameAddress } from "../values/address.ts";
import type { Hall } from "./hall.ts";

/** The order of secp256k1. A signature holds with `s` or with `ORDER - s`, and contracts take the lower. */
const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

/** What is inside ERC-6492's wrapper, if there is a whole one. */
export function unwrapped(signature: Hex): Hex {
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

const erc1271Abi = parseAbi(["function isValidSignature(bytes32, bytes) view returns (bytes4)"]);
const ERC1271_YES = pad("0x1626ba7e", { dir: "right" });

interface Signed {
  signer: Address;
  hash: Hash;
  signature: Hex;
  /** The contract that will ask, since a wallet's answer may depend on it. */
  verifier: Address;
}

/** As the escrow judges it: by the key, even of an EIP-7702 account, and otherwise by the account's code. */
export async function isSignedBy(hall: Hall, { signer, hash, signature, verifier }: Signed): Promise<boolean> {
  const isPlain = plainFormsOf(signature).includes(signature.toLowerCase() as Hex);
  const recovered = isPlain ? await recoverAddress({ hash, signature }).catch(() => undefined) : undefined;
  if (sameAddress(recovered, signer)) return true;
  const data = encodeFunctionData({ abi: erc1271Abi, args: [hash, signature] });
  const answer = await unlessRefused(call(hall.client, { account: verifier, to: signer, data }));
  return answer?.data?.startsWith(ERC1271_YES) ?? false;
}
