import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { connect, explainError, getBallot, type Hall, recount, type SignedVote, sendToRelay } from "@guildhall/sdk";
import { finishElection, prepareElection } from "./election.ts";
import { inStep, medians, memory, type Row, seconds } from "./row.ts";

/** A vote that is still not on the chain after this long without progress is taken as lost. */
const LOST_AFTER_MS = 60_000;
const MOST_TRIES = 20;

/** Sends a vote as a voter would: again, a little later, if the relay cannot take it yet. @returns How often it did. */
async function insist(hall: Hall, vote: SignedVote): Promise<number> {
  for (let refusals = 0; ; refusals += 1) {
    try {
      await sendToRelay(hall, { vote });
      return refusals;
    } catch (error) {
      if (refusals === MOST_TRIES || !["RelayBusy", "RelayUnavailable"].includes(explainError(error).code)) throw error;
      await pause(20_000);
    }
  }
}

export const relay: Row = async (bench) => {
  const { chain, node } = bench;
  const { id, votes } = await bench.once(prepareElection);
  const config = JSON.stringify({ ...chain.config, rpcUrls: [node.url] });
  const child = fork(fileURLToPath(new URL("relayProcess.ts", import.meta.url)), [config]);
  const ended = once(child, "exit");
  try {
    const [relayUrl] = await Promise.race([once(child, "message"), ended.then(() => [])]);
    if (!relayUrl) throw new Error("The relay ended before it was ready.");
    const hall = connect({ ...chain.config, relayUrl });

    const start = performance.now();
    const refusals = await Promise.all(votes.map((vote) => insist(hall, vote)));
    const accepted = performance.now();
    let counted = 0;
    let lastProgress = accepted;
    while (counted < votes.length && performance.now() - lastProgress < LOST_AFTER_MS) {
      const { voteCount } = await getBallot(chain.hall, { id });
      if (voteCount > counted) [counted, lastProgress] = [voteCount, performance.now()];
      await pause(100);
    }

    const recounted = await recount(chain.hall, { ballot: await getBallot(chain.hall, { id }) });
    const onChain = new Map(recounted.votes.map(({ voter, choices }) => [voter.toLowerCase(), choices.join()]));
    const lost = votes.filter(({ voter, choices }) => onChain.get(voter.toLowerCase()) !== choices.join());
    const rate = (count: number, end: number) => Math.round((count * 1000) / (end - start));
    return [
      { what: "Relay: votes lost", value: lost.length, unit: "", most: 0 },
      { what: "Relay: voters told to try again", value: refusals.filter(Boolean).length, unit: "" },
      { what: "Relay: votes accepted a second", value: rate(votes.length, accepted), unit: "" },
      { what: "Relay: votes counted a second", value: rate(counted, lastProgress), unit: "" },
    ];
  } finally {
    if (child.connected) child.disconnect();
    await ended;
  }
};

export const ranked: Row = async (bench) => {
  const election = await bench.once(prepareElection);
  await finishElection(bench, election);
  const count = election.votes.length.toLocaleString("en");
  const milestones = {
    result: { selector: "[aria-label='Rounds'] li", text: "holds a majority|are level" },
    progress: { selector: "[role=progressbar]", text: "Votes read" },
    recounted: { selector: "[aria-label='Recount']", text: `agrees with the official countIt counted ${count} votes` },
  };
  const found = await medians(() =>
    bench.inTab({ milestones }, async ({ page, reach }) => {
      await page.goto(`/ballot/?id=${election.id}`);
      const result = (await reach("result")).at;
      await page.getByRole("button", { name: "Recount", exact: true }).click();
      await reach("progress");
      const { at, acted } = await reach("recounted");
      return { result, recount: at - acted };
    }),
  );
  const fromList = await medians(() =>
    bench.inTab({ milestones }, async ({ page, reach }) => {
      await page.goto("/ballots/");
      await page.locator(`a[href$="id=${election.id}"]`).click();
      const { at, acted } = await reach("result");
      return { ms: at - acted };
    }),
  );
  return [
    seconds("Ranked result, cold", found.result, inStep(bench, 1)),
    seconds("Ranked result, from a click in the list", fromList.ms, inStep(bench, 1)),
    seconds("Full recount, with progress", found.recount, inStep(bench, 5)),
    memory("Result and recount", found.megabytes),
  ];
};
