import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { addressOf, encode, enlist, errorIn, holdings, moves, reverts, send } from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  disputedAgreement,
  escrow,
  first,
  openAgreement,
  PURCHASE,
  payout,
  second,
  stranger,
} from "../support/escrow.ts";
import { newDollar, newQuirkyToken } from "../support/mocks.ts";

describe("Escrow in a token", () => {
  for (const [what, newToken] of Object.entries({
    "is ordinary": newDollar,
    "returns nothing": () => newQuirkyToken("ReturnsNothing"),
  })) {
    it(`that ${what} takes both stakes and pays a ruling`, async () => {
      const token = await newToken();
      const deal = await activeAgreement({ token, feeBps: 1000 });
      assert.equal(await holdings(escrow.address, token), 1000n);
      const rule = () => moves(() => deal.call(arbitrator, "rule", 70n, 30n), payout(0n, 0n));
      await moves(rule, payout(630n, 270n, 100n), token);
      await deal.isClosed("Ruled");
    });
  }

  for (const [what, quirk] of Object.entries({
    "takes a fee": "TakesFee",
    "delivers extra": "GivesExtra",
    "delivers nothing": "MovesNothing",
  })) {
    it(`that ${what} refuses the deposit`, async () => {
      const deal = await openAgreement({ token: await newQuirkyToken(quirk) });
      await reverts(deal.deposit(first), "TokenAmountMismatch", 600n);
    });
  }

  it("that returns false refuses the deposit", async () => {
    const token = await newQuirkyToken("ReturnsFalse");
    await reverts((await openAgreement({ token })).deposit(first), "SafeERC20FailedOperation", addressOf(token));
  });

  for (const [what, quirk] of Object.entries({
    "return false": "ReturnsFalse",
    "return one byte": "ReturnsOneByte",
    "burn gas": "BurnsGas",
  })) {
    it(`that starts to ${what} leaves credits, which work once it recovers`, async () => {
      const token = await newQuirkyToken();
      const deal = await activeAgreement({ token });
      await token.behave(quirk);
      await deal.call(arbitrator, "rule", 70n, 30n);
      assert.deepEqual((await deal.read()).credits, [700n, 300n, 0n]);

      await token.behave("ReturnsFalse");
      await reverts(deal.call(first, "withdrawCredit", first), "SafeERC20FailedOperation", addressOf(token));
      await token.behave("ReturnsNothing");
      await moves(() => deal.call(first, "withdrawCredit", first), payout(700n, 0n), token);
    });
  }

  it("that blocklists one party pays the other at once, and lets the first withdraw elsewhere", async () => {
    const token = await newDollar();
    const deal = await disputedAgreement({ token });
    await token.block(first);
    await moves(() => deal.call(arbitrator, "rule", 70n, 30n), payout(0n, 300n), token);

    await reverts(deal.call(first, "withdrawCredit", first), "AccountBlocked", first);
    await moves(
      () => deal.call(first, "withdrawCredit", stranger),
      [
        [stranger, 700n],
        [escrow.address, -700n],
      ],
      token,
    );
  });

  it("that calls back cannot reach another agreement, on the way in or out", async () => {
    const token = await newQuirkyToken();
    const other = await activeAgreement({ first: await enlist(token.address), deadline: 0 });
    await token.behave("CallsBack", { target: escrow.address, data: encode(escrow, "refund", [other.id]) });
    const deal = await openAgreement({ ...PURCHASE, token });

    for (const receipt of [await deal.deposit(first), await deal.call(first, "release", 1000n)]) {
      assert.equal(errorIn(receipt.event("CalledBack").answer).errorName, "ReentrancyGuardReentrantCall");
    }
    assert.equal((await other.read()).pot, 1000n);
  });

  it("that was sent straight to the contract does not count towards a stake", async () => {
    const token = await newQuirkyToken("MovesNothing");
    await send(stranger, token, "mint", [escrow.address, 600n]);
    await reverts((await openAgreement({ token })).deposit(first), "TokenAmountMismatch", 600n);
  });

  it("for the local chain has six decimals, and a blocklist that only its owner keeps", async () => {
    const token = await newDollar();
    assert.equal(await token.read.decimals(), 6);
    await reverts(send(stranger, token, "setBlocked", [first, true]), "OwnableUnauthorizedAccount", stranger);
    await token.block(first);
    await reverts(send(first, token, "transfer", [second, 0n]), "AccountBlocked", first);
  });
});
