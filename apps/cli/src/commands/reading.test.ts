import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, test } from "node:test";
import { DEMO_ACCOUNTS, getTasks } from "@guildhall/sdk";
import { addDemoData } from "@guildhall/sdk/demo";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { encodeFunctionData, getAddress, parseAbi } from "viem";
import { useChain } from "../../../../packages/sdk/test/chain.ts";
import { guildhall, newFolder } from "../../test/command.ts";

const { Arbitrator, Buyer, Chair, Owner, Seller } = DEMO_ACCOUNTS;
const STRANGER = getAddress(`0x${"ab".repeat(20)}`);

const chain = await useChain();
await addDemoData(chain.hall);
const cwd = newFolder();
await writeFile(join(cwd, "guildhall.json"), JSON.stringify(chain.config));

async function printed(...args) {
  const { code, stdout, stderr } = await guildhall(args, { cwd });
  assert.deepEqual({ code, stderr }, { code: 0, stderr: "" });
  return stdout;
}
const json = async (...args) => JSON.parse(await printed(...args, "--config", "guildhall.json", "--json"));

describe("guildhall tasks", () => {
  test("prints the SDK's tasks in order, each with the same keys", async () => {
    const expected = await getTasks(chain.hall, { account: Buyer });
    const tasks = await json("tasks", Buyer.toLowerCase());

    assert.deepEqual(
      tasks.map(({ key }) => key),
      expected.map(({ key }) => key),
    );
    for (const task of tasks) {
      assert.deepEqual(Object.keys(task), [
        "key",
        "kind",
        "record",
        "title",
        "action",
        "ifIgnored",
        "due",
        "invitation",
      ]);
    }
    const pay = tasks.find(({ action }) => action === "Pay in 0.1 ETH");
    assert.deepEqual(pay.record, { kind: "agreement", id: /^agreement:(\d+):pay$/.exec(pay.key)[1] });
  });

  test("sets invitations apart, and says what silence costs", async () => {
    await createAgreement(chain, { title: "Free money", second: STRANGER }, Arbitrator);

    assert.match(await printed("tasks", STRANGER), /^Invitations: .*\n\n.*\n {2}agreement \d+: Free money\n/);
    assert.match(await printed("tasks", Owner), /^Cast your vote\n {2}meeting 4: .*\n\nAccept ownership/s);
    assert.match(
      await printed("tasks", Seller),
      /Answer an offer to settle\n.*\n {2}Due 20.*Z\n {2}If nobody acts: The/,
    );
  });

  test("says so when nothing waits", async () => {
    const nobody = getAddress(`0x${"cd".repeat(20)}`);
    assert.equal(await printed("tasks", nobody), `Nothing needs ${nobody}.\n`);
    assert.deepEqual(await json("tasks", nobody), []);
  });
});

describe("guildhall list", () => {
  test("gives agreements newest first, by status and by account", async () => {
    await createAgreement(chain, { title: "Hedge", second: STRANGER });
    const all = await json("list", "agreements");
    const { deadline, ...newest } = all[0];

    assert.deepEqual(
      all.map(({ id }) => id),
      all.map((_, position) => `${all.length - position}`),
    );
    assert.equal(typeof deadline, "number");
    assert.deepEqual(newest, {
      ...{ id: `${all.length}`, title: "Hedge", status: "Active", reason: null },
      ...{ first: Buyer, second: STRANGER, arbitrator: Arbitrator },
      asset: { address: `0x${"0".repeat(40)}`, symbol: "ETH", decimals: 18, verified: true },
      ...{ firstStake: "1000000000000000000", secondStake: "0", pot: "1000000000000000000" },
      ...{ reviewDays: 0, answer: null, requested: null, dueAt: null },
    });
    const disputed = all.filter(({ status }) => status === "Disputed");
    assert.ok(disputed.length > 0);
    assert.deepEqual(await json("list", "agreements", "--status", "disputed"), disputed);
    assert.deepEqual(await json("list", "agreements", "--account", STRANGER, "--status", "Active"), [all[0]]);
  });

  test("gives an account the ballots that it chairs or may vote in", async () => {
    const all = await json("list", "ballots");
    const open = await json("list", "ballots", "--account", DEMO_ACCOUNTS["Voter 1"], "--status", "Open");

    assert.deepEqual(Object.keys(all[0]), ["id", "title", "status", "chair", "method", "closesAt", "voters", "votes"]);
    assert.ok(open.length >= 3 && open.length < all.length);
    assert.ok(open.every(({ status }) => status === "Open"));
    const drafts = all.filter(({ status, chair }) => status === "Draft" && chair === Chair);
    assert.ok(drafts.length > 0);
    assert.deepEqual(await json("list", "ballots", "--account", Chair, "--status", "draft"), drafts);
    assert.equal(await printed("list", "ballots", "--account", STRANGER), "There are none.\n");
  });

  test("gives banks, with a balance only for an account", async () => {
    const first = (await json("list", "banks")).at(-1);
    const [destroyed, ...others] = await json(
      "list",
      "banks",
      "--account",
      DEMO_ACCOUNTS["Voter 3"],
      "--status",
      "destroyed",
    );

    assert.deepEqual([first.title, first.status, first.claimDays, first.balance], ["Members' bank", "Open", 30, null]);
    assert.deepEqual(others, []);
    assert.ok(BigInt(destroyed.balance) > 0n && destroyed.claimsEndAt > 0);
  });

  test("lets no name move the cursor, turn the text or start a line", async () => {
    const abi = parseAbi(["function newBank(string, address, uint16)"]);
    const data = encodeFunctionData({ abi, args: ["Red\u001b[31m\nfake\u009b\u202erow", Owner, 30] });
    await chain.rpc("eth_sendTransaction", { from: Owner, to: chain.config.contracts.bankFactory, data });

    const [line] = (await printed("list", "banks")).split("\n");
    assert.match(line, /^0x\w{40} {2}Open +0 ETH in all +Red\ufffd\[31m fake\ufffd\ufffdrow$/);
  });
});

test("a mistake goes to stderr, and nothing to stdout", async () => {
  const { contracts } = chain.config;
  const misplaced = { ...chain.config, contracts: { ...contracts, escrow: contracts.ballots } };
  await writeFile(join(cwd, "misplaced.json"), JSON.stringify(misplaced));
  const mistakes = [
    [["list"], /Say what to list: agreements, ballots, banks, or meetings/],
    [["list", "banks", "--status", "Active"], /The status of banks can be Open, Destroyed, or Swept/],
    [["list", "banks", "--account", "0x12"], /--account: /],
    [["tasks", "Ann"], /The address: /],
    [["tasks", Buyer, "--config", "absent.json"], /no such file/],
    [["tasks", Buyer, "--config", "misplaced.json"], /contracts\.escrow/],
  ];
  for (const [args, expected] of mistakes) {
    const { code, stdout, stderr } = await guildhall([...args, "--json"], { cwd });
    assert.deepEqual({ code, stdout }, { code: 1, stdout: "" });
    assert.match(stderr, expected);
  }
});
