import type { RollOffer } from "./questions.ts";

/** The first 65,536, which hold zero, 0x…dEaD and every chain's precompiles, then other well-known dead ends. */
const BURNED = /^0x(0{36}[0-9a-f]{4}|dead0{36}|dead000000000000000042069420694206942069|e{40}|f{40})$/i;

/** Whether an address was made up rather than made from a key, so that nothing can ever be signed or sent from it. */
export const isBurned = (text: string): boolean => BURNED.test(text);

export const burnedWarning = (address: string): string =>
  `${address} can never vote: it is a burn or system address, which belongs to nobody. Its weight still counts in the total, so a quorum is harder to reach.`;

export const offerToDrop = (count: number): RollOffer => ({
  id: "dropBurned",
  value: true,
  label: `Leave out the ${count === 1 ? "address" : `${count.toLocaleString("en")} addresses`} that can never vote`,
});
