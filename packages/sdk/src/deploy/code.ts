// Tells whether the code at an address is a known contract's, down to the words that its constructor filled in.
import type { Code } from "@guildhall/abi/bytecode";
import { type Address, domainSeparator, type Hex, keccak256, pad, stringToHex, toHex } from "viem";

/** A contract's code with its immutables blanked: the code itself, or for an earlier edition only its keccak256. */
export type KnownCode = Pick<Code, "immutables"> & ({ runtime: Hex } | { hash: Hex });

/** Where a contract of a deployment is, and what it was made with. */
export interface Place {
  address: Address;
  /** It stands beside an earlier edition. */
  isAdded: boolean;
  /** The addresses of its part's `needs`. */
  needed: readonly Address[];
}

/** What must be at an address. An immutable that this does not account for counts as wrong. */
export interface Build {
  code: KnownCode;
  /** What it passes to OpenZeppelin's `EIP712`. */
  domain?: { name: string; version: string };
  /** The values of its other immutables, by name. A contract that another created is given its creator's place. */
  values?(place: Place): Record<string, Address | bigint | undefined>;
}

const WORD = 64;
const startOf = (offset: number) => 2 + offset * 2;
const wordAt = (code: Hex, offset: number) => BigInt(`0x${code.slice(startOf(offset), startOf(offset) + WORD)}`);

/** Whether deployed code is this one, whatever its immutables hold. */
export function hasShapeOf(code: KnownCode, deployed: Hex): boolean {
  const offsets = Object.values(code.immutables).flat();
  if (offsets.some((offset) => startOf(offset) + WORD > deployed.length)) return false;
  const blanked = offsets.reduce<string>(
    (text, offset) => text.slice(0, startOf(offset)) + "0".repeat(WORD) + text.slice(startOf(offset) + WORD),
    deployed.toLowerCase(),
  );
  return "runtime" in code ? blanked === code.runtime : keccak256(blanked as Hex) === code.hash;
}

/** As OpenZeppelin's `ShortString` packs it: the text, and its length in the last byte. */
const shortString = (text: string) => BigInt(pad(stringToHex(text), { dir: "right" })) + BigInt(text.length);

/** On a fork with another id the contract ignores what it cached, so the id need only agree with the separator. */
function domainValues({ code, domain }: Build, deployed: Hex, address: Address): Record<string, Hex | bigint> {
  const [offset] = code.immutables._cachedChainId ?? [];
  if (!domain || offset === undefined) return {};
  const chainId = wordAt(deployed, offset);
  return {
    _cachedChainId: chainId,
    _cachedThis: address,
    _cachedDomainSeparator: domainSeparator({ domain: { ...domain, chainId, verifyingContract: address } }),
    _hashedName: keccak256(toHex(domain.name)),
    _hashedVersion: keccak256(toHex(domain.version)),
    _name: shortString(domain.name),
    _version: shortString(domain.version),
  };
}

interface Found {
  address: Address;
  /** It has the shape of the build's. */
  deployed: Hex;
  place: Place;
  onArbitrum: boolean;
}

/**
 * The first immutable that is not as it should be, with what it should be. Each use of a variable has a copy of its
 * own, so a crafted contract could show one value in a view and act on another.
 */
export function findWrongImmutable(build: Build, { address, deployed, place, onArbitrum }: Found) {
  const expected: Record<string, Hex | bigint | undefined> = {
    ON_ARBITRUM: BigInt(onArbitrum),
    ...domainValues(build, deployed, address),
    ...build.values?.(place),
  };
  for (const [name, offsets] of Object.entries(build.code.immutables)) {
    const value = expected[name];
    const isRight = value !== undefined && offsets.every((offset) => wordAt(deployed, offset) === BigInt(value));
    if (!isRight) return { name, value };
  }
  return undefined;
}
