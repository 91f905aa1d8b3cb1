// `guildhall start` when things go wrong. package.spec.ts has it when they go right.
import { once } from "node:events";
import { appendFile, readFile, writeFile } from "node:fs/promises";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import {
  DAY,
  DEMO_ACCOUNTS,
  execute,
  getBank,
  getHead,
  getStatement,
  listAgreements,
  listBanks,
  localWallet,
  planBankDeposit,
  skipTime,
} from "@guildhall/sdk";
import { expect } from "@playwright/test";
import { ANY_PORTS, test, untilStarted } from "../harness/command.ts";

const { Buyer } = DEMO_ACCOUNTS;
const EMPTY = ["start", "--empty", ...ANY_PORTS];
const journalIn = (folder) => join(folder, "guildhall-data/chain.jsonl");

async function crash({ child, ended }) {
  child.kill("SIGKILL");
  // Anvil shares the command's stderr, so this also waits for Anvil to be gone.
  await ended;
}

test("kill -9 loses nothing that was confirmed, even if it tears a line", async ({ guildhall, folder }) => {
  const first = await untilStarted(guildhall(EMPTY));
  expect((await listAgreements(first.hall)).agreements).toEqual([]);
  const [{ address }] = await listBanks(first.hall);
  const deposit = async ({ hall }) =>
    execute(
      hall,
      localWallet(hall.config, Buyer),
      await planBankDeposit(hall, { account: Buyer, bank: address, amount: 1n }),
    );
  await skipTime(first.hall, { seconds: 10 * DAY });
  const { blockHash, blockNumber } = await deposit(first);
  const { time } = await getHead(first.hall);

  let confirmed = 1n;
  const depositing = (async () => {
    for (; confirmed < 1_000n; confirmed++) await deposit(first);
  })().catch(() => {});
  await expect.poll(() => confirmed).toBeGreaterThan(5n);
  await crash(first);
  await depositing;
  await appendFile(journalIn(folder), '{"block":99,"time":17');

  const second = await untilStarted(guildhall(EMPTY));
  const bank = await getBank(second.hall, { bank: address, account: Buyer });
  expect([confirmed, confirmed + 1n]).toContain(bank.balance);
  expect((await getStatement(second.hall, { bank })).entries).toHaveLength(Number(bank.balance));
  const params = [`0x${blockNumber.toString(16)}`, false];
  expect((await second.hall.client.request({ method: "eth_getBlockByNumber", params })).hash).toBe(blockHash);

  await deposit(second);
  expect((await getHead(second.hall)).time).toBeGreaterThan(time);
  await crash(second);
  const third = await untilStarted(guildhall(EMPTY));
  expect((await getBank(third.hall, { bank: address, account: Buyer })).balance).toBe(bank.balance + 1n);
});

test("a crash during the first start is begun again", async ({ guildhall, folder }) => {
  const first = guildhall(["start", ...ANY_PORTS]);
  await first.says(/Setting up/);
  await expect.poll(() => readFile(journalIn(folder), "utf8"), { intervals: [10] }).toContain('"block":3');
  await crash(first);
  expect(await readFile(journalIn(folder), "utf8")).not.toContain('"config"');

  const { hall } = await untilStarted(guildhall(EMPTY));
  expect(await listBanks(hall)).toHaveLength(1);
});

test("it serves only the app, and refuses what would spoil its folder", async ({ guildhall, folder }) => {
  const running = await untilStarted(guildhall(EMPTY));
  const { port } = new URL(running.url);
  // `fetch` would tidy these paths before sending them.
  const get = async (path, method = "GET") => {
    const [response] = await once(request({ host: "127.0.0.1", port, path, method }).end(), "response");
    return { status: response.statusCode, location: response.headers.location, body: await text(response) };
  };
  await writeFile(join(folder, "private.txt"), "Not for the web");
  const outside = ["/../cli.js", "/%2e%2e/cli.js", "/..%2f..%2fpackage.json", "/..\\cli.js", `/${folder}/private.txt`];
  for (const path of [...outside, "/private.txt", "/guildhall-data/chain.jsonl", "/%", "/%00", "/_next/"]) {
    expect(await get(path), path).toMatchObject({ status: 404, body: expect.stringContaining("<html") });
  }
  expect(await get("/ballot?id=1")).toMatchObject({ status: 308, location: "/ballot/?id=1" });
  expect((await get("/", "PUT")).status).toBe(405);
  expect((await get("/")).body).toContain("Content-Security-Policy");

  await expect(running.hall.client.request({ method: "evm_snapshot" })).rejects.toThrow(/not supported/);

  const refusal = async (...args) => {
    const { code, output } = await guildhall([...EMPTY, ...args]).ended;
    expect(code).toBe(1);
    return output;
  };
  expect(await refusal()).toContain("Another guildhall start is using");
  expect(await refusal("--data", "other", "--port", port)).toContain(`Port ${port} is already in use`);
  expect(await refusal("--data", "private.txt")).toContain("is not a folder");

  running.child.kill();
  await running.ended;
  const saved = await readFile(journalIn(folder), "utf8");
  const damaged = saved.replace('{"block":2', "{block:2");
  await writeFile(journalIn(folder), damaged);
  expect(await refusal()).toMatch(/Line 3 of .* is damaged/);
  expect(await readFile(journalIn(folder), "utf8")).toBe(damaged);
});
