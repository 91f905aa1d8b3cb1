import { type Address, numberToHex, toHex } from "viem";
import { mnemonicToAccount, privateKeyToAddress } from "viem/accounts";

/** The phrases that Hardhat and Anvil, Ganache, and Truffle derive their accounts from. */
const PHRASES = [
  "test test test test test test test test test test test junk",
  "myth like bonus scare over problem client lizard pioneer submit female collect",
  "candy maple cake sugar pudding cream honey rich smooth crumble sweet treat",
];

/** As many as any of those tools prints. */
const POSITIONS = Array.from({ length: 20 }, (_, position) => position);

let known: Set<string> | undefined;

function accountsOf(phrase: string): Address[] {
  // The phrase is stretched once, since that is the slow part.
  const parent = mnemonicToAccount(phrase, { path: "m/44'/60'/0'/0" }).getHdKey();
  return POSITIONS.flatMap((position) => {
    const { privateKey } = parent.deriveChild(position);
    return privateKey ? [privateKeyToAddress(toHex(privateKey))] : [];
  });
}

/** Whether everyone knows an account's key: a development tool's, or one of the numbers 1 to 20. */
export function isDevelopmentAccount(address: Address): boolean {
  known ??= new Set(
    [
      ...PHRASES.flatMap(accountsOf),
      ...POSITIONS.map((position) => privateKeyToAddress(numberToHex(position + 1, { size: 32 }))),
    ].map((account) => account.toLowerCase()),
  );
  return known.has(address.toLowerCase());
}
