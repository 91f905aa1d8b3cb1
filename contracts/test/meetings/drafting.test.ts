import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { encodeAbiParameters, getAbiItem, keccak256, parseAbiParameters, slice, toHex } from "viem";
import { buildRoll, seededVoters } from "../../scripts/voting.ts";
import { ann, chair, outsider, tomorrow, weighted } from "../support/ballots.ts";
import { at, now, reverts, send, skipTo, worksFrom, worksUntil } from "../support/chain.ts";
import { AGENDA, draftMeeting, meetings, openMeeting, RULES, Status, TITLE } from "../support/meetings.ts";

const create = (title, agenda, rules = {}) =>
  send(chair, meetings, "newMeeting", [title, agenda, { ...RULES, ...rules }]);
const hash = (types, values) => keccak256(encodeAbiParameters(parseAbiParameters(types), values));
const textHash = (title, agenda) => hash("bytes32, bytes32", [keccak256(toHex(title)), keccak256(toHex(agenda))]);

describe("Drafting a meeting", () => {
  it("newMeeting records the chair, the rules and where the words are", async () => {
    const closesAt = await tomorrow();
    const rules = {
      ...{ opensAt: closesAt - 1, closesAt, longestPaper: 9, changeable: true },
      ...{ mayAddVoters: true, mayExtend: true, mayEnterPapers: true, proxyCap: 1_000 },
    };
    const receipt = await create(TITLE, AGENDA, rules);
    const id = await meetings.read.meetingCount();
    assert.deepEqual(receipt.event("MeetingCreated"), { id, chair });
    assert.deepEqual(receipt.event("MeetingWorded"), { id, title: TITLE, agenda: AGENDA, rules });
    const found = await meetings.read.getMeeting([id]);
    assert.deepEqual(
      [found.id, found.chair, found.status, found.frozen, found.rules, found.seal, found.wordedBlock],
      [id, chair, Status.Draft, false, rules, textHash(TITLE, AGENDA), receipt.block],
    );
  });

  it("draft refuses words and rules that no meeting can have", async () => {
    const time = await tomorrow();
    await reverts(create("", AGENDA), "BlankText");
    await reverts(create(TITLE, ""), "BlankText");
    await reverts(create("x".repeat(201), AGENDA), "TextTooLong", 201n, 200n);
    await reverts(create(TITLE, "x".repeat(49_153)), "TextTooLong", 49_153n, 49_152n);
    await reverts(create(TITLE, AGENDA, { opensAt: time, closesAt: time }), "InvalidVotingPeriod", time, time);
    await reverts(create(TITLE, AGENDA, { opensAt: time + 1, closesAt: time }), "InvalidVotingPeriod", time + 1, time);
    await reverts(create(TITLE, AGENDA, { proxyCap: 1_001 }), "InvalidProxyCap", 1_001);
    await worksUntil(time, () => create(TITLE, AGENDA, { closesAt: time }), "ClosingTimePassed", time);
  });

  it("amend replaces the words and the rules", async () => {
    const meeting = await draftMeeting({ changeable: true, proxyCap: 2 });
    const receipt = await meeting.chairs("amend", "Other", "Else", RULES);
    const { rules, seal, wordedBlock } = await meeting.read();
    assert.deepEqual([rules, seal, wordedBlock], [RULES, textHash("Other", "Else"), receipt.block]);
  });

  it("publishRollPage takes pages in order, and page 0 starts again", async () => {
    const meeting = await draftMeeting({ voters: seededVoters(2_049) });
    const [first, second] = meeting.roll.pages;
    const receipt = await meeting.chairs("publishRollPage", 2_049, 2, 0, first);
    assert.deepEqual(receipt.event("MeetingRollPublished"), { id: meeting.id, page: 0n, entries: first });
    await reverts(meeting.chairs("open"), "RollIncomplete", 2_048, 2_049);
    for (const [size, decimals] of [
      [2_048, 2],
      [2_050, 2],
      [2_049, 1],
      [2_049, 3],
    ]) {
      await reverts(meeting.chairs("publishRollPage", size, decimals, 1, second), "UnexpectedRollPage", 1n);
    }
    const { block } = await meeting.chairs("publishRollPage", 2_049, 2, 1, second);
    const pages = await meetings.read.getRollPages([meeting.id]);
    assert.deepEqual(
      pages.map(({ root, publishedBlock }) => [root, publishedBlock]),
      [receipt.block, block].map((published, page) => [meeting.roll.root(page), published]),
    );

    await meeting.chairs("publishRollPage", 1, 0, 0, buildRoll(weighted(5n)).pages[0]);
    assert.deepEqual((await meeting.read()).roll, { size: 1, published: 1, weightDecimals: 0, totalWeight: 5n });
  });

  it("open seals the id, the words, the chair, the rules and the roll, and starts the journal there", async () => {
    const meeting = await draftMeeting({ proxyCap: 3 });
    await reverts(meeting.chairs("open"), "RollIncomplete", 0, 0);
    await meeting.publish();
    const receipt = await meeting.chairs("open");

    const totals = hash("uint24, uint24, uint8, uint96", [3, 3, 0, 7n]);
    const [, , rulesType] = getAbiItem({ abi: meetings.abi, name: "newMeeting" }).inputs;
    const types = [...parseAbiParameters("uint256, bytes32, address"), rulesType, { type: "bytes32" }];
    const roll = hash("bytes32, bytes32", [totals, meeting.roll.root(0)]);
    const parts = [meeting.id, textHash(TITLE, AGENDA), chair, { ...RULES, proxyCap: 3 }, roll];
    const seal = keccak256(encodeAbiParameters(types, parts));
    const found = await meeting.read();
    assert.deepEqual(receipt.event("MeetingFrozen"), { id: meeting.id, seal });
    assert.deepEqual([found.status, found.frozen, found.journalHash], [Status.Open, true, slice(seal, 0, 24)]);
    assert.equal(found.seal, seal);
  });

  it("open is refused once the closing time has passed", async () => {
    const closesAt = await tomorrow();
    const meeting = await draftMeeting({ closesAt });
    await meeting.publish();
    await worksUntil(closesAt, () => meeting.chairs("open"), "ClosingTimePassed", closesAt);
  });

  it("newOpenMeeting does all three at once", async () => {
    const { pages } = buildRoll(weighted(1n, 2n));
    const { id } = (await send(chair, meetings, "newOpenMeeting", [TITLE, AGENDA, RULES, 3, pages[0]])).event(
      "MeetingFrozen",
    );
    const { status, roll } = await meetings.read.getMeeting([id]);
    assert.deepEqual([status, roll], [Status.Open, { size: 2, published: 2, weightDecimals: 3, totalWeight: 3n }]);
  });

  it("a meeting that waits for its opening time is a frozen draft, and opens by itself", async () => {
    const opensAt = await tomorrow();
    const meeting = await openMeeting({ opensAt });
    assert.deepEqual(await meeting.read().then(({ status, frozen }) => [status, frozen]), [Status.Draft, true]);
    for (const [name, ...args] of [["amend", TITLE, AGENDA, RULES], ["publishRollPage", 3, 0, 0, "0x"], ["open"]]) {
      await reverts(meeting.chairs(name, ...args), "MeetingIsFrozen");
    }
    await worksFrom(opensAt, () => meeting.vote(ann), "WrongMeetingStatus", Status.Draft);
    await reverts(meeting.chairs("open"), "WrongMeetingStatus", Status.Open);
  });
});

describe("Finding meetings", () => {
  it("findMeetings matches a chair and a status within its range of ids", async () => {
    const closesAt = (await now()) + 100;
    await at(closesAt - 50);
    const { id } = await openMeeting({ closesAt });
    await draftMeeting();
    await send(outsider, meetings, "newMeeting", [TITLE, AGENDA, RULES]);
    await skipTo(closesAt);
    const anyone = toHex(0, { size: 20 });
    const find = (...args) => meetings.read.findMeetings(args);

    assert.deepEqual(await find(anyone, Status.None, id, 2n ** 256n - 1n), [id, id + 1n, id + 2n]);
    assert.deepEqual(await find(anyone, Status.None, id, 2n), [id, id + 1n]);
    assert.deepEqual(await find(anyone, Status.None, 0n, 2n), [1n]);
    assert.deepEqual(await find(anyone, Status.None, id + 9n, 2n), []);
    assert.deepEqual(await find(chair, Status.None, id, 9n), [id, id + 1n]);
    assert.deepEqual(await find(outsider, Status.Draft, id, 9n), [id + 2n]);
    assert.deepEqual(await find(anyone, Status.Draft, id, 9n), [id + 1n, id + 2n]);
    assert.deepEqual(await find(anyone, Status.Closed, id, 9n), [id]);
    const views = await meetings.read.getMeetings([[id + 1n, id]]);
    assert.deepEqual(
      views.map(({ status }) => status),
      [Status.Draft, Status.Closed],
    );
    await reverts(meetings.read.getMeeting([id + 3n]), "UnknownMeeting", id + 3n);
  });
});
