import { formatUnits } from "viem";
import { type RollOptions, readRoll } from "../src/roll/index.ts";

export const ADDRESSES = {
  A: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8",
  B: "0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC",
  C: "0x90F79bf6EB2c4f870365E785982E1f101E93b906",
  D: "0x15d34AAf54267DB7D7c367839AAf71A00a2C6A65",
  E: "0x9965507D1a55bcC2695C58ba16FB37d819B0A4dc",
  F: "0x976EA74026E726554dB657fA54763abd0C3a0aa9",
};

/** Writes @A to @F out as addresses, and @a to @f in lower case. */
export const expand = (text: string): string =>
  text.replace(/@([A-F])(?![a-z])/gi, (_, letter) =>
    letter in ADDRESSES ? ADDRESSES[letter] : ADDRESSES[letter.toUpperCase()].toLowerCase(),
  );

/** A reading in short: "A=1 B=2.5", then "!7" for a problem on line 7, or else "?weightColumn" for a question. */
export async function summaryOf(input: string | Uint8Array, answers?: RollOptions): Promise<string> {
  const reading = await readRoll(typeof input === "string" ? expand(input) : input, answers);
  const letterOf = (address: string) => Object.keys(ADDRESSES).find((letter) => ADDRESSES[letter] === address);
  return [
    ...reading.entries
      .map(({ address, weight }) => `${letterOf(address)}=${formatUnits(weight, reading.weightDecimals)}`)
      .sort(),
    ...reading.problems.map(({ line }) => `!${line}`),
    ...reading.questions.map(({ id }) => `?${id}`),
  ].join(" ");
}
