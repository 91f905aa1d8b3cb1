// `pnpm bench:count`: fills 4 seats from made-up rankings of 12 candidates, each paper on its own.
import assert from "node:assert/strict";
import { countStv } from "@guildhall/sdk";

const proposals = Array.from({ length: 12 }, (_, position) => `Candidate ${position + 1}`);

/** Full rankings that lean towards the first candidates, so that there are surpluses as well as exclusions. */
function votesOf(count: number) {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return Array.from({ length: count }, () => {
    const liking = proposals.map((_, position) => ({ choice: position + 1, place: random() * (position + 2) }));
    return { choices: liking.sort((a, b) => a.place - b.place).map(({ choice }) => choice), weight: 1n };
  });
}

for (const count of [10_000, 100_000]) {
  const votes = votesOf(count);
  for (const method of ["scottish", "meek"] as const) {
    const start = performance.now();
    const { winners, rounds } = countStv({ proposals, seats: 4, votes, method });
    const elapsed = Math.round(performance.now() - start);
    assert.equal(winners.length, 4);
    const memory = Math.round(process.resourceUsage().maxRSS / 1024);
    console.log(`${count} papers, ${method}: ${elapsed} ms for ${rounds.length} rounds (${memory} MB at most so far)`);
  }
}
