import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { seeded } from "../../test/arbitraries.ts";
import { countRunoff } from "./runoff.ts";
import { countApproval, countSingle } from "./tally.ts";

const numbersTo = (count) => Array.from({ length: count }, (_, place) => place + 1);
const votesOf = (...rows) => rows.map(([weight, ...choices]) => ({ weight: BigInt(weight), choices }));

/** Small weights, so that ties are common. */
const elections = fc.integer({ min: 2, max: 7 }).chain((count) =>
  fc.record({
    count: fc.constant(count),
    votes: fc.array(fc.record({ choices: fc.shuffledSubarray(numbersTo(count)), weight: fc.bigInt(1n, 3n) }), {
      maxLength: 25,
      size: "max",
    }),
  }),
);

/** The rules as they are written, with every weight as that many paper ballots and each round counted afresh. */
function countByHand(count, votes) {
  const papers = votes.flatMap(({ choices, weight }) => new Array(Number(weight)).fill(choices));
  const rounds = [];
  for (let standing = numbersTo(count); ; ) {
    const tops = papers.map((paper) => paper.find((choice) => standing.includes(choice))).filter(Boolean);
    const held = numbersTo(count).map((proposal) => tops.filter((top) => top === proposal).length);
    rounds.push(held);
    if (tops.length === 0) return { rounds, winners: [] };
    const majority = standing.filter((proposal) => held[proposal - 1] > tops.length / 2);
    if (majority.length > 0 || standing.length === 2)
      return { rounds, winners: majority.length > 0 ? majority : standing };

    const fewerLately = (a, b) => rounds.map((round) => round[a - 1] - round[b - 1]).findLast(Boolean) ?? b - a;
    const [last] = standing.toSorted(fewerLately);
    standing = standing.filter((proposal) => proposal !== last);
  }
}

test("a runoff agrees with a count by hand, and accounts for all the weight in every round", async () => {
  const reached = new Set();
  const property = fc.property(elections, ({ count, votes }) => {
    const { rounds, winners, abstained } = countRunoff(count, votes);
    assert.deepEqual({ rounds: rounds.map(({ tallies }) => tallies.map(Number)), winners }, countByHand(count, votes));

    const sum = (weights) => weights.reduce((total, weight) => total + weight, 0n);
    for (const { tallies, exhausted, tieBreak } of rounds) {
      assert.equal(sum(tallies) + exhausted + abstained, sum(votes.map(({ weight }) => weight)));
      reached.add(tieBreak?.by ?? `${winners.length} winners`);
    }
  });
  await fc.assert(property, seeded(1_500));
  assert.deepEqual([...reached].sort(), ["0 winners", "1 winners", "2 winners", "earlierRound", "listOrder"]);
});

test("the order of the votes and the unit of the weights change nothing", async () => {
  const property = fc.property(elections, ({ count, votes }) => {
    const other = votes.toReversed().map(({ choices, weight }) => ({ choices, weight: weight * (10n ** 27n + 1n) }));
    const course = ({ rounds, winners }) => [rounds.map(({ dropped }) => dropped), winners];
    assert.deepEqual(course(countRunoff(count, other)), course(countRunoff(count, votes)));
  });
  await fc.assert(property, seeded(300));
});

test("approval and single choice give each proposal the weight of those who named it", async () => {
  const property = fc.property(elections, fc.boolean(), ({ count, votes: drawn }, isSingle) => {
    const votes = drawn.map(({ choices, weight }) => ({ choices: isSingle ? choices.slice(0, 1) : choices, weight }));
    const weightOf = (isCounted) =>
      votes.reduce((sum, { choices, weight }) => sum + (isCounted(choices) ? Number(weight) : 0), 0);
    const held = numbersTo(count).map((proposal) => weightOf((choices) => choices.includes(proposal)));
    assert.deepEqual((isSingle ? countSingle : countApproval)(count, votes), {
      tallies: held.map(BigInt),
      abstained: BigInt(weightOf((choices) => choices.length === 0)),
      winners: numbersTo(count).filter((proposal) => held[proposal - 1] === Math.max(1, ...held)),
    });
  });
  await fc.assert(property, seeded(300));
});

test("a tie for last says how it was settled", () => {
  const { rounds } = countRunoff(5, votesOf([5, 1], [2, 2], [3, 3], [1, 4, 2], [1, 5]));
  assert.deepEqual(
    rounds.map(({ dropped, tieBreak }) => [dropped, tieBreak]),
    [
      [5, { tied: [4, 5], by: "listOrder" }],
      [4, undefined],
      [2, { tied: [2, 3], by: "earlierRound", round: 2 }],
      [undefined, undefined],
    ],
  );
});

test("one unit in 2^95 decides", () => {
  assert.deepEqual(countRunoff(2, votesOf([2n ** 95n - 1n, 1], [2n ** 95n, 2])).winners, [2]);
});

test("votes that no ballot would take are refused", () => {
  for (const row of [
    [1, 0],
    [1, 4],
    [1, 1, 1],
    [1, 1.5],
    [-1, 1],
  ]) {
    for (const count of [countRunoff, countApproval])
      assert.throws(() => count(3, votesOf(row)), { code: "InvalidChoices" });
  }
  assert.throws(() => countSingle(3, votesOf([1, 1, 2])), { code: "InvalidChoices" });
});
