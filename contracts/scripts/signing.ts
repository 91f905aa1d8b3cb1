// What a seller and the signer of an action sign, written out apart from the SDK so that each checks the other.
import type { Address, Hex } from "viem";

const fields = (list: string) =>
  list.split(",").map((field) => {
    const [type = "", name = ""] = field.trim().split(" ");
    return { type, name };
  });

export const typedLink = (chainId: number, escrow: Address, link: Record<string, unknown>) => ({
  domain: { name: "Guildhall Escrow", version: "2", chainId, verifyingContract: escrow },
  primaryType: "PayLink" as const,
  types: {
    PayLink: fields(`string title, string terms, address seller, address arbitrator, address asset, uint96 price,
      uint32 deadline, uint32 expiry, uint8 reviewDays, uint8 rulingDays, uint16 feeBps, bool paysSellerAtDeadline,
      uint32 salt`),
  },
  message: link,
});

type SignedAction = { signer: Address; to: Address; data: Hex; nonce: bigint; expiry: number };

export const typedAction = (chainId: number, forwarder: Address, action: SignedAction) => ({
  domain: { name: "Guildhall Forwarder", version: "1", chainId, verifyingContract: forwarder },
  primaryType: "SignedAction" as const,
  types: { SignedAction: fields("address signer, address to, bytes data, uint256 nonce, uint32 expiry") },
  message: action,
});
