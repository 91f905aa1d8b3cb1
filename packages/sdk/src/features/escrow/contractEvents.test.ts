import assert from "node:assert/strict";
import { test } from "node:test";
import { useChain } from "../../../test/chain.ts";
import { createAgreement } from "../../../test/escrow.ts";
import { DEMO_ACCOUNTS } from "../../index.ts";
import { escrowCall } from "./contract.ts";
import { getAgreementRecord, getAgreementTimeline, planRelease } from "./index.ts";

const { Buyer, Seller, Arbitrator } = DEMO_ACCOUNTS;
const chain = await useChain();

test("a history has the events of the contract and of its annex, in the order in which they happened", async () => {
  const { id, read, act } = await createAgreement(chain);
  const namePayee = () => {
    const call = escrowCall(chain.config.contracts.escrow, { functionName: "namePayee", args: [id, Arbitrator] });
    return chain.hall.client.request({ method: "eth_sendTransaction", params: [{ ...call, from: Seller }] } as never);
  };
  await namePayee();
  await act(Buyer, planRelease, { amount: 1n });
  const earlier = await getAgreementTimeline(chain.hall, { agreement: id });
  await namePayee();

  const record = await getAgreementRecord(chain.hall, { agreement: await read() });
  const timeline = await getAgreementTimeline(chain.hall, { agreement: id, earlier });
  for (const { events, complete, lastBlock } of [record, timeline]) {
    assert.deepEqual(
      events.map(({ kind }) => kind),
      ["Created", "Deposited", "PayeeNamed", "Released", "PayeeNamed"],
    );
    assert.deepEqual([complete, lastBlock], [true, (await read()).lastBlock]);
  }
});
