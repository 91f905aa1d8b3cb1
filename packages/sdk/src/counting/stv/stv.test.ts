import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as fc from "fast-check";
import { seeded } from "../../../test/arbitraries.ts";
import { readElection } from "../readBlt.ts";
import { writeBlt } from "../write.ts";
import { countStv } from "./countStv.ts";

const WHOLE = 100_000n;
const NAMES = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gil"];
const numbersTo = (count) => Array.from({ length: count }, (_, place) => place + 1);
const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n);
const contest = (count, seats, ...rows) => ({
  proposals: NAMES.slice(0, count),
  seats,
  votes: rows.map(([weight, ...choices]) => ({ weight: BigInt(weight), choices })),
});

describe("the Scottish rules", () => {
  test("a surplus moves at a value cut to five decimals, and keeps that value when it moves again", () => {
    // The quota is 22 / 3 + 1 = 8. Ann's surplus of 3 makes each of her 11 papers worth 0.27272.
    const { rounds, quota, winners } = countStv(contest(4, 2, [7, 1, 2], [3, 1, 4, 3], [1, 1], [4, 2], [5, 3], [2, 4]));
    assert.equal(quota, 800_000n);
    assert.deepEqual(
      rounds.map(({ tallies, exhausted, lostToRounding }) => [...tallies, exhausted, lostToRounding]),
      [
        [1_100_000n, 400_000n, 500_000n, 200_000n, 0n, 0n],
        [800_000n, 590_904n, 500_000n, 281_816n, 27_272n, 8n],
        [800_000n, 590_904n, 581_816n, 0n, 227_272n, 8n],
        [800_000n, 590_904n, 0n, 0n, 809_088n, 8n],
      ],
    );
    assert.deepEqual(winners, [1, 2]);
  });

  test("the larger surplus moves first, and passes over those who are elected", () => {
    const { rounds } = countStv(contest(5, 3, [8, 1, 2, 3], [10, 2, 1, 4], [2, 3], [1, 4], [2, 5]));
    assert.deepEqual(rounds[0].elected, [2, 1]);
    assert.deepEqual(rounds[0].transfer, { of: "surplus", candidate: 2 });
    assert.deepEqual(rounds[1].tallies, [800_000n, 600_000n, 200_000n, 500_000n, 200_000n]);
  });

  test("a tie for last goes by the latest stage at which the tied differed", () => {
    const { rounds, seed } = countStv(contest(4, 1, [5, 1], [3, 2], [4, 3], [1, 4, 2]));
    const tie = { tied: [2, 3], by: "earlierRound", round: 1 };
    assert.deepEqual([rounds[1].transfer, seed], [{ of: "excluded", candidate: 2, tie }, undefined]);
  });
});

describe("Meek's method", () => {
  test("the quota falls as votes run out, until each winner holds just that", () => {
    // With Ann keeping k: 12k = (21 - 12(1 - k)) / 3, so she keeps 3/8 and the quota is 4.5.
    const { rounds, winners } = countStv({ ...contest(3, 2, [12, 1], [5, 2], [4, 3]), method: "meek" });
    assert.equal(rounds[0].quota, 700_000n);
    for (const amount of [rounds[1].quota, rounds[1].tallies[0]]) assert.ok(amount >= 450_000n && amount < 450_010n);
    assert.deepEqual(winners, [1, 2]);
  });

  test("votes pass through a winner, so that hiding one's support for them gains nothing", () => {
    const election = contest(5, 2, [40, 1, 2], [12, 5, 1, 3], [13, 2], [20, 3], [15, 4, 2]);
    const meek = countStv({ ...election, method: "meek" }).rounds.at(-2);
    assert.deepEqual(meek.standing.includes(5), false);
    assert.ok(meek.tallies[2] > 20n * WHOLE && meek.tallies[2] < 32n * WHOLE);
  });
});

/** Small weights make ties common, and large ones try the arithmetic. */
const elections = fc.integer({ min: 2, max: 7 }).chain((count) =>
  fc.record({
    proposals: fc.constant(NAMES.slice(0, count)),
    seats: fc.integer({ min: 1, max: count }),
    votes: fc.constantFrom(3n, 3n, 1_000n, 10n ** 24n).chain((most) =>
      fc.array(fc.record({ choices: fc.shuffledSubarray(numbersTo(count)), weight: fc.bigInt(1n, most) }), {
        maxLength: 25,
        size: "max",
      }),
    ),
  }),
);
const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
const castIn = (votes) => sum(votes.filter(({ choices }) => choices.length > 0).map(({ weight }) => weight));

for (const method of ["scottish", "meek"]) {
  describe(`any count by ${method}`, () => {
    const count = (election) => countStv({ ...election, method });

    test("conserves the votes in every round, and fills every seat", () => {
      const property = fc.property(elections, (election) => {
        const { rounds, winners } = count(election);
        const cast = castIn(election.votes);
        for (const { tallies, exhausted, lostToRounding } of rounds) {
          assert.equal(sum(tallies) + exhausted + lostToRounding, cast * WHOLE);
          // Under a hundred-thousandth of each paper for each surplus, or of each total that is shown.
          assert.ok(lostToRounding >= 0n && lostToRounding <= cast * BigInt(election.seats) + 8n);
          assert.ok([exhausted, ...tallies].every((amount) => amount >= 0n));
        }
        assert.equal(new Set(winners).size, cast > 0n ? election.seats : 0);
      });
      fc.assert(property, seeded(400));
    });

    test("is the same for any order of the papers, and for a weight cast as that many papers", () => {
      const cases = elections.chain((election) => fc.tuple(fc.constant(election), shuffled(election.votes)));
      const apart = ({ choices, weight }) => [1n, weight - 1n].map((part) => ({ choices, weight: part }));
      const property = fc.property(cases, ([election, votes]) => {
        assert.deepEqual(count({ ...election, votes: votes.flatMap(apart) }), count(election));
      });
      fc.assert(property, seeded(300));
    });

    test("elects the same people for any order of the candidates, lots included", () => {
      const cases = elections.chain((election) => fc.tuple(fc.constant(election), shuffled(election.proposals)));
      const elected = (election) => new Set(count(election).winners.map((winner) => election.proposals[winner - 1]));
      const property = fc.property(cases, ([election, proposals]) => {
        const renumber = (choice) => proposals.indexOf(election.proposals[choice - 1]) + 1;
        const votes = election.votes.map(({ choices, weight }) => ({ choices: choices.map(renumber), weight }));
        assert.deepEqual(elected({ ...election, proposals, votes }), elected(election));
      });
      fc.assert(property, seeded(400));
    });

    test("gives a seat to a group with a quota", () => {
      const cases = elections.chain((election) =>
        fc
          .subarray(numbersTo(election.proposals.length), { minLength: 1 })
          .chain((slate) => fc.tuple(fc.constant(election), fc.array(shuffled(slate), { minLength: 1 }))),
      );
      const property = fc.property(cases, ([election, rankings]) => {
        // The least weight that is a quota of the whole, itself included.
        const weight = castIn(election.votes) / BigInt(election.seats) + 1n;
        const share = weight / BigInt(rankings.length);
        const group = rankings.map((choices, place) => ({
          choices,
          weight: place === 0 ? weight - share * BigInt(rankings.length - 1) : share,
        }));
        const { winners } = count({ ...election, votes: [...election.votes, ...group] });
        assert.ok(winners.some((winner) => rankings[0].includes(winner)));
      });
      fc.assert(property, seeded(400));
    });

    test("draws a lot that the seed decides, and names the tied", () => {
      const level = contest(2, 1, [1, 1], [1, 2]);
      const counts = numbersTo(40).map((seed) => count({ ...level, seed: `${seed}` }));
      assert.deepEqual(new Set(counts.map(({ winners }) => winners[0])), new Set([1, 2]));
      assert.deepEqual([counts[0].seed, counts[0].rounds[0].transfer.tie], ["1", { tied: [1, 2], by: "lot" }]);
    });

    test("passes over the withdrawn, and leaves blank papers out of the quota", () => {
      const { rounds, blank, winners } = count({ ...contest(3, 1, [3, 1, 2], [4, 1], [9], [2, 3]), withdrawn: [1] });
      assert.deepEqual([rounds[0].tallies, blank, winners], [[0n, 3n * WHOLE, 2n * WHOLE], 13n, [2]]);
    });
  });
}

test("a count refuses what it cannot be", () => {
  const election = contest(2, 1, [1, 1]);
  assert.throws(() => countStv({ ...election, seats: 0 }), /number of seats/);
  assert.throws(() => countStv({ ...election, method: "constructor" }), /“scottish” or “meek”/);
  assert.throws(() => readElection("2 3\n0\nAnn\nBo"), /more seats \(3\) than candidates \(2\)/);
});

test("an election for several seats is read as it was written", () => {
  const election = { ...contest(3, 2, [2, 3, 1], [1, 2]), title: "Board", withdrawn: [], weightDecimals: 0 };
  assert.deepEqual(readElection(writeBlt(election)), election);
});
