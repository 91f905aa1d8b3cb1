import { ballotsAbi as abi } from "@guildhall/abi";
import { encodeFunctionData } from "viem";
import type { Hall } from "../../chain/hall.ts";
import type { CheckedRoll } from "../../roll/checkRoll.ts";
import { pagesToPublish } from "../../roll/published.ts";
import type { Call } from "../../transactions/plan.ts";
import type { Ballot } from "./ballot.ts";
import { say } from "./chairPlans.words.ts";
import { publishedRollOf } from "./publishedRoll.ts";

/** A call for each page that has still to be published, and how many pages are `kept`. */
export async function rollSteps(
  hall: Hall,
  ballot: Ballot,
  roll: CheckedRoll,
): Promise<{ steps: Call[]; kept: number }> {
  const { voters, weightDecimals } = roll;
  const { pages, kept } = await pagesToPublish(publishedRollOf(hall, ballot.id), ballot.roll, roll);
  const steps = [...pages.entries()].slice(kept).map(([page, entries]) => {
    const args = [ballot.id, voters.length, weightDecimals, BigInt(page), entries] as const;
    return {
      label: pages.length === 1 ? say("only.publish") : say("pageStep", { page: page + 1, pages: pages.length }),
      to: hall.config.contracts.ballots,
      data: encodeFunctionData({ abi, functionName: "publishRollPage", args }),
    };
  });
  return { steps, kept };
}
