import { ballotsAbi as abi } from "@guildhall/abi";
import { encodeFunctionData, type Hex } from "viem";
import type { Hall } from "../../chain/hall.ts";
import type { Call } from "../../transactions/plan.ts";
import type { Ballot } from "./ballot.ts";
import { say } from "./chairPlans.words.ts";
import { getPageHeaders } from "./publishedRoll.ts";
import { buildTree, encodeEntries, ROLL_PAGE_SIZE, rootOf } from "./rollPage.ts";
import type { CheckedRoll } from "./setup.ts";

/** How many of these pages are already published. Any difference means starting again from the first. */
async function countPublished(hall: Hall, ballot: Ballot, roll: CheckedRoll, pages: Hex[]): Promise<number> {
  if (ballot.roll.size !== roll.voters.length || ballot.roll.weightDecimals !== roll.weightDecimals) return 0;
  const headers = await getPageHeaders(hall, ballot.id);
  for (const [page, { root }] of headers.entries()) {
    if (rootOf(buildTree(page, pages[page] ?? "0x")) !== root) return 0;
    // Hashing a long roll takes seconds, and a browser must be able to paint meanwhile.
    await new Promise((resume) => setTimeout(resume));
  }
  return headers.length;
}

/** A call for each page that has still to be published, and how many pages are `kept`. */
export async function rollSteps(
  hall: Hall,
  ballot: Ballot,
  roll: CheckedRoll,
): Promise<{ steps: Call[]; kept: number }> {
  const { voters, weightDecimals } = roll;
  const pages = Array.from({ length: Math.ceil(voters.length / ROLL_PAGE_SIZE) }, (_, page) =>
    encodeEntries(voters.slice(page * ROLL_PAGE_SIZE, (page + 1) * ROLL_PAGE_SIZE)),
  );
  const kept = await countPublished(hall, ballot, roll, pages);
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
