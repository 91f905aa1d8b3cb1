import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { escrowAbi, juryFactoryAbi, testDollarAbi } from "@guildhall/abi";
import { createClient, custom, decodeFunctionData, erc20Abi, parseEther } from "viem";
import { readContract, writeContract } from "viem/actions";
import { useChain } from "../../../test/chain.ts";
import { createAgreement, formJury, JURORS, purchase } from "../../../test/escrow.ts";
import * as sdk from "../../index.ts";
import * as escrow from "./index.ts";

const chain = await useChain();
const { hall, config } = chain;
const { DAY } = sdk;
const { Arbitrator, Buyer, Seller, Chair, Owner } = sdk.DEMO_ACCOUNTS;
const dollar = sdk.knownAssets(config)[1];
const token = { address: dollar.address, abi: testDollarAbi };
await sdk.drawFromFaucet(hall, Buyer);

const write = (account, call) => writeContract(sdk.localWallet(config, account), call);
const tasksOf = async (account) =>
  escrow
    .agreementTasks((await escrow.getAgreementsOf(hall, { account })).agreements, account, await chain.now())
    .map(({ messages: _, ...task }) => task);
const actionsOf = async (account) => (await tasksOf(account)).map(({ action }) => action);

describe("a new agreement", () => {
  test("is refused before sending, with the field at fault", async () => {
    const now = await chain.now();
    const bank = (await sdk.listBanks(hall))[0].address;
    const refusals = [
      [{ title: " \u200b" }, "InvalidText", "title"],
      [{ terms: "x".repeat(16_384) }, "InvalidText", "terms"],
      [{ second: Buyer.toLowerCase() }, "RolesNotDistinct", "second"],
      [{ arbitrator: Seller }, "RolesNotDistinct", "arbitrator"],
      [{ second: config.contracts.ballots }, "InvalidAccount", "second"],
      [{ second: await formJury(chain) }, "InvalidAccount", "second"],
      [{ arbitrator: bank }, "InvalidAccount", "arbitrator"],
      [{ arbitrator: await formJury(chain, [Seller, Chair, Owner]) }, "InvalidJuror", "arbitrator"],
      [{ firstStake: 0n }, "NoStakes", "firstStake"],
      [{ secondStake: 2n ** 96n }, "InvalidAmount", "secondStake"],
      [{ deadline: undefined }, "InvalidInput", "deadline"],
      [{ deadline: now }, "TimeNotInFuture", "deadline"],
      [{ deadline: now * 1000 }, "InvalidInput", "deadline"],
      [{ payBy: now + 8 * DAY }, "PayByAfterDeadline", "payBy"],
      [{ rulingDays: 91 }, "InvalidRulingPeriod", "rulingDays"],
      [{ feeBps: 1001 }, "FeeTooHigh", "feeBps"],
      [{ paysSecondAtDeadline: true, secondStake: 1n }, "InvalidDeadlinePayout", "paysSecondAtDeadline"],
      [{ milestones: [{ name: "All", amount: parseEther("1") + 1n }] }, "InvalidAmount", "firstStake"],
      [{ milestones: [{ name: "", amount: 1n }] }, "InvalidText", "milestones.0.name"],
      [{ payNow: true, asset: dollar }, "InvalidAmount", "firstStake"],
      [{ payNow: true, firstStake: 0n, secondStake: 1n }, "NoStakeToPay", "payNow"],
      [{ asset: await sdk.getAsset(hall, config.contracts.ballots) }, "NotAToken", "asset"],
      [{ first: Chair }, "NotAParticipant", undefined],
    ];
    for (const [changes, code, field] of refusals) {
      await assert.rejects(escrow.planNewAgreement(hall, { account: Buyer, ...(await purchase(chain, changes)) }), {
        code,
        field,
      });
    }
  });

  test("warns of a party that is an unknown contract, and of having no deadline", async () => {
    await chain.rpc("hardhat_setCode", Owner, "0x5f5ffd");
    const plan = await escrow.planNewAgreement(hall, {
      account: Buyer,
      ...(await purchase(chain, { second: Owner, deadline: null })),
    });

    assert.match(plan.warnings.join("\n"), new RegExp(`With no deadline.*\n${Owner} is a contract`));
  });

  test("approves a token for the exact stake, clearing a smaller approval first", async () => {
    await write(Buyer, { ...token, functionName: "approve", args: [config.contracts.escrow, 1n] });
    const input = await purchase(chain, { asset: dollar, firstStake: 50_000_000n, payNow: true });
    const plan = await escrow.planNewAgreement(hall, { account: Buyer, ...input });
    await chain.send(plan);

    const approved = plan.steps.slice(0, -1).map(({ data }) => decodeFunctionData({ abi: erc20Abi, data }).args[1]);
    assert.deepEqual(approved, [0n, 50_000_000n]);
    const args = [Buyer, config.contracts.escrow];
    assert.equal(await readContract(hall.client, { ...token, functionName: "allowance", args }), 0n);
  });
});

test("releases pay the milestones in order, in part or whole", async () => {
  const milestones = [3n, 5n, 2n].map((amount) => ({ name: "Part", amount }));
  const deal = await createAgreement(chain, { firstStake: 10n, milestones });
  const progress = async () => {
    const agreement = await deal.read();
    return escrow
      .milestonesOf(agreement, await escrow.getAgreementRecord(hall, { agreement }))
      .map((m) => `${m.paid}+${m.next}`);
  };

  assert.deepEqual(await progress(), ["0+3", "0+0", "0+0"]);
  const stale = await escrow.getAgreementTimeline(hall, { agreement: deal.id });
  await deal.act(Buyer, escrow.planRelease, { amount: 4n });
  assert.ok(escrow.milestonesOf(await deal.read(), stale).every(({ next }) => next === 0n));
  assert.deepEqual(await progress(), ["3+0", "1+4", "0+0"]);
  await deal.act(Seller, escrow.planRelease, { amount: 3n });
  assert.deepEqual(await progress(), ["3+0", "1+3", "0+0"]);
  await deal.act(Buyer, escrow.planRelease, { amount: 3n });
  assert.deepEqual(await progress(), ["3+0", "4+0", "0+0"]);
  const { toFirst, toSecond, started } = escrow.whereMoneyIs(
    await deal.read(),
    await escrow.getAgreementTimeline(hall, { agreement: deal.id }),
  );
  assert.deepEqual([toFirst, toSecond, started], [3n, 7n, true]);
});

test("a release that was planned before another is refused, and pays nothing", async () => {
  const deal = await createAgreement(chain, { firstStake: 10n });
  const seen = await deal.read();
  const here = await escrow.planRelease(hall, { account: Buyer, agreement: seen, amount: 3n });
  const there = await escrow.planRelease(hall, { account: Buyer, agreement: seen, amount: 3n });
  await chain.send(here);

  await assert.rejects(chain.send(there), { code: "Outdated" });
  await assert.rejects(escrow.planRelease(hall, { account: Buyer, agreement: seen, amount: 3n }), { code: "Outdated" });
  assert.equal((await deal.read()).pot, 7n);
});

test("a ruling pays exactly what its preview shows", async () => {
  const deal = await createAgreement(chain, { asset: dollar, firstStake: 1_000_003n, feeBps: 333 });
  await deal.act(Seller, escrow.planDispute);
  const shares = { first: 70n, second: 30n };
  const preview = escrow.previewRuling(await deal.read(), shares);
  const before = await chain.balanceOf(Buyer, dollar);
  await deal.act(Arbitrator, escrow.planRuling, { shares });

  assert.deepEqual(preview, {
    toFirst: (await chain.balanceOf(Buyer, dollar)) - before,
    toSecond: await chain.balanceOf(Seller, dollar),
    fee: await chain.balanceOf(Arbitrator, dollar),
  });
  assert.equal(preview.fee, 33_300n);
});

test("a juror whose fee could not be paid finds the credit and withdraws it elsewhere", async () => {
  const arbitrator = await formJury(chain);
  const deal = await createAgreement(chain, { arbitrator, asset: dollar, firstStake: 300_000_000n, feeBps: 100 });
  await deal.act(Buyer, escrow.planDispute);
  await write(sdk.LOCAL_DEPLOYER, { ...token, functionName: "setBlocked", args: [JURORS[2], true] });
  for (const juror of JURORS.slice(1)) {
    await chain.send(
      sdk.planVote(hall, {
        account: juror,
        ballot: await sdk.getBallot(hall, { id: (await deal.read()).ballotId }),
        choices: [2],
      }),
    );
  }

  assert.deepEqual(await actionsOf(JURORS[2]), ["Collect a credit of 1.5 tUSD"]);
  await deal.act(JURORS[2], escrow.planWithdrawCredit, { to: Owner });
  assert.equal(await chain.balanceOf(Owner, dollar), 1_500_000n);
  assert.deepEqual(await actionsOf(JURORS[2]), []);
});

test("a jury is refused with a repeated member, the wrong size or no majority", async () => {
  const plan = (changes) => sdk.planNewJury(hall, { account: Chair, name: "Panel", members: JURORS, ...changes });

  await assert.rejects(plan({ members: [...JURORS, JURORS[0].toLowerCase()] }), { field: "members.3" });
  await assert.rejects(plan({ members: JURORS.slice(1) }), { code: "InvalidJurySize" });
  await assert.rejects(plan({ members: [...JURORS, Owner], threshold: 2 }), { code: "InvalidThreshold" });
});

test("a seller is told who chose the arbitrator and when the buyer gets the money back", async () => {
  const cautions = async (changes) =>
    sdk.agreementCautions(await (await createAgreement(chain, changes)).read(), Seller);

  const [chooser, back] = await cautions({});
  assert.match(chooser, new RegExp(`^${Buyer} chose the arbitrator, ${Arbitrator}`));
  assert.match(back, /if the deadline passes/);
  assert.doesNotMatch((await cautions({ paysSecondAtDeadline: true }))[1], /deadline passes/);
  assert.match((await cautions({ deadline: null }))[1], /whenever they ask/);
});

test("tasks follow an agreement from invitation to refund", async () => {
  const payBy = (await chain.now()) + DAY;
  const deal = await createAgreement(chain, { secondStake: 2n, payBy }, Arbitrator);
  const record = { kind: "agreement", id: deal.id };
  assert.deepEqual(await tasksOf(Buyer), [
    {
      record,
      kind: "pay",
      key: `agreement:${deal.id}:pay`,
      action: "Pay in 1 ETH",
      due: payBy,
      ifIgnored: "The agreement lapses, and you pay nothing.",
      invitation: true,
    },
  ]);

  await deal.act(Buyer, escrow.planDeposit);
  assert.deepEqual(await tasksOf(Buyer), []);
  await chain.skipTime(DAY);
  assert.deepEqual(await tasksOf(Buyer), [
    {
      record,
      kind: "collect",
      key: `agreement:${deal.id}:collect`,
      action: "Collect 1 ETH",
      due: undefined,
      ifIgnored: "Nothing is paid by itself: the money waits here until someone collects it.",
      invitation: false,
    },
  ]);
  assert.deepEqual(await tasksOf(Seller), []);
});

test("a seller's invitation ends with the first payment, and the deadline's reminder is never one", async () => {
  const deal = await createAgreement(chain, { deadline: (await chain.now()) + 10 * DAY });
  const isInvited = async () => {
    const agreement = await deal.read();
    return escrow.isInvitation(agreement, Seller, await escrow.getAgreementRecord(hall, { agreement }));
  };
  const waiting = async () => (await tasksOf(Seller)).map(({ action, invitation }) => [action, invitation]);
  assert.deepEqual(await waiting(), [["Read the terms", true]]);
  await chain.skipTime(4 * DAY);
  assert.deepEqual(await waiting(), [["Get paid, or dispute before the deadline", false]]);

  assert.equal(await isInvited(), true);
  await deal.act(Buyer, escrow.planRelease, { amount: 1n });
  assert.equal(await isInvited(), false);

  await chain.skipTime(6 * DAY);
  const titleFor = async (account) => (await escrow.planExpire(hall, { account, agreement: await deal.read() })).title;
  assert.deepEqual([await titleFor(Buyer), await titleFor(Seller)], ["Refund", "Return the money to the buyer"]);
});

describe("searching", () => {
  const ids = ({ agreements }) => agreements.map(({ id }) => Number(id));

  test("lists newest first, by status and a page at a time", async () => {
    for (const by of [undefined, Seller, undefined, undefined]) await createAgreement(chain, {}, by);

    const page = await escrow.listAgreements(hall, { status: "Active", limit: 2 });
    assert.deepEqual([ids(page), page.more], [[4, 3], true]);
    const next = await escrow.listAgreements(hall, { status: "Active", limit: 2, before: 3n });
    assert.deepEqual([ids(next), next.more], [[1], false]);
    assert.deepEqual(ids(await escrow.listAgreements(hall)), [4, 3, 2, 1]);
  });

  test("skips what an index covers, unless its block has left the chain", async () => {
    await createAgreement(chain, { second: Owner });
    const [step] = (await escrow.planNewAgreement(hall, { account: Buyer, ...(await purchase(chain)) })).steps;
    const others = Array.from({ length: 205 }, () => ({ from: Buyer, to: step.to, data: step.data, gas: "0x40000" }));
    for (const transaction of others) await chain.rpc("eth_sendTransaction", transaction);
    const { index } = await escrow.getAgreementsOf(hall, { account: Owner });
    await createAgreement(chain, { arbitrator: await formJury(chain), second: Owner });

    assert.deepEqual(ids(await escrow.getAgreementsOf(hall, { account: Owner, earlier: index })), [207, 1]);
    assert.deepEqual(
      ids(await escrow.getAgreementsOf(hall, { account: Owner, earlier: { ...index, ids: [] } })),
      [207],
    );
    const elsewhere = { ...index, ids: [], block: { ...index.block, hash: `0x${"0".repeat(64)}` } };
    assert.deepEqual(ids(await escrow.getAgreementsOf(hall, { account: Owner, earlier: elsewhere })), [207, 1]);
    assert.deepEqual(ids(await escrow.getAgreementsOf(hall, { account: JURORS[0] })), [207]);
  });

  test("tells of a party's agreements from the logs, and is whole whatever the logs say", async () => {
    for (const roles of [{ second: Owner }, { arbitrator: Owner }, {}, { first: Owner }])
      await createAgreement(chain, roles);
    const isScan = ({ method, params }) =>
      method === "eth_call" &&
      decodeFunctionData({ abi: [...escrowAbi, ...juryFactoryAbi], data: params[0].data }).functionName ===
        "findAgreements";
    /** The scan waits for `onProgress`, if that is `expected`. */
    const search = async (getLogs, expected) => {
      const told = Promise.withResolvers();
      if (!expected) told.resolve([]);
      const request = async (call) => {
        if (call.method === "eth_getLogs") return getLogs(call.params[0]);
        if (isScan(call)) await told.promise;
        return chain.rpc(call.method, ...(call.params ?? []));
      };
      const through = sdk.connect(config, createClient({ transport: custom({ request }) }));
      const whole = await escrow.getAgreementsOf(through, {
        account: Owner,
        onProgress: expected ? told.resolve : () => {},
      });
      return [ids({ agreements: await told.promise }), ids(whole)];
    };

    assert.deepEqual(await search((filter) => chain.rpc("eth_getLogs", filter), true), [
      [4, 1],
      [4, 2, 1],
    ]);
    assert.deepEqual(await search(() => [{ topics: ["0x", "0x3"] }], true), [[], [4, 2, 1]]);
    assert.deepEqual(await search(() => Promise.reject(new Error("Range too wide"))), [[], [4, 2, 1]]);
    assert.deepEqual(await search(() => new Promise(() => {})), [[], [4, 2, 1]]);
  });
});

test("a record is read one block at a time where wider queries are refused, and says when it is cut", async () => {
  const deal = await createAgreement(chain, { title: "Fence", terms: "Ten metres" });
  await chain.rpc("hardhat_mine", "0x2710");
  await write(Seller, {
    address: config.contracts.escrow,
    abi: escrowAbi,
    functionName: "submitEvidence",
    args: [deal.id, "{raw"],
  });
  await deal.act(Buyer, escrow.planRelease, { amount: parseEther("1") });
  const agreement = await deal.read();
  const through = (oldest) => {
    const request = async ({ method, params = [] }) => {
      if (method !== "eth_getLogs") return chain.rpc(method, ...params);
      if (params[0].fromBlock !== params[0].toBlock) throw Object.assign(new Error("Range too wide"), { code: -32602 });
      return Number(params[0].toBlock) < oldest ? [] : chain.rpc(method, ...params);
    };
    return sdk.connect(config, createClient({ transport: custom({ request }) }));
  };

  const whole = await escrow.getAgreementTimeline(through(0), { agreement: deal.id });
  assert.deepEqual([whole.original.title, whole.original.terms.text, whole.complete], ["Fence", "Ten metres", true]);
  assert.deepEqual(
    whole.events.map((event) => sdk.describeAgreementEvent(agreement, event)),
    [
      `${Buyer} created the agreement.`,
      `${Buyer} paid in 1 ETH.`,
      `${Seller} added evidence.`,
      `${Buyer} released all that was left. 1 ETH went to ${Seller}.`,
    ],
  );
  const cut = await escrow.getAgreementRecord(through(1_000), { agreement });
  assert.deepEqual([cut.original, cut.complete, cut.events[0].evidence.text], [undefined, false, "{raw"]);
});

test("the records of a list share one log query, and are the same as when read one by one", async () => {
  const deals = [await createAgreement(chain, { title: "Fence" }), await createAgreement(chain, { title: "Gate" })];
  const agreements = [await deals[0].read(), await deals[1].read()];
  await deals[0].act(Buyer, escrow.planRelease, { amount: parseEther("0.5") });
  agreements.push(await (await createAgreement(chain, { title: "Shed" })).read());
  const oneByOne = [];
  for (const agreement of agreements) oneByOne.push(await escrow.getAgreementRecord(hall, { agreement }));

  for (const [refusesLists, queries] of [
    [false, 1],
    [true, 4],
  ]) {
    let asked = 0;
    const request = async ({ method, params = [] }) => {
      asked += 1;
      if (refusesLists && Array.isArray(params[0].topics[1])) throw new Error("Too many topics");
      return chain.rpc(method, ...params);
    };
    const counted = sdk.connect(config, createClient({ transport: custom({ request }) }));
    const together = await Promise.all(
      agreements.map((agreement) => escrow.getAgreementRecord(counted, { agreement })),
    );

    assert.deepEqual([together, asked], [oneByOne, queries]);
  }
});
