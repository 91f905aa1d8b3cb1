import { describe, it } from "node:test";
import { ann, ballots, bob, cy } from "../support/ballots.ts";
import { bankFactory, newBank } from "../support/bank.ts";
import { reverts, transact } from "../support/chain.ts";
import { escrow } from "../support/escrow.ts";
import { juryFactory, newJury } from "../support/jury.ts";
import { meetings } from "../support/meetings.ts";
import { forwarder } from "../support/signed.ts";
import { tellers } from "../support/tellers.ts";

const unknownCall = ({ address }) => reverts(transact(ann, address, "0x12345678", { value: 1n }), "UnknownCall");

describe("Stray ether and unknown calls", () => {
  for (const [name, find] of Object.entries({
    Escrow: () => escrow,
    EscrowAnnex: async () => ({ address: await escrow.read.annex() }),
    Forwarder: () => forwarder,
    Ballots: () => ballots,
    Meetings: () => meetings,
    Tellers: () => tellers,
    JuryFactory: () => juryFactory,
    BankFactory: () => bankFactory,
    Jury: () => newJury([ann, bob, cy], 2),
  })) {
    it(`are refused by ${name}`, async () => {
      const contract = await find();
      await reverts(transact(ann, contract.address, "0x", { value: 1n }), "PlainEtherRefused");
      await unknownCall(contract);
    });
  }

  it("are no deposit to a bank when they carry data", async () => unknownCall(await newBank()));
});
