import { accelerate } from "@guildhall/belenios";
import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { encryptPaper, type PaperToEncrypt, planCloseMeeting, planPaper, type Question } from "@guildhall/sdk/meetings";
import { rollOf } from "@guildhall/sdk/testing/ballots";
import { holdSecretMeeting, keyedMembers, motion, submitPapers, TELLERS, tell } from "@guildhall/sdk/testing/meetings";
import type { Hex, LocalAccount } from "viem";
import { type Bench, inStep, medians, memory, type Row, seconds } from "./row.ts";

const PAPERS = 1_000;
const options = ["Apples", "Pears", "Plums", "Figs", "Quinces", "Cherries", "Medlars"];
const questions: Question[] = [
  ...["Minutes", "Accounts", "Auditor", "Rules"].map((title) => motion(title)),
  { kind: "approval", title: "Board", options, seats: 3, marks: 3 },
];
const { Chair, "Voter 1": Voter } = DEMO_ACCOUNTS;

declare global {
  interface Window {
    /** How long each call to a worker took, in milliseconds. */
    calls: number[];
  }
}

/** Runs in the page. A call is answered on a channel that is made just before it, and closed just after. */
function timeCalls(): void {
  window.calls = [];
  window.MessageChannel = class extends MessageChannel {
    constructor() {
      super();
      const start = performance.now();
      const close = this.port1.close.bind(this.port1);
      this.port1.close = () => {
        window.calls.push(performance.now() - start);
        close();
      };
    }
  };
}

export const secretPaper: Row = async (bench) => {
  const id = await holdSecretMeeting(bench.chain, { questions });
  const milestones = { review: { selector: "[data-testid=review]", text: "Votes are secret" } };
  const found = await medians(() =>
    bench.inTab({ role: "Voter 1", milestones }, async ({ page, reach }) => {
      await page.addInitScript(timeCalls);
      await page.goto(`/meeting/?id=${id}`);
      await page.getByLabel("Apples").check();
      // The first mark starts a rehearsal, which ends before a person has marked five questions.
      await page.waitForFunction(() => window.calls.length > 0);
      await page.getByRole("button", { name: "Review my vote" }).click();
      await reach("review");
      const [rehearsal = Number.NaN, ms = Number.NaN] = await page.evaluate(() => window.calls);
      return { rehearsal, ms };
    }),
  );
  return [
    seconds("Making a secret paper of five questions", found.ms, 0.5),
    seconds("The same: its rehearsal in a cold worker, from the first mark", found.rehearsal),
  ];
};

async function castSecretly({ chain }: Bench, meeting: bigint, keys: LocalAccount[]): Promise<void> {
  // One paper is planned for the sake of what it is made from, which is the same for all.
  let model: PaperToEncrypt | undefined;
  const encrypt = async (paper: PaperToEncrypt): Promise<Hex> => {
    model = paper;
    return "0x";
  };
  await planPaper(chain.hall, { account: Voter, meeting, answers: questions.map(() => []), encrypt });
  if (!model) throw new Error("The meeting is not secret.");
  await accelerate();
  const papers: [LocalAccount, Hex][] = [];
  for (const [place, key] of keys.entries()) {
    const answers = [...[2, 3, 5, 7].map((step) => [1 + ((place % step) % 3)]), [1, 2 + (place % 2), 4 + (place % 3)]];
    papers.push([key, await encryptPaper({ ...model, member: key.address, answers })]);
  }
  await submitPapers(chain, meeting, papers);
}

export const secretCount: Row = async (bench) => {
  const { chain } = bench;
  const keys = keyedMembers(PAPERS * bench.scale);
  // At ten times the size the roll is full, so the demo's voter takes the last place and casts nothing.
  const cast = bench.scale > 1 ? keys.slice(1) : keys;
  const roll = rollOf([Voter, ...cast.map(({ address }) => address)]);
  const meeting = await holdSecretMeeting(chain, { questions, roll });
  await castSecretly(bench, meeting, cast);
  await chain.send(planCloseMeeting(chain.hall, { account: Chair, meeting }));
  await tell(chain, meeting, TELLERS.slice(0, 2));

  const milestones = {
    progress: { selector: "[role=progressbar]", text: "Papers checked" },
    results: { selector: "[data-testid=result]", text: "Elected" },
  };
  const found = await medians(() =>
    bench.inTab({ milestones }, async ({ page, reach }) => {
      page.setDefaultTimeout(inStep(bench, 180_000));
      await page.goto(`/meeting/?id=${meeting}`);
      const { at, reached, tasks } = await reach("results");
      const begun = reached.progress ?? Number.NaN;
      const longest = Math.max(0, ...tasks.filter(({ start }) => start > begun).map(({ duration }) => duration));
      return { ms: at, begun, longest };
    }),
  );
  const what = "Checking a secret count";
  return [
    seconds(`${what}, cold`, found.ms, inStep(bench, 30)),
    seconds(`${what}: until it shows progress`, found.begun),
    { what: `${what}: longest task on the page`, value: found.longest, unit: "ms" },
    { ...memory(what, found.megabytes), most: undefined },
  ];
};
