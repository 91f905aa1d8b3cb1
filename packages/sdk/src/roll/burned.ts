import { worded } from "../words/english.ts";
import { asText, type Message } from "../words/message.ts";
import { say } from "./problems.words.ts";
import type { RollOffer } from "./questions.ts";

/** The first 65,536, which hold zero, 0x…dEaD and every chain's precompiles, then other well-known dead ends. */
const BURNED = /^0x(0{36}[0-9a-f]{4}|dead0{36}|dead000000000000000042069420694206942069|e{40}|f{40})$/i;

/** Whether an address was made up rather than made from a key, so that nothing can ever be signed or sent from it. */
export const isBurned = (text: string): boolean => BURNED.test(text);

/** The address is quoted as the file has it, so that it can be found there. */
export const burnedWarning = (address: string): Message => say("address.burned", { address: asText(address) });

export const offerToDrop = (count: number): RollOffer => ({
  id: "dropBurned",
  value: true,
  ...worded({ label: say("offer.dropBurned", { count }) }),
});
