import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { artifacts } from "hardhat";
import { encodeAbiParameters, encodeDeployData, getCreate2Address, keccak256, parseAbiParameters } from "viem";
import { ann, ballots, bob, cy, di } from "../support/ballots.ts";
import { alice, bankFactory, owner } from "../support/bank.ts";
import { aside, client, send } from "../support/chain.ts";
import { escrow, stranger } from "../support/escrow.ts";
import { ascending, juryFactory } from "../support/jury.ts";

const PANEL = ascending([ann, bob, cy]);
const KINDS = {
  Jury: {
    create: async (by, args) => (await send(by, juryFactory, "newJury", args)).event("JuryFormed").jury,
    factory: juryFactory,
    args: ["The elders", PANEL, 2],
    others: { name: "The youngsters", members: ascending([ann, bob, di]), threshold: 3 },
    shared: [escrow.address, ballots.address],
  },
  Bank: {
    create: async (by, args) => (await send(by, bankFactory, "newBank", args)).event("BankOpened").bank,
    factory: bankFactory,
    args: ["Club funds", owner, 30],
    others: { name: "Tea money", owner: stranger, "claim period": 0 },
    shared: [],
  },
};

for (const [kind, { create, factory, args, others, shared }] of Object.entries(KINDS)) {
  describe(`The address of a ${kind}`, () => {
    it("follows from its creator and its settings, by CREATE2", async () => {
      const [name, ...settings] = args;
      const { abi, bytecode } = await artifacts.readArtifact(kind);
      const expected = getCreate2Address({
        from: factory.address,
        salt: keccak256(encodeAbiParameters(parseAbiParameters("address, string"), [alice, name])),
        bytecode: encodeDeployData({ abi, bytecode, args: [...shared, ...settings] }),
      });
      assert.equal(await aside(() => create(alice, args)), expected);
    });

    it("is new each time that a creator repeats the same settings", () =>
      aside(async () => {
        const made = [await create(alice, args), await create(alice, args), await create(alice, args)];
        assert.equal(new Set(made).size, 3);
      }));

    describe("whose creation a reorg undoes", () => {
      const swaps = Object.entries(others).map(([what, value], i) => [
        `with another ${what}`,
        alice,
        args.with(i, value),
      ]);
      for (const [what, by, swapped] of [["by a stranger", stranger, args], ...swaps]) {
        it(`does not go to one ${what}, and is the same when it is mined again`, () =>
          aside(async () => {
            const address = await aside(() => create(alice, args));
            assert.notEqual(await create(by, swapped), address);
            assert.equal(await client.getCode({ address }), undefined);
            assert.equal(await create(alice, args), address);
          }));
      }
    });
  });
}
