import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { holdBallot, rollOf, strangers } from "@guildhall/sdk/testing/ballots";
import { getAddress } from "viem";
import { goToStep, writeQuestion } from "../harness/ballotForm.ts";
import { workbookOf } from "../harness/workbook.ts";
import { type Figure, inStep, medians, memory, type Row, seconds } from "./row.ts";

const VOTERS = 10_000;

export const rollFile: Row = async (bench) => {
  const count = VOTERS * bench.scale;
  const members = strangers(count).map((address, place) => [
    `Member ${place}`,
    getAddress(address),
    `${(place % 97) + 1}.5`,
  ]);
  const rows = [["Name", "Address", "Weight"], ...members];
  const files = { csv: Buffer.from(rows.join("\r\n")), xlsx: workbookOf(rows) };
  const read = {
    selector: "[aria-label='Preview of the roll']",
    text: `Voters${count.toLocaleString("en")}.*Problems0`,
  };

  const figures: Figure[] = [];
  for (const [kind, buffer] of Object.entries(files)) {
    const found = await medians(() =>
      bench.inTab({ role: "Chair", milestones: { read } }, async ({ page, reach }) => {
        const folder = await mkdtemp(join(tmpdir(), "guildhall-bench-"));
        try {
          // From disk, as a chair's would be: a buffer is decoded in the page, which would count against it.
          await writeFile(join(folder, `members.${kind}`), buffer);
          await page.goto("/ballots/new/", { waitUntil: "networkidle" });
          await writeQuestion(page, "Elect a treasurer", ["Candidate A", "Candidate B"]);
          await goToStep(page, "The voters");
          await page.locator("input[type=file]").setInputFiles(join(folder, `members.${kind}`));
          const { at, acted, tasks } = await reach("read");
          const longest = Math.max(0, ...tasks.filter(({ start }) => start >= acted).map(({ duration }) => duration));
          return { ms: at - acted, longest };
        } finally {
          await rm(folder, { recursive: true });
        }
      }),
    );
    const what = `Roll file (.${kind})`;
    figures.push(
      seconds(`${what}: read and checked`, found.ms, inStep(bench, 1)),
      { what: `${what}: longest task over 50 ms`, value: found.longest, unit: "ms", most: 200 },
      memory(what, found.megabytes),
    );
  }
  return figures;
};

export const readyToVote: Row = async ({ chain, scale, inTab }) => {
  const roll = rollOf([...strangers(VOTERS * scale - 1), DEMO_ACCOUNTS["Voter 1"]]);
  const id = await holdBallot(chain, { roll, closesAt: (await chain.now()) + DAY });
  const ready = { selector: "[aria-label='Your vote'] label:has(input:enabled)", text: "Apples" };
  const found = await medians(() =>
    inTab({ role: "Voter 1", milestones: { ready } }, async ({ page, reach }) => {
      await page.goto(`/ballot/?id=${id}`);
      return { at: (await reach("ready")).at };
    }),
  );
  return [seconds("A ballot: ready to vote", found.at, 2), memory("A ballot", found.megabytes)];
};
