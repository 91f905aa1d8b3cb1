import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import { ann, bob, cy, di, ed, outsider, tomorrow } from "../support/ballots.ts";
import { at, now, reverts, send, worksUntil } from "../support/chain.ts";
import { draftMeeting, entry, Kind, meetings, openMeeting, Status, Way } from "../support/meetings.ts";

const principalsOf = ({ id }, holder) => meetings.read.getPrincipals([id, holder]);

describe("Proxies", () => {
  it("nameProxy appoints, moves and revokes, each time in the journal", async () => {
    const meeting = await openMeeting({ proxyCap: 2 });
    for (const holder of [di, ed, zeroAddress]) {
      const receipt = await meeting.nameProxy(ann, holder);
      assert.equal(receipt.event("Journaled").entries, entry(Kind.ProxyNamed, ann, holder));
      assert.equal((await meeting.member(ann)).proxy, holder);
      for (const other of [di, ed]) assert.deepEqual(await principalsOf(meeting, other), other === holder ? [ann] : []);
    }
    assert.deepEqual([await principalsOf(meeting, zeroAddress), (await meeting.read()).entryCount], [[], 3]);
  });

  it("nameProxy refuses what the rules or common sense do", async () => {
    await reverts((await openMeeting()).nameProxy(ann, di), "NotInTheRules");
    await reverts((await draftMeeting({ proxyCap: 1 })).nameProxy(ann, di), "WrongMeetingStatus", Status.Draft);
    const meeting = await openMeeting({ proxyCap: 2 });
    await reverts(send(outsider, meetings, "nameProxy", [meeting.id, meeting.roll.membership(ann), di]), "NotAMember");
    for (const holder of [ann, zeroAddress]) await reverts(meeting.nameProxy(ann, holder), "InvalidProxy", holder);
    await meeting.nameProxy(ann, di);
    await reverts(meeting.nameProxy(ann, di), "InvalidProxy", di);
    await meeting.nameProxy(bob, di);
    await reverts(meeting.nameProxy(cy, di), "ProxyCapReached", di);
    await meeting.nameProxy(ann, zeroAddress);
    await meeting.nameProxy(cy, di);
  });

  it("nameProxy works before the opening time, and until the close", async () => {
    const opensAt = await tomorrow();
    const meeting = await openMeeting({ proxyCap: 1, opensAt, closesAt: opensAt + 100 });
    await meeting.nameProxy(ann, di);
    await worksUntil(opensAt + 100, () => meeting.nameProxy(bob, ed), "WrongMeetingStatus", Status.Closed);
  });

  it("voteFor takes a paper from the proxy alone, and the member's own beats it", async () => {
    const meeting = await openMeeting({ proxyCap: 1 });
    await meeting.nameProxy(bob, di);
    for (const by of [ann, cy, ed, outsider]) await reverts(meeting.voteFor(by, Way.ByProxy, bob), "NotTheProxy");
    for (const way of [Way.None, Way.Own]) await reverts(meeting.voteFor(di, way, bob), "NotTheProxy");
    const receipt = await meeting.voteFor(di, Way.ByProxy, bob);
    assert.equal(receipt.event("Journaled").entries, entry(Kind.ProxyPaper, bob, 2n, "0x02"));
    await reverts(meeting.voteFor(di, Way.ByProxy, bob), "PaperStands");

    await meeting.vote(bob);
    await reverts(meeting.voteFor(di, Way.ByProxy, bob), "PaperStands");
    await meeting.nameProxy(bob, zeroAddress);
    assert.deepEqual([await meeting.turnout(), (await meeting.member(bob)).way], [[1, 2n], Way.Own]);
  });

  it("withdrawIfByProxy takes the paper back with the appointment", async () => {
    const meeting = await openMeeting({ proxyCap: 1 });
    await meeting.vote(cy);
    await meeting.nameProxy(bob, di);
    assert.deepEqual(await meeting.turnout(), [1, 4n]);
    await meeting.voteFor(di, Way.ByProxy, bob);
    await meeting.nameProxy(bob, ed);
    assert.deepEqual([await meeting.turnout(), (await meeting.member(bob)).way], [[1, 4n], Way.None]);
    await meeting.voteFor(ed, Way.ByProxy, bob);
    assert.deepEqual(await meeting.turnout(), [2, 6n]);
  });

  it("declineProxy frees the holder's place for good, but never takes back a paper", async () => {
    const closesAt = await tomorrow();
    const meeting = await openMeeting({ proxyCap: 1, closesAt });
    await meeting.nameProxy(ann, di);
    await meeting.voteFor(di, Way.ByProxy, ann);
    for (const by of [ann, bob, cy, ed, outsider]) await reverts(meeting.decline(by, ann), "NotTheProxy");
    await reverts(meeting.decline(di, ann), "ProxyHasVoted");
    await reverts(send(di, meetings, "declineProxy", [meeting.id, ann, meeting.roll.membership(bob)]), "NotAMember");

    await meeting.vote(ann);
    assert.equal((await meeting.decline(di, ann)).event("Journaled").entries, entry(Kind.ProxyDeclined, ann, di));
    assert.deepEqual([await meeting.turnout(), (await meeting.read()).entryCount], [[1, 1n], 4]);
    await reverts(meeting.nameProxy(ann, di), "ProxyDeclined", di);
    await meeting.nameProxy(ann, ed);
    await meeting.nameProxy(bob, di);
    await worksUntil(closesAt, () => meeting.decline(di, bob), "WrongMeetingStatus", Status.Closed);
  });

  it("a proxy's signed paper counts only under the appointment that it was signed in", async () => {
    const meeting = await openMeeting({ proxyCap: 1 });
    const signedAt = (await now()) + 10;
    await at(signedAt);
    await meeting.nameProxy(bob, di);
    const paper = await meeting.sign(bob, { signer: di, signedAt });
    await reverts(meeting.relay({ ...paper, byProxy: false }), "PaperNotSigned");
    assert.equal((await meeting.relay(paper)).event("Journaled").entries, entry(Kind.ProxyPaper, bob, 2n, "0x03"));

    await meeting.nameProxy(bob, zeroAddress);
    await reverts(meeting.relay(await meeting.sign(bob, { signer: di })), "NotTheProxy");
    await at(signedAt + 100);
    await meeting.nameProxy(bob, di);
    await reverts(meeting.relay(paper), "NotTheProxy");
    await at(signedAt + 200);
    await meeting.relay(await meeting.sign(bob, { signer: di, signedAt: signedAt + 150 }));
  });
});
