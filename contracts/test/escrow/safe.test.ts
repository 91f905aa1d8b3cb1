import { describe, it } from "node:test";
import { estimate, moves, send, skipTo } from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  conditions,
  escrow,
  first,
  openAgreement,
  PURCHASE,
  second,
  stranger,
} from "../support/escrow.ts";
import { newSafe } from "../support/safe.ts";

describe("Escrow with a Safe", () => {
  it("as a party, which creates, pays, disputes and is paid by the ruling", async () => {
    const safe = await newSafe();
    const args = [await conditions({ ...PURCHASE, first: safe.address }), "Logo", "", true];
    const created = await moves(() => safe.send(escrow, "newAgreement", args, 1000n), [[safe.address, -1000n]]);
    const { id } = created.event("AgreementCreated");
    await safe.send(escrow, "dispute", [id]);
    await moves(
      () => send(arbitrator, escrow, "rule", [id, 70n, 30n]),
      [
        [safe.address, 700n],
        [second, 300n],
      ],
    );
  });

  it("as a party that takes its own stake back", async () => {
    const safe = await newSafe();
    const deal = await openAgreement({ first: safe.address });
    await safe.send(escrow, "deposit", [deal.id, (await deal.read()).digest], 600n);
    await moves(() => safe.send(escrow, "refund", [deal.id]), [[safe.address, 600n]]);
  });

  it("as the arbitrator, which rules and gets its fee", async () => {
    const safe = await newSafe();
    const deal = await activeAgreement({ arbitrator: safe.address, creator: first, feeBps: 500 });
    await moves(
      () => safe.send(escrow, "complete", [deal.id, second]),
      [
        [second, 950n],
        [safe.address, 50n],
      ],
    );
  });

  it("as the payee of a stranger's transaction, sent with the node's own gas estimate", async () => {
    const safe = await newSafe();
    const deal = await activeAgreement({ ...PURCHASE, second: safe.address, paysSecondAtDeadline: true });
    await skipTo(deal.deadline);
    const gas = await estimate(stranger, escrow, "expire", [deal.id]);
    await moves(() => send(stranger, escrow, "expire", [deal.id], { gas }), [[safe.address, 1000n]]);
  });
});
