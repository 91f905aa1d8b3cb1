import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { describe, test } from "node:test";
import { getAddress } from "viem";
import { rollOf, strangers, VOTERS } from "../../../test/ballots.ts";
import { useChain } from "../../../test/chain.ts";
import { castPapers, holdMeeting, keyedMembers, motion, paperSigner, submitPapers } from "../../../test/meetings.ts";
import { DAY, DEMO_ACCOUNTS, getTasks, inEnglish, listRecords, localWallet } from "../../index.ts";
import * as sdk from "./index.ts";

const { Chair, Buyer, Seller } = DEMO_ACCOUNTS;
const [First, Second, Third] = VOTERS;
const chain = await useChain();
const { hall, send } = chain;

const read = (id) => sdk.getMeeting(hall, { id });
const chairs = (plan, meeting, input = {}) => send(plan(hall, { account: Chair, meeting, ...input }));
const tasksOf = async (account) => (await getTasks(hall, { account })).map(({ kind }) => kind);
const refuses = (planned, code) => assert.rejects(planned, { code });
const resultsOf = (minutes) => minutes.results.map((_, position) => inEnglish(sdk.resultMessage(minutes, position)));
async function closeAndCount(meeting) {
  await chairs(sdk.planCloseMeeting, meeting);
  return sdk.getMinutes(hall, { meeting });
}

test("a meeting goes from a draft to a declared result, and tells each person what waits for them", async () => {
  const meeting = await holdMeeting(chain, { open: false, roll: undefined });
  assert.deepEqual([await tasksOf(Chair), await tasksOf(First)], [["finishDraft"], []]);
  await refuses(chairs(sdk.planAmendMeeting, meeting, { open: true }), "RollIncomplete");
  const setup = { title: "Annual meeting", questions: [motion("Dues"), motion("Hens", "2/3")], roll: rollOf(VOTERS) };
  await chairs(sdk.planAmendMeeting, meeting, setup);
  await assert.rejects(chairs(sdk.planAmendMeeting, meeting, setup), /Nothing needs sending/);
  await chairs(sdk.planAmendMeeting, meeting, { open: true });
  assert.deepEqual(
    [await tasksOf(Chair), await tasksOf(First), await tasksOf(Buyer)],
    [["closeMeeting"], ["vote"], []],
  );

  const plan = await sdk.planPaper(hall, { account: First, meeting, answers: [[1], []] });
  assert.deepEqual(plan.sentences.slice(0, 2), ["Dues: For", "Hens: Left blank"]);
  assert.equal(plan.warnings[0], "Question 2 is left blank.");
  await send(plan);
  await castPapers(chain, meeting, [[Second, [1], [2]]]);
  assert.deepEqual(await tasksOf(First), []);
  for (const [account, answers, code] of [
    [First, [[1], [1]], "PaperStands"],
    [Buyer, [[1], [1]], "NotAMember"],
    [Third, [[1]], "InvalidChoices"],
    [Third, [[1], [4]], "InvalidChoices"],
  ]) {
    await refuses(sdk.planPaper(hall, { account, meeting, answers }), code);
  }
  await refuses(sdk.getMinutes(hall, { meeting }), "WrongMeetingStatus");
  await refuses(chairs(sdk.planCancelMeeting, meeting), "PapersAlreadyCast");
  await refuses(sdk.planCloseMeeting(hall, { account: First, meeting }), "NotMeetingChair");

  assert.equal((await closeAndCount(meeting)).agrees, undefined);
  assert.deepEqual(await tasksOf(Chair), ["declareResult"]);
  await chairs(sdk.planDeclareResult, meeting);
  const minutes = await sdk.getMinutes(hall, { meeting });
  assert.deepEqual(
    [minutes.agrees, minutes.results.map(({ outcome }) => outcome), await tasksOf(Chair)],
    [true, ["Carried", "Lost"], []],
  );
  const [{ facts }] = await listRecords(hall, { kind: "meetings", account: Third, status: "counted" });
  assert.deepEqual([facts.id, facts.title, facts.secret, facts.votes], [meeting, "Annual meeting", false, 2]);
});

test("it opens and closes by itself, and with no quorum decides nothing", async () => {
  const opensAt = (await chain.now()) + DAY;
  const meeting = await holdMeeting(chain, {
    opensAt,
    closesAt: opensAt + DAY,
    quorum: { bound: "moreThan", share: "1/3" },
  });
  const vote = () => castPapers(chain, meeting, [[First, [1], [1]]]);
  assert.match(sdk.describeMeeting(await read(meeting), await chain.now()).now, /The paper is fixed\. Voting opens at/);
  assert.deepEqual(await tasksOf(Chair), []);
  await refuses(vote(), "WrongMeetingStatus");
  await refuses(chairs(sdk.planAmendMeeting, meeting, { open: true }), "MeetingIsFrozen");
  await chain.skipTime(DAY);
  await vote();
  await refuses(chairs(sdk.planCloseMeeting, meeting), "MeetingClosesByItself");
  await chain.skipTime(DAY);

  const minutes = await sdk.getMinutes(hall, { meeting });
  assert.deepEqual(new Set(resultsOf(minutes)), new Set(["Not decided: the meeting had no quorum"]));
  assert.match(
    sdk.attendanceMessages(minutes).map(inEnglish).join(" "),
    /1 of 3 members took part\. The quorum of 2 was not met/,
  );
});

test("a later paper replaces an earlier one, signed or sent, and an older one never does", async () => {
  const meeting = await holdMeeting(chain, { changeable: true, questions: [motion("Dues")] });
  const wallet = localWallet(chain.config, First);
  const submit = (paper) => send(sdk.planSubmitPapers(hall, { account: Buyer, meeting, papers: [paper] }));
  const older = await sdk.signPaper(hall, { wallet, meeting, answers: [[3]] });
  await castPapers(chain, meeting, [[First, [1]]]);
  await refuses(submit(older), "VoteNotLater");
  await submit(sdk.paperFromJson(sdk.paperToJson(await sdk.signPaper(hall, { wallet, meeting, answers: [[2]] }))));

  assert.equal((await sdk.getPaper(hall, { meeting, account: First })).answers, "0x0102");
  const { results, replaced, voterCount } = await closeAndCount(meeting);
  assert.deepEqual([results[0].tallies, replaced, voterCount], [[0n, 1n, 0n], 1, 1]);
});

describe("proxies and the chair's powers", () => {
  test("a member's own paper beats a proxy's, and revoking withdraws it", async () => {
    const meeting = await holdMeeting(chain, { proxyCap: 2, questions: [motion("Dues")] });
    const appoint = (account, holder) => send(sdk.planAppointProxy(hall, { account, meeting, holder }));
    const voteFor = (member, account = Buyer) =>
      send(sdk.planPaper(hall, { account, meeting, member, answers: [[2]] }));
    await appoint(First, Buyer);
    await appoint(Second, Buyer);
    await refuses(appoint(Third, Buyer), "ProxyCapReached");
    await refuses(appoint(Third, Third), "InvalidProxy");
    await refuses(voteFor(Third), "NotTheProxy");
    await appoint(Third, Seller);
    assert.deepEqual(await tasksOf(Buyer), ["voteAsProxy"]);

    await voteFor(First);
    await voteFor(Second);
    const paper = await sdk.signPaper(hall, {
      wallet: localWallet(chain.config, Seller),
      meeting,
      member: Third,
      answers: [[3]],
    });
    await send(sdk.planSubmitPapers(hall, { account: Chair, meeting, papers: [paper] }));
    assert.deepEqual(await tasksOf(Buyer), []);
    await castPapers(chain, meeting, [[First, [1]]]);
    await refuses(voteFor(First), "PaperStands");
    const revoking = await sdk.planRevokeProxy(hall, { account: Second, meeting });
    assert.match(revoking.warnings[0], /is withdrawn/);
    await send(revoking);

    const { results, ways, acts } = await closeAndCount(meeting);
    assert.deepEqual([results[0].tallies, ways], [[1n, 0n, 1n], { Own: 1, Entered: 0, ByProxy: 1 }]);
    assert.deepEqual(acts.slice(-2), [
      { kind: "proxyVoted", member: Third, holder: Seller },
      { kind: "proxyRevoked", member: Second },
    ]);
  });

  test("a proxy can decline a member, which frees the place, but cannot take a paper back", async () => {
    const meeting = await holdMeeting(chain, { proxyCap: 1, questions: [motion("Dues")] });
    const appoint = (account) => send(sdk.planAppointProxy(hall, { account, meeting, holder: Buyer }));
    await appoint(First);
    await refuses(sdk.planDeclineProxy(hall, { account: Seller, meeting, member: First }), "NotTheProxy");
    await send(sdk.planDeclineProxy(hall, { account: Buyer, meeting, member: First }));
    await refuses(appoint(First), "ProxyDeclined");
    await appoint(Second);
    await send(sdk.planPaper(hall, { account: Buyer, meeting, member: Second, answers: [[1]] }));
    await refuses(sdk.planDeclineProxy(hall, { account: Buyer, meeting, member: Second }), "ProxyHasVoted");
    const { voterCount, acts } = await closeAndCount(meeting);
    assert.deepEqual([voterCount, acts[1]], [1, { kind: "proxyDeclined", member: First, holder: Buyer }]);
  });

  test("each power is off unless granted, is shown to the voter, and is in the minutes", async () => {
    const closesAt = (await chain.now()) + DAY;
    const uses = [
      [sdk.planAddVoter, { voter: Buyer, weight: 5n }],
      [sdk.planExtendMeeting, { closesAt: closesAt + DAY }],
      [sdk.planPaper, { member: Buyer, entered: true, answers: [[1]] }],
    ];
    const questions = [{ ...motion("Dues"), needs: { bound: "moreThan", share: "1/2", of: "roll" } }];
    const plain = await holdMeeting(chain, { questions, closesAt });
    for (const [plan, input] of uses) await refuses(chairs(plan, plain, input), "NotInTheRules");

    const meeting = await holdMeeting(chain, {
      questions,
      closesAt,
      mayAddVoters: true,
      mayExtend: true,
      mayEnterPapers: true,
    });
    for (const [plan, input] of uses) await chairs(plan, meeting, input);
    for (const voter of [First, Buyer]) await refuses(chairs(sdk.planAddVoter, meeting, { voter }), "AlreadyAMember");
    const { sentences } = await sdk.planPaper(hall, { account: First, meeting, answers: [[1]] });
    assert.equal(sentences.filter((sentence) => sentence.startsWith("The chair may")).length, 3);
    const absent = (await sdk.getAttendance(hall, { meeting })).filter(({ way }) => !way);
    assert.deepEqual(new Set(absent.map(({ address }) => getAddress(address))), new Set(VOTERS));

    await chain.skipTime(2 * DAY);
    const minutes = await sdk.getMinutes(hall, { meeting });
    assert.match(resultsOf(minutes)[0], /^Carried: 5 for.*of the 8 on the roll, which is 5$/);
    assert.deepEqual(
      minutes.acts.map(({ kind }) => kind),
      ["voterAdded", "closingExtended", "paperEntered"],
    );
    assert.equal((await sdk.readMinutes(await sdk.getMinutesFile(hall, { minutes }))).members.totalWeight, 8n);
  });

  test("a voter is added at either end of a long roll, or between its pages", async () => {
    const addresses = strangers(2_053).sort();
    const added = [0, 2_049, 2_052].map((place) => addresses[place]);
    const roll = rollOf(addresses.filter((address) => !added.includes(address)));
    const meeting = await holdMeeting(chain, { roll, mayAddVoters: true });
    for (const voter of added) await chairs(sdk.planAddVoter, meeting, { voter });
    assert.equal((await read(meeting)).members.size, 2_053);
  });

  test("a proof that is made up for an added voter costs nobody else their place in a batch", async () => {
    const [newcomer, ...keys] = keyedMembers(5);
    const meeting = await holdMeeting(chain, { roll: rollOf(keys.map(({ address }) => address)), mayAddVoters: true });
    await chairs(sdk.planAddVoter, meeting, { voter: newcomer.address });
    const sign = await paperSigner(chain, meeting);
    const honest = await Promise.all(keys.map((key) => sign(key, [[1], [1]])));
    const papers = [{ ...(await sign(newcomer, [[2], []])), proof: honest.flatMap(({ proof }) => proof) }, ...honest];
    const receipt = await send(sdk.planSubmitPapers(hall, { account: Chair, meeting, papers }));
    assert.deepEqual([sdk.skippedPapers(hall, receipt), (await read(meeting)).voterCount], [[], 5]);
  });
});

test("the SDK's own meeting costs what gas.json says", async () => {
  const gas = JSON.parse(await readFile(new URL("../../../../../contracts/gas.json", import.meta.url), "utf8"));
  const keys = keyedMembers(100);
  const options = ["Ada Boyd", "Ben Cole", "Cara Diaz", "Dev Evans", "Eve Ford", "Finn Gray", "Gia Hart"];
  const questions = [
    ...["Approve the minutes", "Accept the accounts", "Reappoint the auditor", "Adopt the new rules"].map((title) =>
      motion(title),
    ),
    { kind: "approval", title: "Elect the board", options, seats: 3, marks: 3 },
  ];
  await holdMeeting(chain);
  const first = Number(await chain.rpc("eth_blockNumber")) + 1;
  const roll = rollOf(keys.map(({ address }) => address));
  const meeting = await holdMeeting(chain, {
    title: "Annual general meeting",
    questions,
    roll,
    closesAt: (await chain.now()) + DAY,
  });
  await submitPapers(
    chain,
    meeting,
    keys.map((key, i) => [key, [[1], [2], [3], [1], [1, 2 + (i % 3), 5 + (i % 2)]]]),
  );
  await chain.skipTime(DAY);
  const { blockNumber } = await chairs(sdk.planDeclareResult, meeting);

  let used = 0;
  for (let block = first; block <= blockNumber; block++) {
    used += Number((await chain.rpc("eth_getBlockByNumber", `0x${block.toString(16)}`, false)).gasUsed);
  }
  assert.ok(Math.abs(used - gas.relayedMeeting) < gas.relayedMeeting / 100, `${used} gas`);
});
