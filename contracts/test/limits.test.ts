// The largest transactions that the contracts allow. They are sent with the gas cap as their limit, so
// going through is what shows that they fit.
import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { artifacts, network } from "hardhat";
import { concat, maxUint96, size, toHex } from "viem";
import { entryOf, PAGE_SIZE } from "../scripts/voting.ts";
import { ballots, chair, draftBallot, Method, RULES } from "./support/ballots.ts";
import { aside, encode, GAS_CAP, newAccounts, reverts, send } from "./support/chain.ts";
import { activeAgreement, conditions, escrow, first } from "./support/escrow.ts";
import { ascending, juryFactory, openCase } from "./support/jury.ts";
import { newLink } from "./support/links.ts";
import { draftMeeting, RULES as MEETING_RULES, meetings, NOBODY } from "./support/meetings.ts";
import { newQuirkyToken } from "./support/mocks.ts";
import { forwarder, SIGNERS, signAction } from "./support/signed.ts";

/** What nodes accept, less room for the signature and the other fields of a transaction. */
const MOST_CALLDATA = 128 * 1024 - 512;
const MOST_CODE = 24_576;
/** Those of a jury of fifteen. */
const MOST_CONSTRUCTOR_ARGUMENTS = 20 * 32;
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

  it("a meeting opens with the longest agenda and a full page of voters", async () => {
    const args = [line(""), "x".repeat(49_152), MEETING_RULES, 18, page(0)];
    assert.equal((await sendLarge(chair, meetings, "newOpenMeeting", args)).all("MeetingFrozen").length, 1);
  });

  it("a meeting of 100,000 is opened, read and cancelled, and has no room for another voter", async () => {
    const meeting = await draftMeeting({ mayAddVoters: true });
    for (let number = 0; number * PAGE_SIZE < MOST_VOTERS; number++) {
      const count = Math.min(PAGE_SIZE, MOST_VOTERS - number * PAGE_SIZE);
      await meeting.chairs("publishRollPage", MOST_VOTERS, 0, number, page(number, count));
    }
    await meeting.chairs("open");
    assert.deepEqual(await meeting.turnout(), [0, 0n]);
    await reverts(meeting.chairs("addVoter", chair, 1n, 0, NOBODY, NOBODY), "InvalidRollSize", BigInt(MOST_VOTERS + 1));
    await meeting.chairs("cancel");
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
    const token = await newQuirkyToken();
    const jurors = await newAccounts(15);
    const { ballot } = await openCase(jurors, 8, { token, feeBps: 1000 });
    // Seven for each party, so that the last vote decides and all fifteen earn a fee.
    for (const [i, juror] of jurors.slice(1).entries()) await ballot.vote(juror, 1 + (i % 2));
    await token.behave("BurnsGas");
    assert.equal((await ballot.vote(jurors[0], 3)).all("Credited").length, 17);
  });

  it("a link with the longest title and terms is paid", async () => {
    const link = await newLink({ title: line(""), terms: BODY });
    const receipt = await sendLarge(first, escrow, "payLink", link.payment, { value: link.price });
    assert.equal(receipt.event("AgreementCreated").terms, BODY);
  });

  it("a Safe's signed ruling has the longest reasons, and three payouts that all burn their gas", async () => {
    const safe = await SIGNERS["a Safe"]();
    const token = await newQuirkyToken();
    const { id } = await activeAgreement({ arbitrator: safe.address, token, feeBps: 1000 });
    const action = await signAction(safe, escrow, "ruleWithReasons", [id, 1n, 1n, BODY]);
    await token.behave("BurnsGas");
    assert.equal((await sendLarge(first, forwarder, "execute", action)).all("Credited").length, 3);
  });

  it("a jury of fifteen with the longest name is formed", async () => {
    const receipt = await sendLarge(first, juryFactory, "newJury", [line(""), ascending(await newAccounts(15)), 8]);
    assert.equal(receipt.all("JuryFormed").length, 1);
  });

  for (const name of [
    "Escrow",
    "EscrowAnnex",
    "Forwarder",
    "Ballots",
    "Meetings",
    "Tellers",
    "Jury",
    "JuryFactory",
    "Bank",
    "BankFactory",
  ]) {
    it(`the code of ${name}, and the code that creates it, are small enough to deploy`, async () => {
      const { bytecode, deployedBytecode } = await artifacts.readArtifact(name);
      assert.ok(size(deployedBytecode) <= MOST_CODE, `${size(deployedBytecode)} bytes`);
      assert.ok(size(bytecode) + MOST_CONSTRUCTOR_ARGUMENTS <= 2 * MOST_CODE, `${size(bytecode)} bytes to create`);
    });
  }

  it("Escrow, its annex and its forwarder are deployed in one transaction, on a chain with every limit on", async () => {
    const { viem } = await network.create();
    const { read } = await viem.deployContract("Escrow", [1_000_000_000n], { gas: GAS_CAP });
    const client = await viem.getPublicClient();
    for (const address of [await read.annex(), await read.trustedForwarder()]) {
      assert.ok(await client.getCode({ address }));
    }
  });
});
