import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { planCloseMeeting, planDeclareResult, type Question } from "@guildhall/sdk/meetings";
import { rollOf } from "@guildhall/sdk/testing/ballots";
import { holdMeeting, keyedMembers, motion, submitPapers } from "@guildhall/sdk/testing/meetings";
import { type Address, hexToBytes } from "viem";
import { inStep, medians, memory, type Row, seconds } from "./row.ts";

const PAPERS = 1_000;
const options = ["Apples", "Pears", "Plums", "Figs", "Quinces", "Cherries", "Medlars"];
const QUESTIONS: Question[] = [
  ...["Minutes", "Accounts", "Auditor", "Rules"].map((title) => motion(title)),
  { kind: "approval", title: "Board", options, seats: 3, marks: 3 },
  { kind: "ranked", title: "Orchard", options, seats: 3, method: "meek" },
];

function answersOf(address: Address): number[][] {
  const luck = hexToBytes(address);
  const order = options.map((_, place) => place + 1).sort((a, b) => (luck[a] ?? 0) * a - (luck[b] ?? 0) * b);
  return [...[10, 11, 12, 13].map((place) => [1 + ((luck[place] ?? 0) % 3)]), order.slice(0, 3), order];
}

export const meeting: Row = async (bench) => {
  const { chain } = bench;
  const keys = keyedMembers(PAPERS * bench.scale);
  const id = await holdMeeting(chain, { questions: QUESTIONS, roll: rollOf(keys.map(({ address }) => address)) });
  await submitPapers(
    chain,
    id,
    keys.map((key) => [key, answersOf(key.address)]),
  );
  for (const plan of [planCloseMeeting, planDeclareResult]) {
    await chain.send(plan(chain.hall, { account: DEMO_ACCOUNTS.Chair, meeting: id }));
  }

  const milestones = { results: { selector: "[data-testid=result]", text: "with a quota of" } };
  const found = await medians(() =>
    bench.inTab({ milestones }, async ({ page, reach }) => {
      await page.goto(`/meeting/?id=${id}`);
      return { ms: (await reach("results")).at };
    }),
  );
  return [
    seconds("A meeting's results, cold", found.ms, inStep(bench, 2)),
    memory("A meeting's results", found.megabytes),
  ];
};
