// A declared result: for each question, a byte for its outcome, one for the number of winners, and one for each winner.
import { bytesToHex, type Hex, hexToBytes } from "viem";
import type { Agenda } from "../agenda/agenda.ts";
import { OUTCOMES, type Verdict } from "./question.ts";

export const writeVerdicts = (verdicts: readonly Verdict[]): Hex =>
  bytesToHex(
    Uint8Array.from(
      verdicts.flatMap(({ outcome, winners }) => [OUTCOMES.indexOf(outcome), winners.length, ...winners]),
    ),
  );

/** What a chair declared, which needs no papers and is unchecked. `undefined` if it is no result of this agenda. */
export function readVerdicts({ questions }: Agenda, declared: Hex): Verdict[] | undefined {
  const bytes = [...hexToBytes(declared)];
  const verdicts: Verdict[] = [];
  for (const question of questions) {
    const [number = 0, count = 0] = bytes.splice(0, 2);
    const outcome = OUTCOMES[number];
    const winners = bytes.splice(0, count);
    const options = "options" in question ? question.options.length : 0;
    if (!outcome || winners.some((winner) => winner < 1 || winner > options)) return undefined;
    verdicts.push({ outcome, winners });
  }
  return writeVerdicts(verdicts) === declared ? verdicts : undefined;
}
