import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { encodeAbiParameters, keccak256, parseAbiParameters } from "viem";
import { buildRoll } from "../../scripts/voting.ts";
import {
  ann,
  BallotStatus,
  ballotAt,
  ballots,
  bob,
  chair,
  draftBallot,
  Method,
  Outcome,
  proposals,
  RULES,
  tomorrow,
  WORDING,
  weighted,
} from "../support/ballots.ts";
import { at, now, reverts, send } from "../support/chain.ts";
import { newPuppet } from "../support/mocks.ts";

describe("Ballots.newBallot", () => {
  it("starts the next Draft, chaired by its creator", async () => {
    const id = (await ballots.read.ballotCount()) + 1n;
    const rules = { ...RULES, method: Method.Approval, maxChoices: 2, changeable: true, closesAt: 4e9, quorum: 7n };
    const receipt = await send(ann, ballots, "newBallot", [WORDING, rules]);

    assert.deepEqual(receipt.event("BallotCreated"), { id, chair: ann });
    assert.deepEqual(receipt.event("BallotWorded"), { id, wording: WORDING, previousBlock: receipt.block });
    const { seal: _, ...ballot } = await ballots.read.getBallot([id]);
    assert.deepEqual(ballot, {
      ...{ id, chair: ann, status: BallotStatus.Draft, rules, voteCount: 0, turnout: 0n, tallies: [0n, 0n, 0n, 0n] },
      ...{ outcome: Outcome.None, winners: [], wordedBlock: receipt.block, lastBlock: receipt.block },
      roll: { size: 0, published: 0, weightDecimals: 0, totalWeight: 0n },
    });
  });

  for (const count of [2, 32]) {
    it(`takes ${count} proposals, and a cap of as many`, async () => {
      const ballot = await draftBallot({
        wording: { proposals: proposals(count) },
        method: Method.Approval,
        maxChoices: count,
      });
      assert.equal((await ballot.read()).tallies.length, count + 1);
    });
  }

  describe("refuses", () => {
    const worded = (wording) => ({ wording });
    for (const [what, settings, ...error] of [
      ["one proposal", worded({ proposals: proposals(1) }), "InvalidProposalCount", 1n],
      ["33 proposals", worded({ proposals: proposals(33) }), "InvalidProposalCount", 33n],
      ["an empty proposal", worded({ proposals: ["Hall", ""] }), "BlankText"],
      ["a proposal of spaces", worded({ proposals: ["  ", "Hall"] }), "BlankText"],
      ["a proposal listed twice", worded({ proposals: ["Hall", "Library", "Hall"] }), "DuplicateProposal", 3n],
      ["a proposal listed twice in a row", worded({ proposals: ["Hall", "Pub", "Pub"] }), "DuplicateProposal", 3n],
      ["a proposal of 201 bytes", worded({ proposals: ["Hall", "x".repeat(201)] }), "TextTooLong", 201n, 200n],
      ["a blank title", worded({ title: "" }), "BlankText"],
      ["a title of 201 bytes", worded({ title: "x".repeat(201) }), "TextTooLong", 201n, 200n],
      ["a description over 16 KB", worded({ description: "x".repeat(16_385) }), "TextTooLong", 16_385n, 16_384n],
      ["a cap above the number of proposals", { method: Method.Approval, maxChoices: 4 }, "InvalidChoiceCap", 4],
      ["a cap on single choice", { maxChoices: 1 }, "InvalidChoiceCap", 1],
      ["a cap on a ranking", { method: Method.Ranked, maxChoices: 1 }, "InvalidChoiceCap", 1],
      ["a threshold from a chair with no code", { threshold: 2n }, "InvalidBallotThreshold", 2n],
    ]) {
      it(what, () => reverts(draftBallot(settings), ...error));
    }

    for (const [what, rules] of Object.entries({
      approval: { method: Method.Approval },
      "changeable votes": { changeable: true },
    })) {
      it(`a threshold with ${what}`, async () =>
        reverts(
          draftBallot({ by: (await newPuppet()).address, threshold: 2n, ...rules }),
          "InvalidBallotThreshold",
          2n,
        ));
    }

    it("a closing time of this very second, and not the next", async () => {
      const closesAt = (await now()) + 100;
      await at(closesAt - 1);
      assert.equal((await (await draftBallot({ closesAt })).read()).rules.closesAt, closesAt);
      await at(closesAt);
      await reverts(draftBallot({ closesAt }), "ClosingTimePassed", closesAt);
    });
  });
});

describe("Ballots.amend", () => {
  it("replaces the wording and every rule, and keeps the roll", async () => {
    const ballot = await draftBallot({
      method: Method.Approval,
      maxChoices: 2,
      changeable: true,
      closesAt: 4e9,
      quorum: 3n,
    });
    await ballot.publish();
    const wording = { ...WORDING, proposals: ["Yes", "No"] };
    const receipt = await ballot.chairs("amend", wording, RULES);

    assert.deepEqual(receipt.event("BallotWorded").wording, wording);
    const { rules, tallies, roll, wordedBlock } = await ballot.read();
    assert.deepEqual([rules, tallies.length, roll.published, wordedBlock], [RULES, 3, 3, receipt.block]);
  });

  it("checks a correction as it does a new ballot", async () =>
    reverts(
      (await draftBallot()).chairs("amend", { ...WORDING, proposals: ["Yes", "Yes"] }, RULES),
      "DuplicateProposal",
      2n,
    ));
});

describe("Ballots.open", () => {
  async function published(settings) {
    const ballot = await draftBallot(settings);
    await ballot.publish();
    return ballot;
  }

  it("starts the voting, and announces the seal", async () => {
    const ballot = await published({ quorum: 3n });
    const receipt = await ballot.chairs("open");
    const { status, seal } = await ballot.read();
    assert.deepEqual([status, seal], [BallotStatus.Open, receipt.event("BallotOpened").seal]);
  });

  it("seals the wording, the chair, the rules and the roll", async () => {
    const ballot = await published();
    const { seal: wordingHash, rules, roll } = await ballot.read();
    await ballot.chairs("open");

    const hashOf = (types, values) => keccak256(encodeAbiParameters(parseAbiParameters(types), values));
    const totals = hashOf("uint24, uint24, uint8, uint96", Object.values(roll));
    const rollHash = hashOf("bytes32, bytes32", [totals, ballot.roll.root(0)]);
    const types = "bytes32, address, (uint8, uint8, bool, uint32, uint96, uint96), bytes32";
    assert.equal((await ballot.read()).seal, hashOf(types, [wordingHash, chair, Object.values(rules), rollHash]));
  });

  it("refuses a ballot with no roll", async () =>
    reverts((await draftBallot()).chairs("open"), "RollIncomplete", 0, 0));

  it("refuses a quorum that cannot be met", async () =>
    reverts((await published({ quorum: 4n })).chairs("open"), "QuorumTooHigh", 4n, 3n));

  it("refuses once the closing time has come", async () => {
    const closesAt = await tomorrow();
    const ballot = await published({ closesAt });
    await at(closesAt);
    await reverts(ballot.chairs("open"), "ClosingTimePassed", closesAt);
    assert.equal((await ballot.read()).status, BallotStatus.Draft);
  });

  describe("given a roll that weighs 10", () => {
    const open = async (rules) =>
      (await published({ by: (await newPuppet()).address, voters: weighted(4n, 6n), ...rules })).chairs("open");

    for (const [threshold, quorum] of [
      [6n, 6n],
      [10n, 0n],
    ]) {
      it(`takes a threshold of ${threshold} with a quorum of ${quorum}`, async () =>
        assert.equal((await open({ threshold, quorum })).all("BallotOpened").length, 1));
    }
    for (const [threshold, quorum] of [
      [5n, 0n],
      [11n, 0n],
      [6n, 7n],
    ]) {
      it(`refuses a threshold of ${threshold} with a quorum of ${quorum}`, () =>
        reverts(open({ threshold, quorum }), "InvalidBallotThreshold", threshold));
    }
  });
});

describe("Ballots.newOpenBallot", () => {
  const create = (entries) => send(chair, ballots, "newOpenBallot", [WORDING, RULES, 2, entries]);
  const voters = weighted(150n, 50n);

  it("words, publishes and opens in one call", async () => {
    const receipt = await create(buildRoll(voters).pages[0]);
    const ballot = ballotAt(receipt.event("BallotOpened").id, voters);
    await ballot.vote(bob, 2);
    const { roll, tallies } = await ballot.read();
    assert.deepEqual(roll, { size: 2, published: 2, weightDecimals: 2, totalWeight: 200n });
    assert.deepEqual(tallies, [0n, 0n, 50n, 0n]);
  });

  it("refuses an empty roll", () => reverts(create("0x"), "InvalidRollSize", 0n));
  it("refuses a stray byte", () => reverts(create(`${buildRoll(voters).pages[0]}01`), "WrongRollPageLength", 65n, 64n));
});
