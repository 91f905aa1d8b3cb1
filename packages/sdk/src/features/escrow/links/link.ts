// What a seller signs to ask for money. The contract's side is PayLinks.sol.
import { type Address, type Hash, type Hex, hashTypedData } from "viem";

/** The signed message. Times are seconds on the chain's clock. */
export interface LinkMessage {
  /** The title and terms as they will be published, which is encrypted if the link has a key. */
  title: string;
  terms: string;
  seller: Address;
  arbitrator: Address;
  /** The zero address for the chain's coin. */
  asset: Address;
  price: bigint;
  /** Zero for none. */
  deadline: number;
  /** The time from which it cannot be paid. */
  expiry: number;
  reviewDays: number;
  rulingDays: number;
  feeBps: number;
  paysSellerAtDeadline: boolean;
  /** Tells two links with the same conditions apart. */
  salt: number;
}

/** A pay link that its seller has yet to sign. */
export interface UnsignedPayLink {
  chainId: number;
  escrow: Address;
  message: LinkMessage;
  /** Opens private terms. It is no part of what is signed or sent to the chain. */
  key?: string | undefined;
}

/** All that a pay link carries. Believe none of it before `getInvoice` has checked it. */
export interface PayLink extends UnsignedPayLink {
  signature: Hex;
}

export const LINK_FIELDS = [
  { name: "title", type: "string" },
  { name: "terms", type: "string" },
  { name: "seller", type: "address" },
  { name: "arbitrator", type: "address" },
  { name: "asset", type: "address" },
  { name: "price", type: "uint96" },
  { name: "deadline", type: "uint32" },
  { name: "expiry", type: "uint32" },
  { name: "reviewDays", type: "uint8" },
  { name: "rulingDays", type: "uint8" },
  { name: "feeBps", type: "uint16" },
  { name: "paysSellerAtDeadline", type: "bool" },
  { name: "salt", type: "uint32" },
] as const;

export const typedLink = ({ chainId, escrow, message }: UnsignedPayLink) =>
  ({
    domain: { name: "Guildhall Escrow", version: "2", chainId, verifyingContract: escrow },
    types: { PayLink: LINK_FIELDS },
    primaryType: "PayLink",
    message,
  }) as const;

export const hashOf = (link: UnsignedPayLink): Hash => hashTypedData(typedLink(link));
