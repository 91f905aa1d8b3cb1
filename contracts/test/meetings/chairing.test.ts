import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint96, toHex, zeroAddress } from "viem";
import { seededVoters } from "../../scripts/voting.ts";
import { ann, bob, chair, cy, di, ed, outsider, tomorrow, weighted } from "../support/ballots.ts";
import {
  at,
  blankArguments,
  enlist,
  reverts,
  send,
  skipTo,
  worksFrom,
  worksUntil,
  writesOf,
} from "../support/chain.ts";
import { draftMeeting, entry, Kind, meetings, NOBODY, openMeeting, Status } from "../support/meetings.ts";

const CHAIRS = ["addVoter", "amend", "cancel", "close", "declare", "extend", "open", "publishRollPage"];
const OTHERS = [
  "declineProxy",
  "declineProxyBySignature",
  "nameProxy",
  "nameProxyBySignature",
  "newMeeting",
  "newOpenMeeting",
  "vote",
  "voteBySignatures",
  "voteFor",
];
const address = (number) => toHex(number, { size: 20 });

describe("Chairing a meeting", () => {
  it("is for its chair alone", async () => {
    assert.deepEqual(writesOf(meetings), [...CHAIRS, ...OTHERS].sort());
    const { id } = await draftMeeting();
    const strangers = await Promise.all([address(0x1000), address(2n ** 160n - 1n)].map(enlist));
    for (const name of CHAIRS) {
      const [, ...rest] = blankArguments(meetings, name).map((blank, i) =>
        name === "declare" && i === 1 ? toHex(0, { size: 24 }) : blank,
      );
      for (const by of strangers) await reverts(send(by, meetings, name, [id, ...rest]), "NotMeetingChair", by);
      await reverts(send(chair, meetings, name, [id + 1n, ...rest]), "UnknownMeeting", id + 1n);
    }
  });

  it("close ends a meeting that has no closing time, and records when", async () => {
    await reverts((await draftMeeting()).chairs("close"), "WrongMeetingStatus", Status.Draft);
    const meeting = await openMeeting();
    const time = await tomorrow();
    await at(time);
    const receipt = await meeting.chairs("close");
    const { status, rules, closedBlock } = await meeting.read();
    assert.deepEqual([status, rules.closesAt, closedBlock], [Status.Closed, time, receipt.block]);
    assert.deepEqual(receipt.event("MeetingClosed"), { id: meeting.id });
    await reverts(meeting.vote(ann), "WrongMeetingStatus", Status.Closed);
  });

  it("close ends one early only when areSettled: every paper is in, and none could give way", async () => {
    const closesAt = await tomorrow();
    for (const rules of [{ changeable: true }, { mayAddVoters: true }, { mayEnterPapers: true }, { proxyCap: 1 }]) {
      const meeting = await openMeeting({ closesAt, voters: weighted(1n), ...rules });
      await meeting.vote(ann);
      await reverts(meeting.chairs("close"), "MeetingClosesByItself", closesAt);
    }
    const meeting = await openMeeting({ closesAt, voters: weighted(1n, 1n) });
    await meeting.vote(ann);
    await reverts(meeting.chairs("close"), "MeetingClosesByItself", closesAt);
    await meeting.vote(bob);
    await meeting.chairs("close");
    assert.equal((await meeting.read()).status, Status.Closed);
  });

  it("cancel works until there is a paper or the meeting closes", async () => {
    for (const meeting of [await draftMeeting(), await openMeeting()]) {
      assert.deepEqual((await meeting.chairs("cancel")).event("MeetingCancelled"), { id: meeting.id });
      await reverts(meeting.chairs("cancel"), "WrongMeetingStatus", Status.Cancelled);
    }
    const voted = await openMeeting();
    await voted.vote(ann);
    await reverts(voted.chairs("cancel"), "PapersAlreadyCast");
    const closesAt = await tomorrow();
    const meeting = await openMeeting({ closesAt });
    const lapsed = await draftMeeting({ closesAt });
    await worksUntil(closesAt, () => meeting.chairs("cancel"), "WrongMeetingStatus", Status.Closed);
    await lapsed.chairs("cancel");
  });

  it("declare records one result, after the close, for the journal that was counted", async () => {
    const closesAt = await tomorrow();
    const meeting = await openMeeting({ closesAt });
    await meeting.vote(ann);
    const { journalHash } = await meeting.read();
    await reverts(meeting.chairs("declare", journalHash, "0x01"), "WrongMeetingStatus", Status.Open);
    await skipTo(closesAt);
    for (const other of [0n, 2n ** 192n - 1n]) {
      await reverts(meeting.chairs("declare", toHex(other, { size: 24 }), "0x01"), "InvalidResult");
    }
    await reverts(meeting.chairs("declare", journalHash, "0x"), "InvalidResult");
    await reverts(meeting.chairs("declare", journalHash, toHex(1, { size: 1_025 })), "InvalidResult");

    const result = toHex(1, { size: 1_024 });
    assert.deepEqual((await meeting.chairs("declare", journalHash, result)).event("ResultDeclared"), {
      id: meeting.id,
      result,
    });
    assert.deepEqual(await meeting.read().then((found) => [found.status, found.result]), [Status.Counted, result]);
    await reverts(meeting.chairs("declare", journalHash, "0x02"), "WrongMeetingStatus", Status.Counted);
  });

  it("declare takes a result of one byte from the closing time on", async () => {
    const closesAt = await tomorrow();
    const meeting = await openMeeting({ closesAt });
    const { journalHash } = await meeting.read();
    await worksFrom(closesAt, () => meeting.chairs("declare", journalHash, "0x01"), "WrongMeetingStatus", Status.Open);
  });
});

describe("The chair's powers", () => {
  it("extend moves the closing time later, in the journal, and never reopens", async () => {
    const closesAt = await tomorrow();
    await reverts((await openMeeting({ closesAt })).chairs("extend", closesAt + 1), "NotInTheRules");
    await reverts((await openMeeting({ mayExtend: true })).chairs("extend", closesAt), "NotAnExtension", closesAt);
    const meeting = await openMeeting({ closesAt, mayExtend: true });
    for (const time of [closesAt - 1, closesAt]) await reverts(meeting.chairs("extend", time), "NotAnExtension", time);
    const receipt = await meeting.chairs("extend", closesAt + 1);
    assert.equal(receipt.event("Journaled").entries, entry(Kind.ClosingExtended, zeroAddress, closesAt + 1));
    assert.equal((await meeting.read()).entryCount, 1);
    await worksUntil(closesAt + 1, () => meeting.chairs("extend", closesAt + 9), "WrongMeetingStatus", Status.Closed);
  });

  it("addVoter gives the next place to someone who can then vote in every way", async () => {
    await reverts((await openMeeting()).add(di), "NotInTheRules");
    await reverts((await draftMeeting({ mayAddVoters: true })).add(di), "WrongMeetingStatus", Status.Draft);
    const meeting = await openMeeting({ voters: seededVoters(64), mayAddVoters: true, proxyCap: 1 });
    assert.equal((await meeting.add(di, 5n)).event("Journaled").entries, entry(Kind.VoterAdded, di, 5n));
    await meeting.add(ed, 6n);
    const { addedCount, addedWeight, entryCount } = await meeting.read();
    assert.deepEqual([addedCount, addedWeight, entryCount], [2, 11n, 2]);
    assert.deepEqual(await meetings.read.getAdded([meeting.id, ed]), [65, 6n]);

    for (const [index, weight] of [
      [64, 6n],
      [66, 6n],
      [65, 5n],
      [65, 7n],
    ]) {
      await reverts(send(ed, meetings, "vote", [meeting.id, { index, weight, proof: [] }, "0x"]), "NotAMember");
    }
    await meeting.nameProxy(di, cy);
    await meeting.vote(di);
    await meeting.relay(await meeting.sign(ed));
    assert.deepEqual(await meeting.turnout(), [2, 11n]);
  });

  it("add never gives a member a second place, whatever neighbours are shown", async () => {
    const voters = [0x2000, 0x4000, 0x6000].map((number) => ({ address: address(number), weight: 1n }));
    const meeting = await openMeeting({ voters, mayAddVoters: true });
    const add = (voter, gap, below, above) => meeting.chairs("addVoter", voter, 1n, gap, below, above);
    for (const { address: voter } of voters) {
      for (const gap of [0, 1, 2, 3, 4]) {
        const below = meeting.listing(gap - 1);
        const above = meeting.listing(gap);
        const madeUp = [
          { ...below, voter: address(1) },
          { ...above, voter: outsider },
        ];
        for (const pair of [
          [below, above],
          [madeUp[0], above],
          [below, madeUp[1]],
          [NOBODY, NOBODY],
        ]) {
          await reverts(add(voter, gap, ...pair), "AlreadyAMember", voter);
        }
      }
    }
    for (const number of [0x1000, 0x3000, 0x7000]) await meeting.add(address(number));
    await reverts(meeting.add(address(0x3000)), "AlreadyAMember", address(0x3000));
  });

  it("add keeps to the limits of a roll", async () => {
    const meeting = await openMeeting({ mayAddVoters: true });
    await reverts(meeting.add(zeroAddress), "VoterOutOfOrder", zeroAddress);
    await reverts(meeting.add(di, 0n), "ZeroWeight", di);
    await meeting.add(ed, 3n);
    await reverts(meeting.add(di, maxUint96 - 9n), "TotalWeightTooHigh", maxUint96 + 1n);
    await meeting.add(di, maxUint96 - 10n);
  });
});
