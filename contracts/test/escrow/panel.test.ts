import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { moves, newAccounts } from "../support/chain.ts";
import { activeAgreement, arbitrator } from "../support/escrow.ts";
import { newPuppet } from "../support/mocks.ts";

describe("The panel of a ruling", () => {
  it("can be fifteen, who share the fee", async () => {
    const panel = await newAccounts(15);
    const deal = await activeAgreement({ feeBps: 900 });
    await moves(
      () => deal.call(arbitrator, "ruleAsPanel", 1n, 1n, panel),
      panel.map((member) => [member, 6n]),
    );
  });

  it("is not called when there is no fee", async () => {
    const { address } = await newPuppet("Record");
    const deal = await activeAgreement();
    assert.deepEqual((await deal.call(arbitrator, "ruleAsPanel", 1n, 1n, [address])).names, ["Closed"]);
  });
});
