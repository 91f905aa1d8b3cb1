import type { Hall } from "../../../chain/hall.ts";
import { handToRelay } from "../../../chain/relay.ts";
import { explainError } from "../../../errors/explainError.ts";
import type { ErrorCode } from "../../../errors/GuildhallError.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { aSignedPaper } from "./batches.ts";
import { paperToJson } from "./json.ts";
import type { SignedPaper } from "./signing.ts";

/**
 * Hands a signed paper to the relay, which has it on disk when this resolves. It counts only once it is on chain.
 *
 * @example
 * await sendPaperToRelay(hall, { paper: await signPaper(hall, { wallet, meeting: 1n, answers }) });
 */
export async function sendPaperToRelay(hall: Hall, input: { paper: SignedPaper }): Promise<void> {
  checkArguments(hall, input, { paper: aSignedPaper });
  await handToRelay(hall, "papers", paperToJson(input.paper));
}

/** Seconds before each further try. A relay counts its clients' requests by the minute. */
const PAUSES: Partial<Record<ErrorCode, number[]>> = {
  RelayBusy: [2, 5, 10, 20, 30, 30, 30],
  RelayUnavailable: [1, 3],
};

/**
 * As `sendPaperToRelay`, for a voter who has no other way: it tries again for two minutes while the relay is busy, and
 * twice if it does not answer. A paper that arrives twice counts once.
 *
 * @example
 * await deliverPaper(hall, { paper, onDelay: () => console.log("Still trying") });
 */
export async function deliverPaper(hall: Hall, input: { paper: SignedPaper; onDelay?: () => void }): Promise<void> {
  const tries = new Map<ErrorCode, number>();
  for (;;) {
    try {
      return await sendPaperToRelay(hall, input);
    } catch (error) {
      const { code } = explainError(error);
      const seconds = PAUSES[code]?.[tries.get(code) ?? 0];
      if (seconds === undefined) throw error;
      tries.set(code, (tries.get(code) ?? 0) + 1);
      input.onDelay?.();
      // Spread out, so that a crowd that was turned away does not come back at once.
      await new Promise((resume) => setTimeout(resume, seconds * (750 + 500 * Math.random())));
    }
  }
}
