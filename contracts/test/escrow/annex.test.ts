import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { artifacts } from "hardhat";
import { toFunctionSelector } from "viem";
import { blankArguments, failureOf, moves, reverts, send, viem, writesOf } from "../support/chain.ts";
import { arbitrator, escrow, first, requestedJob, second } from "../support/escrow.ts";
import { newLink } from "../support/links.ts";
import { forwarder } from "../support/signed.ts";

const annex = await viem.getContractAt("EscrowAnnex", await escrow.read.annex());
const functionsOf = ({ abi }) => abi.filter(({ type }) => type === "function");
const LINK_CALLS = ["answerLink", "withdrawLink"];

describe("Escrow's annex", () => {
  it("knows no agreement when it is called at its own address", async () => {
    const deal = await requestedJob();
    const before = await deal.details();
    for (const name of writesOf(annex).filter((name) => !LINK_CALLS.includes(name))) {
      const args = blankArguments(annex, name).with(0, deal.id);
      for (const from of [first, second, arbitrator])
        await reverts(send(from, annex, name, args), "UnknownAgreement", deal.id);
    }
    assert.deepEqual([await annex.read.agreementCount(), await deal.details()], [0n, before]);
  });

  it("cannot withdraw or answer a link there", async () => {
    const link = await newLink();
    const before = await link.read();
    await send(arbitrator, annex, "answerLink", [link.hash, link.seller, false]);
    await send(link.seller, annex, "withdrawLink", [link.hash, arbitrator]);
    assert.deepEqual(await link.read(), before);
    await moves(link.pay, [[escrow.address, 1200n]]);
  });

  it("takes no ether with any call, though Escrow's fallback could", async () => {
    for (const { name } of functionsOf(annex)) {
      const call = send(first, escrow, name, blankArguments(annex, name), { value: 1n });
      assert.deepEqual([name, ...(await failureOf(call))], [name, "(no reason)"]);
    }
  });

  it("has no call hidden by one of Escrow's, but the two that give the same answer in both", async () => {
    const taken = functionsOf(await artifacts.readArtifact("Escrow")).map(toFunctionSelector);
    const hidden = functionsOf(annex).filter((entry) => taken.includes(toFunctionSelector(entry)));
    assert.deepEqual(
      hidden.map(({ name }) => name),
      ["isTrustedForwarder", "trustedForwarder"],
    );
    assert.equal(await annex.read.trustedForwarder(), forwarder.address);
  });
});
