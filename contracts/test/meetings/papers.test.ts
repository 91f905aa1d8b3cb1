import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { concat, keccak256, toHex, zeroAddress } from "viem";
import { asBatch } from "../../scripts/meetings.ts";
import { seededVoters } from "../../scripts/voting.ts";
import { ann, bob, chair, cy, di, ed, outsider, tomorrow, weighted } from "../support/ballots.ts";
import { at, enlist, node, now, reverts, send, skipTo, worksFrom, worksUntil } from "../support/chain.ts";
import { entry, hashAfter, Kind, meetings, openMeeting, Refusal, Status, Way } from "../support/meetings.ts";

describe("A paper that its member sends", () => {
  it("vote adds it to the turnout and to the journal, linked to the entry before", async () => {
    const meeting = await openMeeting();
    let { journalHash } = await meeting.read();
    let previousBlock = 0;
    for (const [count, [member, weight, answers]] of [
      [bob, 2n, "0x01020304"],
      [cy, 4n, "0x"],
    ].entries()) {
      const receipt = await meeting.vote(member, answers);
      const entries = entry(Kind.OwnPaper, member, weight, answers);
      assert.deepEqual(receipt.event("Journaled"), { id: meeting.id, entries, previousBlock });
      journalHash = hashAfter(journalHash, entries);
      previousBlock = receipt.block;
      const found = await meeting.read();
      assert.deepEqual([found.journalHash, found.entryCount, found.lastBlock], [journalHash, count + 1, previousBlock]);
    }
    assert.deepEqual(await meeting.turnout(), [2, 6n]);
    assert.deepEqual(await meeting.member(bob), { way: Way.Own, time: 0, proxy: zeroAddress, proxyChanges: 0n });
    assert.equal((await meeting.member(ann)).way, Way.None);
  });

  it("vote refuses a stranger, a false weight, a long paper and a second one", async () => {
    const meeting = await openMeeting();
    const place = meeting.roll.membership(ann);
    await reverts(send(outsider, meetings, "vote", [meeting.id, place, "0x"]), "NotAMember");
    await reverts(send(ann, meetings, "vote", [meeting.id, { ...place, weight: 2n }, "0x"]), "NotAMember");
    await reverts(
      send(outsider, meetings, "vote", [meeting.id, { index: 0, weight: 0n, proof: [] }, "0x"]),
      "NotAMember",
    );
    await reverts(meeting.vote(ann, "0x0102030405"), "PaperTooLong");
    await meeting.vote(ann);
    await reverts(meeting.vote(ann), "PaperStands");
  });

  it("take replaces it with a strictly later one where the rules allow", async () => {
    const meeting = await openMeeting({ changeable: true });
    const time = (await now()) + 10;
    await at(time);
    await meeting.vote(bob);
    await at(time);
    await reverts(meeting.vote(bob), "VoteNotLater");
    await at(time + 1);
    await meeting.vote(bob);
    assert.deepEqual([await meeting.turnout(), (await meeting.member(bob)).time], [[1, 2n], time + 1]);
  });

  it("append still takes it when the journal's count is at its limit", async () => {
    const meeting = await openMeeting();
    // The meetings are in the second slot, and a meeting's journal in the second of its own.
    const index = toHex(BigInt(keccak256(concat([meeting.id, 1n].map((word) => toHex(word, { size: 32 }))))) + 1n);
    const value = concat(["0x0000000000fffffe", (await meeting.read()).journalHash]);
    await node.setStorageAt({ address: meetings.address, index, value });
    await meeting.vote(ann);
    await meeting.vote(bob);
    assert.deepEqual([(await meeting.read()).entryCount, await meeting.turnout()], [2 ** 24 - 1, [2, 3n]]);
  });

  it("is taken until the closing time", async () => {
    const closesAt = await tomorrow();
    const meeting = await openMeeting({ closesAt });
    await worksUntil(closesAt, () => meeting.vote(ann), "WrongMeetingStatus", Status.Closed);
  });

  it("take keeps each place's way and time apart, across benches and pages", async () => {
    const meeting = await openMeeting({ voters: seededVoters(2_050), changeable: true });
    const places = [0, 1, 7, 8, 31, 32, 63, 64, 65, 2_047, 2_048];
    const memberAt = (index) => meeting.roll.voters[index].address;
    const start = (await now()) + 10;
    for (const index of places) {
      await enlist(memberAt(index));
      await at(start + index);
      await meeting.vote(memberAt(index));
    }
    for (const index of [...places, 2, 9, 62, 66, 128, 2_049]) {
      const { way, time } = await meeting.member(memberAt(index));
      assert.deepEqual([way, time], places.includes(index) ? [Way.Own, start + index] : [Way.None, 0]);
    }
    assert.deepEqual(await meeting.turnout(), [11, 11n]);
  });
});

describe("Signed papers", () => {
  it("voteBySignatures journals a batch as one event, with proofs that lean on each other", async () => {
    const meeting = await openMeeting({ voters: weighted(1n, 2n, 4n, 8n, 16n) });
    const { journalHash } = await meeting.read();
    const papers = await Promise.all([ann, bob, cy, di, ed].map((member) => meeting.sign(member)));
    assert.ok(asBatch(papers).some(({ proof }, i) => proof.length < papers[i].proof.length));

    const receipt = await meeting.relay(...papers);
    const entries = concat(papers.map(({ member, weight }) => entry(Kind.OwnPaper, member, weight, "0x03")));
    assert.deepEqual([receipt.names, receipt.event("Journaled").entries], [["Journaled"], entries]);
    const found = await meeting.read();
    assert.deepEqual([found.journalHash, found.entryCount, found.turnout], [hashAfter(journalHash, entries), 5, 31n]);
  });

  it("hasInBatch takes a short proof only after a good one of the same roll", async () => {
    const voters = weighted(1n, 2n, 4n, 8n);
    const meeting = await openMeeting({ voters });
    const other = await openMeeting({ voters: weighted(9n, 9n) });
    const papers = await Promise.all(meeting.roll.voters.map(({ address }) => meeting.sign(address)));
    const [first, second] = asBatch(papers);
    const relay = (id, ...batch) => send(outsider, meetings, "voteBySignatures", [id, batch]);
    await reverts(relay(meeting.id, second), "NotAMember");
    await reverts(relay(other.id, first, second), "NotAMember");

    const badFirst = await relay(meeting.id, { ...first, signature: "0x" }, second);
    assert.deepEqual(badFirst.all("PaperSkipped"), [{ id: meeting.id, position: 0n, refusal: Refusal.PaperNotSigned }]);
  });

  it("voteBySignatures skips each paper that cannot stand, and alone each reverts with its reason", async () => {
    const meeting = await openMeeting();
    await meeting.vote(cy);
    const refused = {
      NotAMember: { ...(await meeting.sign(ann)), weight: 9n },
      PaperTooLong: await meeting.sign(ann, { answers: "0x0102030405" }),
      PaperStands: await meeting.sign(cy),
      SignedInFuture: await meeting.sign(ann, { signedAt: await tomorrow() }),
      PaperNotSigned: await meeting.sign(ann, { key: bob }),
      NotTheProxy: await meeting.sign(ann, { signer: bob }),
    };
    for (const [error, paper] of Object.entries(refused)) await reverts(meeting.relay(paper), error);
    await reverts(meeting.relay(refused.PaperStands, refused.PaperTooLong), "PaperStands");
    await reverts(meeting.relay(), "EmptyBatch");

    const whole = [...Object.values(refused), await meeting.sign(bob)].flatMap((paper) => asBatch([paper]));
    const receipt = await send(outsider, meetings, "voteBySignatures", [meeting.id, whole]);
    assert.deepEqual(
      receipt.all("PaperSkipped").map(({ position, refusal }) => [Number(position), refusal]),
      Object.keys(refused).map((error, position) => [position, Refusal[error]]),
    );
    assert.equal(receipt.event("Journaled").entries, entry(Kind.OwnPaper, bob, 2n, "0x03"));
    assert.deepEqual([await meeting.turnout(), (await meeting.read()).entryCount], [[2, 6n], 2]);
  });

  it("a signature covers the chain, the contract, the meeting and every field", async () => {
    const meeting = await openMeeting();
    const other = await openMeeting();
    const forgeries = {
      ...{ chainId: 1, contract: outsider, meetingId: other.id, seal: (await other.read()).seal },
      ...{ member: bob, signer: bob, answers: "0x04", signedAt: 1 },
    };
    for (const [field, value] of Object.entries(forgeries)) {
      await reverts(meeting.relay(await meeting.sign(ann, { forged: { [field]: value } })), "PaperNotSigned");
    }
  });

  it("one that is dated now is taken, and an older one cannot replace it", async () => {
    const meeting = await openMeeting({ changeable: true });
    const signedAt = (await now()) + 10;
    const older = await meeting.sign(ann);
    const paper = await meeting.sign(ann, { signedAt });
    await worksFrom(signedAt, () => meeting.relay(paper), "SignedInFuture");
    await reverts(meeting.relay(paper), "VoteNotLater");
    await reverts(meeting.relay(older), "VoteNotLater");
  });

  it("voteBySignatures takes none after the close", async () => {
    const closesAt = await tomorrow();
    const meeting = await openMeeting({ closesAt });
    const paper = await meeting.sign(ann);
    await skipTo(closesAt);
    await reverts(meeting.relay(paper), "WrongMeetingStatus", Status.Closed);
  });
});

describe("A paper that the chair enters", () => {
  it("voteFor needs the chair, and the power in the rules", async () => {
    await reverts((await openMeeting()).voteFor(chair, Way.Entered, ann), "NotInTheRules");
    const meeting = await openMeeting({ mayEnterPapers: true });
    for (const by of [bob, outsider]) await reverts(meeting.voteFor(by, Way.Entered, ann), "NotMeetingChair", by);
    for (const way of [Way.None, Way.Own]) await reverts(meeting.voteFor(chair, way, ann), "NotTheProxy");
  });

  it("take lets it be corrected, beat a proxy's, and give way to the member's own", async () => {
    const meeting = await openMeeting({ mayEnterPapers: true, proxyCap: 1 });
    await meeting.nameProxy(bob, di);
    await meeting.voteFor(di, Way.ByProxy, bob);
    await meeting.voteFor(chair, Way.Entered, bob);
    const corrected = await meeting.voteFor(chair, Way.Entered, bob, "0x09");
    assert.equal(corrected.event("Journaled").entries, entry(Kind.EnteredPaper, bob, 2n, "0x09"));
    await reverts(meeting.voteFor(di, Way.ByProxy, bob), "PaperStands");
    await meeting.vote(bob);
    await reverts(meeting.voteFor(chair, Way.Entered, bob), "PaperStands");
    assert.deepEqual([await meeting.turnout(), (await meeting.member(bob)).way], [[1, 2n], Way.Own]);
  });
});
