import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import { moves, reverts } from "../support/chain.ts";
import {
  Answer,
  arbitrator,
  disputedAgreement,
  first,
  NEVER,
  openAgreement,
  payout,
  stranger,
} from "../support/escrow.ts";

const answerOf = async (deal) => (await deal.details()).answer;
const BAD_TEXTS = [
  [" ", "BlankText"],
  ["x".repeat(16_385), "TextTooLong", 16_385n, 16_384n],
];

describe("An arbitrator's answer", () => {
  it("is missing until they give it, unless they created the agreement", async () => {
    assert.equal(await answerOf(await openAgreement({ creator: first })), Answer.None);
    assert.equal(await answerOf(await openAgreement()), Answer.Accepted);
  });

  it("can be changed, and holds up no deposit", async () => {
    const deal = await openAgreement({ creator: first });
    const seen = await deal.digest();
    for (const [accepts, answer] of [
      [true, Answer.Accepted],
      [false, Answer.Declined],
      [true, Answer.Accepted],
    ]) {
      const receipt = await deal.call(arbitrator, "answerRole", seen, accepts);
      assert.partialDeepStrictEqual(receipt.event("RoleAnswered"), { id: deal.id, by: arbitrator, accepts });
      assert.deepEqual([await answerOf(deal), await deal.digest()], [answer, seen]);
    }
  });

  it("is refused for conditions that they did not see", async () => {
    const deal = await openAgreement({ creator: first });
    const seen = await deal.digest();
    await deal.change({ deadline: NEVER });
    await reverts(deal.call(arbitrator, "answerRole", seen, true), "AgreementChanged");
  });

  it("does not stop one who declined from ruling", async () => {
    const deal = await disputedAgreement();
    await deal.call(arbitrator, "answerRole", await deal.digest(), false);
    await moves(() => deal.call(arbitrator, "complete", first), payout(1000n, 0n));
  });
});

describe("Escrow.ask", () => {
  it("publishes the question, and who the arbitrator says is asking", async () => {
    const deal = await disputedAgreement();
    const asked = (await deal.call(arbitrator, "ask", stranger, "When was it sent?")).event("Asked");
    assert.partialDeepStrictEqual(asked, {
      id: deal.id,
      by: arbitrator,
      member: stranger,
      question: "When was it sent?",
    });
  });

  it("refuses a question that is blank or over 16 KB", async () => {
    const deal = await disputedAgreement();
    for (const [text, ...error] of BAD_TEXTS) await reverts(deal.call(arbitrator, "ask", zeroAddress, text), ...error);
  });
});

describe("Escrow.ruleWithReasons", () => {
  it("gives the reasons, then splits the pot less the fee", async () => {
    const deal = await disputedAgreement({ feeBps: 1000 });
    const receipt = await moves(
      () => deal.call(arbitrator, "ruleWithReasons", 70n, 30n, "It came late"),
      payout(630n, 270n, 100n),
    );
    assert.deepEqual(receipt.names, ["ReasonsGiven", "Closed"]);
    assert.partialDeepStrictEqual(receipt.event("ReasonsGiven"), {
      id: deal.id,
      by: arbitrator,
      reasons: "It came late",
    });
    await deal.isClosed("Ruled");
  });

  it("refuses reasons that are blank or over 16 KB", async () => {
    const deal = await disputedAgreement();
    for (const [text, ...error] of BAD_TEXTS)
      await reverts(deal.call(arbitrator, "ruleWithReasons", 1n, 1n, text), ...error);
  });
});
