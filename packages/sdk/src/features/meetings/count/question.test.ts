import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as fc from "fast-check";
import { seeded } from "../../../../test/arbitraries.ts";
import { inEnglish } from "../../../words/english.ts";
import { markFor } from "../agenda/answers.ts";
import { parseMeetingQuorum, parsePortion, quorumWeight } from "../agenda/bounds.ts";
import { resultMessage, resultNotes } from "./describe.ts";
import { countQuestion } from "./question.ts";

const NAMES = ["Ann", "Bo", "Cy", "Di", "Ed"];

/** Each row is a weight and its marks. */
function decide(question, rows, { roll = 20n, seed = "seed" } = {}) {
  const votes = rows.map(([weight, ...choices]) => ({ weight: BigInt(weight), choices }));
  const present = votes.reduce((sum, { weight }) => sum + weight, 0n);
  const result = countQuestion(question, votes, { present, roll, seed });
  const counted = { agenda: { questions: [question] }, results: [result], members: { weightDecimals: 0 } };
  return { ...result, said: [resultMessage(counted, 0), ...resultNotes(counted, 0)].map(inEnglish).join(" | ") };
}

const motion = (bound, share, of, [inFavour, against, abstained = 0, blank = 0], setting = {}) =>
  decide(
    { kind: "motion", needs: { bound, share, of } },
    [[inFavour, 1], [against, 2], [abstained, 3], [blank]],
    setting,
  );

describe("a motion", () => {
  for (const [given, said] of [
    [
      ["atLeast", "2/3", "votes", [9, 7, 2]],
      "Lost: 9 for, 7 against, 2 abstained; it needed two thirds of 16, which is 11",
    ],
    [
      ["atLeast", "2/3", "votes", [10, 5]],
      "Carried: 10 for, 5 against, 0 abstained; it needed two thirds of 15, which is 10",
    ],
    [
      ["moreThan", "2/3", "votes", [10, 5]],
      "Lost: 10 for, 5 against, 0 abstained; it needed more than two thirds of 15, which is 11",
    ],
    [
      ["moreThan", "1/2", "votes", [9, 7, 2]],
      "Carried: 9 for, 7 against, 2 abstained; it needed more than half of 16, which is 9",
    ],
    [
      ["moreThan", "1/2", "present", [9, 7, 1, 1]],
      "Lost: 9 for, 7 against, 1 abstained; it needed more than half of the 18 taking part, which is 10 | Left blank: 1.",
    ],
    [
      ["atLeast", "3/5", "roll", [12, 0]],
      "Carried: 12 for, 0 against, 0 abstained; it needed 60% of the 20 on the roll, which is 12",
    ],
    [["atLeast", "1/2", "votes", [8, 8]], "Lost: 8 for, 8 against, 0 abstained; a level vote is lost"],
    [
      ["atLeast", "1/3", "votes", [8, 8]],
      "Carried: 8 for, 8 against, 0 abstained; it needed a third of 16, which is 6",
    ],
    [["atLeast", "1/3", "votes", [0, 0, 4]], "Lost: 0 for, 0 against, 4 abstained; nobody voted for it"],
  ]) {
    test(said, () => assert.equal(motion(...given).said, said));
  }

  test("is compared exactly, at any weight", () => {
    const weight = fc.bigInt(1n, 2n ** 90n);
    const shares = fc.tuple(fc.bigInt(1n, 999n), fc.bigInt(1n, 999n)).map(([top, more]) => [top, top + more]);
    const property = fc.property(weight, shares, fc.bigInt(-1n, 1n), (scale, [top, bottom], nudge) => {
      const votes = [top * scale + nudge, (bottom - top) * scale - nudge];
      const outcomeBy = (bound) => motion(bound, `${top}/${bottom}`, "votes", votes).outcome;
      fc.pre(votes[0] !== votes[1]);
      assert.deepEqual(["atLeast", "moreThan"].map(outcomeBy), [
        nudge >= 0n ? "Carried" : "Lost",
        nudge > 0n ? "Carried" : "Lost",
      ]);
    });
    fc.assert(property, seeded(500));
  });
});

describe("seats by approval", () => {
  const board = (seats, options = NAMES) => ({ kind: "approval", options, seats, marks: seats });

  test("go to those with the most votes, and to nobody without one", () => {
    assert.equal(
      decide(board(3), [
        [3, 1, 2, 4],
        [2, 4, 5],
        [1, 2, 3],
      ]).said,
      "Elected: Di (5), Bo (4), and Ann (3)",
    );
    assert.equal(decide(board(3), [[3, 2]]).said, "Elected: Bo (3) | 2 seats stay empty.");
    assert.equal(decide(board(3), [[3]]).said, "Not decided: nobody voted on it | Left blank: 3.");
    assert.equal(
      decide(board(2), [
        [3, 1, 2],
        [1, 3],
      ]).lot,
      undefined,
    );
  });

  test("go by lot among the level, whatever the order of listing", () => {
    const drawnBy = (seed, options) => {
      const marks = (...names) => names.map((name) => options.indexOf(name) + 1);
      const { winners, said } = decide(
        board(3, options),
        [
          [5, ...marks("Ed")],
          [2, ...marks("Ann", "Bo", "Cy")],
        ],
        { seed },
      );
      assert.match(said, /were level\. A lot decided for \w+ and \w+\.$/);
      return winners
        .map((winner) => options[winner - 1])
        .sort()
        .join();
    };
    const seeds = Array.from({ length: 30 }, (_, seed) => `${seed}`);
    for (const seed of seeds) assert.equal(drawnBy(seed, NAMES), drawnBy(seed, NAMES.toReversed()));
    assert.deepEqual(
      new Set(seeds.map((seed) => drawnBy(seed, NAMES))),
      new Set(["Ann,Bo,Ed", "Ann,Cy,Ed", "Bo,Cy,Ed"]),
    );
  });

  test("with no rivals, go to each candidate with more for than against", () => {
    const [yes, no] = ["for", "against"].map((side) => (candidate) => markFor(candidate, side));
    assert.equal(
      decide(board(3, NAMES.slice(0, 2)), [
        [3, yes(1), no(2)],
        [3, yes(2)],
        [1, no(1)],
      ]).said,
      "Elected: Ann (3 for, 1 against). Not elected: Bo (3 for, 3 against) | 2 seats stay empty.",
    );
  });
});

test("a choice has one winner, and a ranking for one seat is an instant runoff", () => {
  const rows = [
    [4, 1],
    [3, 2],
    [2, 3, 2],
  ];
  assert.equal(decide({ kind: "choice", options: NAMES }, rows.slice(0, 2)).said, "Chosen: Ann (4)");
  const ranked = { kind: "ranked", options: NAMES.slice(0, 3), seats: 1, method: "scottish" };
  assert.equal(decide(ranked, rows).said, "Elected: Bo, after 2 rounds, with a quota of 5");
});

test("a quorum says whether it is at least or more than", () => {
  const needed = (text, bound, roll = { totalWeight: 16n, weightDecimals: 0 }) =>
    quorumWeight(parseMeetingQuorum(text, bound), roll);
  for (const text of ["8", "50%", "1/2", "½", " 2 / 4 "])
    assert.deepEqual([needed(text, "atLeast"), needed(text, "moreThan")], [8n, 9n]);
  assert.deepEqual([needed("33 1/3%", "atLeast"), needed("7.5", "atLeast"), needed("", "moreThan")], [6n, 8n, 0n]);
  assert.equal(needed("7.5", "moreThan", { totalWeight: 1_600n, weightDecimals: 2 }), 751n);
  assert.deepEqual(parsePortion("75%", "atLeast"), { bound: "atLeast", share: "3/4" });
  for (const [text, why] of [
    ["0.75", /fraction or a percentage/],
    ["4/3", /no more than the whole/],
    ["0%", /more than nothing/],
    ["1/0", /two whole numbers/],
    ["100%", /Nothing can be more/],
  ]) {
    assert.throws(() => parsePortion(text, "moreThan"), why);
  }
});
