import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { parseEther } from "viem";
import { castVotes, holdBallot, strangers, VOTERS } from "../../test/ballots.ts";
import { useChain } from "../../test/chain.ts";
import { firstEdition, upgraded } from "../../test/editions.ts";
import { createAgreement, formJury, JURORS } from "../../test/escrow.ts";
import { castPapers, draftSecretMeeting, holdMeeting, motion, TELLERS, tell } from "../../test/meetings.ts";
import { signLink } from "../../test/payLinks.ts";
import { watching } from "../../test/watching.ts";
import { addDemoData } from "../demo/index.ts";
import * as bank from "../features/bank/index.ts";
import * as escrow from "../features/escrow/index.ts";
import { planAnswerSeat } from "../features/jury/index.ts";
import {
  newSecrecy,
  planAmendMeeting,
  planAppointProxy,
  planDeclareResult,
  planRevokeProxy,
} from "../features/meetings/index.ts";
import { connect, DAY, DEMO_ACCOUNTS, drawFromFaucet, getTasks, HOUR, inEnglish, knownAssets } from "../index.ts";
import { watchingInbox } from "./sources.ts";

const chain = await useChain();
const { hall, send, skipTime } = chain;
const { Arbitrator, Buyer, Chair, Owner, Seller } = DEMO_ACCOUNTS;
const EVERYONE = Object.values(DEMO_ACCOUNTS);
const ether = (amount) => ({ amount: parseEther(amount) });
const inDays = async (days) => (await chain.now()) + days * DAY;
const toldOf = ({ memory }) => [...memory.records.values()].flatMap(({ told = [] }) => told);

describe("a watcher", () => {
  it("knows the same tasks as the inbox, as time alone brings them and takes them away", async () => {
    await addDemoData(hall);
    const watcher = watching(hall, EVERYONE);
    const sizes = new Set();
    for (const hours of [0, 20, 30, 48, 72, 96, 168, 168, 240, 720]) {
      if (hours) await skipTime(hours * HOUR);
      await watcher.round();
      const inboxes = EVERYONE.map(async (account) =>
        (await getTasks(hall, { account })).map(({ key, due }) => `${account} ${key} ${due}`),
      );
      const told = toldOf(watcher).map(({ account, key, due }) => `${account} ${key} ${due}`);
      assert.deepEqual(told.sort(), (await Promise.all(inboxes)).flat().sort(), `after ${hours} hours more`);
      sizes.add(told.join());
      const unexplained = watcher.notices.filter(({ happened, path }) => !happened.length && !path.includes("meeting"));
      assert.deepEqual(unexplained, []);
      for (const { happened } of watcher.notices) happened.map(inEnglish);
    }
    assert.ok(sizes.size > 5);
  });

  it("tells a seller of each step of a job", async () => {
    const watcher = watching(hall, [Seller]);
    await watcher.round();
    const link = await signLink(chain, { reviewDays: 14, deadline: await inDays(60) });
    const agreement = escrow.newAgreementId(hall, await send(escrow.planPayLink(hall, { account: Buyer, link })));
    const act = (account, plan, rest = {}) => send(plan(hall, { account, agreement, ...rest }));
    assert.deepEqual(await watcher.round(), ["news: 1 ETH was paid in, and is held for you"]);

    await act(Seller, escrow.planProposeChange, { deadline: await inDays(90) });
    assert.deepEqual(await watcher.round(), []);
    await act(Buyer, escrow.planAcceptChange);
    await act(Buyer, escrow.planTopUp, { milestones: [{ name: "Cards", ...ether("0.5") }] });
    await act(Buyer, escrow.planRelease, ether("0.25"));
    await act(Buyer, escrow.planRelease, ether("0.25"));
    assert.deepEqual(await watcher.round(), [
      "news: The agreement was changed",
      "news: 0.5 ETH was paid in, and is held for you",
      "news: You were paid 0.25 ETH",
      "news: You were paid 0.25 ETH",
    ]);

    await act(Seller, escrow.planRequestPayment, ether("1"));
    assert.deepEqual(await watcher.round(), []);
    await skipTime(14 * DAY);
    assert.deepEqual(await watcher.round(), ["task: Collect 1 ETH"]);
    await act(Owner, escrow.planPayRequest);
    assert.deepEqual(await watcher.round(), ["news: You were paid 1 ETH"]);
    assert.deepEqual(await watching(hall, [Seller]).round(), [], "a new watcher tells of no old payment");
  });

  it("reminds once, a day before or halfway, and again for a deadline that was put off", async () => {
    const watcher = watching(hall, [Buyer]);
    const sale = await createAgreement(chain, { deadline: await inDays(5) }, Buyer);
    assert.deepEqual(await watcher.round(), ["task: Pay in 1 ETH"]);
    const after = (hours) => skipTime(hours * HOUR).then(() => watcher.round());
    assert.deepEqual([await after(95), await after(2), await after(2)], [[], ["reminder: Pay in 1 ETH"], []]);

    await sale.act(Buyer, escrow.planProposeChange, { deadline: await inDays(10) });
    await sale.act(Seller, escrow.planAcceptChange);
    assert.deepEqual(
      [await after(1), await after(9 * 24)],
      [["news: The agreement was changed"], ["reminder: Pay in 1 ETH"]],
    );

    await createAgreement(chain, { deadline: await inDays(0.25), firstStake: parseEther("2") }, Buyer);
    assert.deepEqual(
      [await watcher.round(), await after(2), await after(2)],
      [["task: Pay in 2 ETH"], [], ["reminder: Pay in 2 ETH"]],
    );
  });

  it("passes on no stranger's invitation, until there is something to lose or they are no stranger", async () => {
    const watcher = watching(hall, [Seller, Arbitrator]);
    await watcher.round();
    await createAgreement(chain, { deadline: await inDays(30) });
    await createAgreement(chain, { first: Seller, second: Buyer, deadline: await inDays(40) }, Buyer);
    const made = await send(bank.planNewBank(hall, { account: Buyer, name: "Win a prize", claimDays: 7 }));
    await send(bank.planHandOverBank(hall, { account: Buyer, bank: bank.newBankAddress(hall, made), to: Seller }));
    assert.deepEqual(await watcher.round(), []);

    await skipTime(24 * DAY);
    assert.deepEqual(await watcher.round(), ["task: Get paid, or dispute before the deadline"]);
    assert.equal(watcher.notices[0].stranger, Buyer);

    watcher.accounts = [Seller, Arbitrator, Buyer];
    assert.deepEqual((await watcher.round(Seller)).sort(), [
      "task: Accept ownership of the bank",
      "task: Pay in 1 ETH",
    ]);
  });

  it("is silent about an unverified token, except to someone who has taken part while some is held", async () => {
    const [, asset] = knownAssets(hall.config);
    await drawFromFaucet(hall, { account: Buyer });
    const watcher = watching(connect({ ...hall.config, tokens: [] }), EVERYONE);
    await watcher.round();
    const arbitrator = await formJury(chain);
    const sale = await createAgreement(chain, { asset, firstStake: 100n, arbitrator });
    await sale.act(Buyer, escrow.planRelease, { amount: 1n });
    await sale.act(Buyer, escrow.planDispute);
    await watcher.round();
    assert.deepEqual(new Set(watcher.notices.map(({ account }) => account)), new Set([Buyer]));

    await send(planAnswerSeat(hall, { account: JURORS[0], jury: arbitrator, serves: true }));
    if (!(await sale.read()).ballotId) await sale.act(Buyer, escrow.planOpenCase);
    assert.deepEqual(await watcher.round(JURORS[0]), ["task: Vote on the verdict"]);
    assert.deepEqual(watcher.told(JURORS[1]), []);
  });

  it("shows no private words, even with their key at hand", async () => {
    const key = escrow.newAgreementKey();
    const keyed = escrow.withKeys(hall, [key]);
    const watcher = watching(await keyed, [Buyer, Seller]);
    await watcher.round();
    const milestones = [
      { name: "Secret one", ...ether("0.5") },
      { name: "Secret two", ...ether("0.5") },
    ];
    const { id: agreement } = await createAgreement(chain, { key, title: "Secret", terms: "Secret", milestones });
    await send(escrow.planRelease(await keyed, { account: Buyer, agreement, ...ether("0.5") }));
    await send(escrow.planRequestPayment(await keyed, { account: Seller, agreement, milestone: 1, text: "Secret" }));
    assert.ok((await watcher.round()).length >= 2);
    assert.deepEqual(new Set(watcher.notices.map(({ title }) => title)), new Set(["Agreement 1"]));
    assert.doesNotMatch(
      JSON.stringify(watcher.notices, (_, value) => (typeof value === "bigint" ? "" : value)),
      /Secret/,
    );
  });

  it("reminds only those who have not voted, and follows a proxy", async () => {
    const watcher = watching(hall, [...VOTERS, Owner]);
    await watcher.round();
    const closesAt = await inDays(3);
    const ballot = await holdBallot(chain, { closesAt });
    const meeting = await holdMeeting(chain, { closesAt, proxyCap: 2 });
    assert.deepEqual(await watcher.round(), Array(6).fill("task: Cast your vote"));

    await castVotes(chain, ballot, [[VOTERS[0], [1]]]);
    await castPapers(chain, meeting, [[VOTERS[1], [1], []]]);
    await send(planAppointProxy(hall, { account: VOTERS[2], meeting, holder: Owner }));
    assert.deepEqual(await watcher.round(), ["task: Vote as the proxy of 1 member"]);
    await send(planRevokeProxy(hall, { account: VOTERS[2], meeting }));
    await watcher.round();
    assert.equal(toldOf(watcher).length, 4);

    await skipTime(2.5 * DAY);
    await watcher.round();
    assert.deepEqual(watcher.notices.map(({ account, path }) => `${path} ${VOTERS.indexOf(account)}`).sort(), [
      "/ballot/?id=1 1",
      "/ballot/?id=1 2",
      "/meeting/?id=1 0",
      "/meeting/?id=1 2",
    ]);
  });

  it("calls a secret meeting's tellers, when time alone has closed it too", async () => {
    const watcher = watching(hall, [...TELLERS, Chair]);
    const kindsOf = async (account) => {
      await watcher.round();
      return toldOf(watcher).flatMap((told) => (told.account === account && told.kind !== "vote" ? told.kind : []));
    };
    await watcher.round();
    const secret = newSecrecy({ tellers: TELLERS });
    const meeting = await draftSecretMeeting(chain, {
      secret,
      questions: [motion("Accept")],
      closesAt: await inDays(3),
    });
    assert.deepEqual(await kindsOf(TELLERS[0]), ["makeKey"]);
    await tell(chain, meeting, TELLERS);
    assert.deepEqual(await kindsOf(TELLERS[0]), []);

    await send(planAmendMeeting(hall, { account: Chair, meeting, open: true }));
    await castPapers(chain, meeting, [[VOTERS[0], [1]]]);
    await watcher.round();
    await skipTime(3 * DAY);
    assert.deepEqual(await kindsOf(TELLERS[0]), ["openCount"]);
    await tell(chain, meeting, TELLERS.slice(1));
    assert.deepEqual(await watcher.round(), ["task: Declare the result"]);
    assert.deepEqual(await kindsOf(TELLERS[0]), ["openCount"], "a share may yet prove unsound");
    await send(planDeclareResult(hall, { account: Chair, meeting }));
    assert.deepEqual(await kindsOf(TELLERS[0]), []);
  });

  it("goes on through an upgrade, with the agreements of both editions", async () => {
    const before = await firstEdition(chain);
    const earlier = watching(before.hall, [Buyer, Seller]);
    const old = await createAgreement(before, {}, Buyer);
    assert.deepEqual(await earlier.round(Buyer), ["task: Pay in 1 ETH"]);

    const after = await upgraded(before);
    const watcher = Object.assign(watching(after.hall, [Buyer, Seller]), { memory: earlier.memory });
    await createAgreement(after, { firstStake: parseEther("2") }, Buyer);
    assert.deepEqual(await watcher.round(Buyer), ["task: Pay in 2 ETH"]);
    await old.act(Buyer, escrow.planDeposit);
    await old.act(Buyer, escrow.planRelease, ether("1"));
    assert.ok((await watcher.round(Seller)).includes("news: You were paid 1 ETH"));
  });

  it("follows a jury's case through its ballot, to the fees", async () => {
    const watcher = watching(hall, [...JURORS, Seller]);
    const sale = await createAgreement(chain, { arbitrator: await formJury(chain), feeBps: 1_000 });
    await sale.act(Seller, escrow.planDispute);
    if (!(await sale.read()).ballotId) await sale.act(Seller, escrow.planOpenCase);
    assert.deepEqual(await watcher.round(JURORS[2]), ["task: Vote on the verdict"]);
    await castVotes(chain, (await sale.read()).ballotId, [
      [JURORS[0], [2]],
      [JURORS[1], [2]],
    ]);
    assert.deepEqual(await watcher.round(), [
      "news: You were awarded 0.9 ETH",
      ...Array(2).fill("news: You were paid a fee of 0.05 ETH"),
    ]);
    assert.deepEqual(toldOf(watcher), []);
  });

  it("hears a bank from the block that opens it, and warns its depositors when it is destroyed", async () => {
    const watcher = watching(hall, [Seller, Chair]);
    await watcher.round();
    const made = await send(bank.planNewBank(hall, { account: Chair, name: "Choir", claimDays: 7 }));
    const act = (account, plan, rest = {}) =>
      send(plan(hall, { account, bank: bank.newBankAddress(hall, made), ...rest }));
    await act(Buyer, bank.planBankDeposit, ether("2"));
    await act(Buyer, bank.planBankTransfer, { to: Seller, ...ether("1") });
    assert.deepEqual(await watcher.round(Seller), ["news: You were paid 1 ETH"]);

    await act(Chair, bank.planDestroyBank);
    assert.deepEqual(await watcher.round(), ["task: Withdraw 1 ETH from a destroyed bank"]);
    await skipTime(7 * DAY);
    assert.deepEqual(await watcher.round(), [
      "reminder: Withdraw 1 ETH from a destroyed bank",
      "task: Sweep the unclaimed 2 ETH",
    ]);
    await act(Owner, bank.planReturnBalance, { depositor: Seller });
    assert.deepEqual(await watcher.round(), ["news: You were paid 1 ETH"]);
  });

  it("reads a feature that has only an inbox for every account, and again as time passes", async () => {
    await createAgreement(chain, {}, Buyer);
    const now = await chain.now();
    const request = { records: [], accounts: new Set([Buyer, ...strangers(2)]), now };
    const [{ tasks, moments }] = await watchingInbox(escrow.agreementInbox).read(hall, request);
    assert.deepEqual(
      tasks.map(({ account, entry }) => [account, entry.key]),
      [[Buyer, "agreement:1:pay"]],
    );
    assert.deepEqual(moments, [now + 600, tasks[0].entry.due]);
  });
});
