import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress, zeroHash } from "viem";
import { ann, bob, cy, di, ed, outsider, tomorrow } from "../support/ballots.ts";
import { reverts, send, worksUntil } from "../support/chain.ts";
import { entry, Kind, meetings, NOBODY, openMeeting, Status, Way } from "../support/meetings.ts";

const appoint = async (meeting, member, holder) =>
  meeting.relayNaming(member, holder, await meeting.signProxy("Appointment", member, holder));
const resign = async (meeting, member, holder) =>
  meeting.relayDeclining(member, await meeting.signProxy("Resignation", member, holder));

const FORGERIES = [
  { chainId: 1 },
  { contract: outsider },
  { meetingId: 1_000n },
  { seal: zeroHash },
  { member: cy },
  { holder: ed },
  { changes: 9n },
];

describe("Proxies", () => {
  describe("nameProxyBySignature", () => {
    it("appoints, moves and revokes as the member would, and counts each change", async () => {
      const meeting = await openMeeting({ proxyCap: 1 });
      for (const [earlier, holder] of [di, ed, zeroAddress].entries()) {
        const receipt = await appoint(meeting, ann, holder);
        assert.equal(receipt.event("Journaled").entries, entry(Kind.ProxyNamed, ann, holder));
        const { proxy, proxyChanges } = await meeting.member(ann);
        assert.deepEqual([proxy, proxyChanges], [holder, BigInt(earlier + 1)]);
      }
      assert.equal((await meeting.member(bob)).proxyChanges, 0n);
    });

    it("takes a signature once, and not after any other change", async () => {
      const meeting = await openMeeting({ proxyCap: 1 });
      const used = await meeting.signProxy("Appointment", ann, di);
      const heldBack = await meeting.signProxy("Appointment", ann, ed);
      await meeting.relayNaming(ann, di, used);
      await meeting.nameProxy(ann, zeroAddress);
      await reverts(meeting.relayNaming(ann, di, used), "ProxyNotSigned");
      await reverts(meeting.relayNaming(ann, ed, heldBack), "ProxyNotSigned");
    });

    it("refuses a signature by anyone else, or for anything else", async () => {
      const meeting = await openMeeting({ proxyCap: 1 });
      const wrong = [
        "0x",
        await meeting.signProxy("Appointment", ann, di, { key: di }),
        await meeting.signProxy("Resignation", ann, di, { key: ann }),
      ];
      for (const forged of FORGERIES) wrong.push(await meeting.signProxy("Appointment", ann, di, { forged }));
      for (const signature of wrong) await reverts(meeting.relayNaming(ann, di, signature), "ProxyNotSigned");
      const asNobody = [meeting.id, zeroAddress, { ...NOBODY, index: 0 }, di, "0x"];
      await reverts(send(outsider, meetings, "nameProxyBySignature", asNobody), "NotAMember");
    });

    it("keeps to the rules and the closing time", async () => {
      await reverts(appoint(await openMeeting(), ann, di), "NotInTheRules");
      const closesAt = await tomorrow();
      const meeting = await openMeeting({ proxyCap: 1, closesAt });
      await reverts(appoint(meeting, ann, ann), "InvalidProxy", ann);
      await appoint(meeting, ann, di);
      await reverts(appoint(meeting, bob, di), "ProxyCapReached", di);
      await worksUntil(closesAt, () => appoint(meeting, bob, ed), "WrongMeetingStatus", Status.Closed);
    });
  });

  describe("declineProxyBySignature", () => {
    it("ends the appointment for good, but never takes back a paper", async () => {
      const closesAt = await tomorrow();
      const meeting = await openMeeting({ proxyCap: 1, closesAt });
      await appoint(meeting, ann, di);
      await meeting.voteFor(di, Way.ByProxy, ann);
      await reverts(resign(meeting, ann, di), "ProxyHasVoted");
      await meeting.vote(ann);
      assert.equal((await resign(meeting, ann, di)).event("Journaled").entries, entry(Kind.ProxyDeclined, ann, di));
      assert.deepEqual(await meeting.turnout(), [1, 1n]);
      await reverts(appoint(meeting, ann, di), "ProxyDeclined", di);
      await appoint(meeting, bob, di);
      await worksUntil(closesAt, () => resign(meeting, bob, di), "WrongMeetingStatus", Status.Closed);
    });

    it("takes only the proxy's signature, for this appointment", async () => {
      const meeting = await openMeeting({ proxyCap: 1 });
      await reverts(meeting.relayDeclining(ann, "0x"), "NotTheProxy");
      await appoint(meeting, ann, di);
      const wrong = [await meeting.signProxy("Resignation", ann, di)];
      await appoint(meeting, ann, zeroAddress);
      await appoint(meeting, ann, di);
      wrong.push(await meeting.signProxy("Resignation", ann, di, { key: ann }));
      wrong.push(await meeting.signProxy("Appointment", ann, di, { key: di }));
      for (const forged of FORGERIES) wrong.push(await meeting.signProxy("Resignation", ann, di, { forged }));
      for (const signature of wrong) await reverts(meeting.relayDeclining(ann, signature), "ProxyNotSigned");
    });
  });
});
