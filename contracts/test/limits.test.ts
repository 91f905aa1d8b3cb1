// The largest transactions that the contracts allow. They are sent with the gas cap as their limit, so
// going through is what shows that they fit.
import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { artifacts } from "hardhat";
import { concat, maxUint96, size, toHex } from "viem";
import { entryOf, PAGE_SIZE } from "../scripts/voting.ts";
import { ballots, chair, draftBallot, Method, RULES } from "./support/ballots.ts";
import { aside, encode, newAccounts, send } from "./support/chain.ts";
import { conditions, escrow, first } from "./support/escrow.ts";
import { openCase } from "./support/jury.ts";
import { newQuirkyToken } from "./support/mocks.ts";

/** What nodes accept, less room for the signature and the other fields of a transaction. */
const MOST_CALLDATA = 128 * 1024 - 512;
const MOST_VOTERS = 100_000;
const line = (start) => `${start}`.padEnd(200, "x");
const BODY = "x".repeat(16_384);

/** Entries with next to no zero bytes, which cost the most to send. */
function page(number, count = PAGE_SIZE) {
  const address = (i) => toHex(2n ** 160n - BigInt(MOST_VOTERS - number * PAGE_SIZE - i));
  return concat(Array.from({ length: count }, (_, i) => entryOf({ address: address(i), weight: maxUint96 >> 17n })));
}

function sendLarge(from, contract, name, args, options) {
  assert.ok(size(encode(contract, name, args)) <= MOST_CALLDATA);
  return send(from, contract, name, args, options);
}

describe("Within the gas cap and the size that nodes accept", () => {
  it("a ballot opens with the longest wording and a full page of voters", async () => {
    const wording = { title: line(""), description: BODY, proposals: Array.from({ length: 32 }, (_, i) => line(i)) };
    const receipt = await sendLarge(chair, ballots, "newOpenBallot", [
      wording,
      { ...RULES, method: Method.Ranked },
      18,
      page(0),
    ]);
    assert.equal(receipt.all("BallotOpened").length, 1);
  });

  it("a roll of 100,000 is published and opened, or replaced", async () => {
    const ballot = await draftBallot();
    const publish = (number, count) =>
      sendLarge(chair, ballots, "publishRollPage", [ballot.id, MOST_VOTERS, 0, number, page(number, count)]);
    for (let done = 0; done < MOST_VOTERS; done += PAGE_SIZE)
      await publish(done / PAGE_SIZE, Math.min(PAGE_SIZE, MOST_VOTERS - done));

    assert.equal((await aside(() => ballot.chairs("open"))).all("BallotOpened").length, 1);
    await publish(0);
    assert.equal((await ballot.read()).roll.published, PAGE_SIZE);
  });

  it("an agreement is created and paid with the longest title and terms", async () => {
    const receipt = await sendLarge(first, escrow, "newAgreement", [await conditions(), line(""), BODY, true], {
      value: 600n,
    });
    assert.equal(receipt.event("Deposited").amount, 600n);
  });

  it("a jury of fifteen gives a verdict whose seventeen payouts all burn their gas", async () => {
    const [token, jurors] = [await newQuirkyToken(), await newAccounts(15)];
    const { ballot } = await openCase(jurors, 8, { token, feeBps: 1000 });
    for (const juror of jurors.slice(0, 7)) await ballot.vote(juror, 3);
    await token.behave("BurnsGas");
    assert.equal((await ballot.vote(jurors[7], 3)).all("Credited").length, 17);
  });

  it("every contract is small enough to deploy", async () => {
    for (const name of ["Escrow", "Ballots", "JuryFactory", "BankFactory"]) {
      assert.ok(size((await artifacts.readArtifact(name)).deployedBytecode) <= 24_576, name);
    }
  });
});
