// `guildhall watch --once` as cron runs it, on a real node: node bench/watch.ts [scale…]
// Scale 1 is 1,000 people and 10,000 agreements, each of which has a task for both its parties.
import { once } from "node:events";
import { stat, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { escrowAbi } from "@guildhall/abi";
import { DAY, DEMO_ACCOUNTS, HOUR } from "@guildhall/sdk";
import { planRelease } from "@guildhall/sdk/escrow";
import { type LocalChain, startChain } from "@guildhall/sdk/testing";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { serveFaultyNode } from "@guildhall/sdk/testing/faultyNode";
import { type Address, concat, encodeFunctionData, type Hex, parseEther, toHex, zeroAddress } from "viem";
import { guildhall, newFolder } from "../test/command.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;
const REPEATER: Address = "0x00000000000000000000000000000000000be9c4";
const REPEATS = 100;
/** The most requests that are a handful. */
const HANDFUL = 5;

const personAt = (place: number) => toHex((0xabcdefn << 136n) + BigInt(place), { size: 20 });

/** Code that makes a hundred agreements from one call's data, each between the next two people. */
const repeaterOf = (escrow: Address): Hex =>
  concat([
    "0x365f5f37", // Copy the calldata to memory.
    `0x60${REPEATS.toString(16)}5b`, // Push the counter. The loop starts here, at 6.
    `0x5f5f365f5f73${escrow.slice(2)}5af1`, // Call the escrow,
    "0x6029575f5ffd5b", // and revert if that failed.
    "0x600451600101600452602451600101602452", // Add one to each party's address.
    "0x600190038060065700", // Count down, and loop until zero.
  ]);

async function fill({ config, rpc, now }: LocalChain, people: number, agreements: number): Promise<void> {
  const deadline = (await now()) + 30 * DAY;
  const plain = { asset: zeroAddress, payBy: 0, rulingDays: 14, feeBps: 0, paysSecondAtDeadline: false };
  const terms = { ...plain, arbitrator: REPEATER, deadline, firstStake: parseEther("1"), secondStake: 0n };
  await rpc("hardhat_setCode", REPEATER, repeaterOf(config.contracts.escrow));
  for (let made = 0; made < agreements; made += REPEATS) {
    const parties = { first: personAt(made % people), second: personAt((made + REPEATS) % people) };
    const args = [{ ...terms, ...parties }, "A purchase", "", false] as const;
    const data = encodeFunctionData({ abi: escrowAbi, functionName: "newAgreement", args });
    await rpc("eth_sendTransaction", { from: Arbitrator, to: REPEATER, data, gas: toHex(16_000_000) });
  }
}

async function measure(scale: number): Promise<void> {
  const people = 1_000 * scale;
  const agreements = 10_000 * scale;
  const chain = await startChain();
  const node = await serveFaultyNode(chain.url);
  let messages = 0;
  let lastAnswer = 0;
  node.rewrite = () => {
    lastAnswer = performance.now();
    return undefined;
  };
  const hooks = createServer((request, response) => {
    messages += 1;
    request.resume().on("end", () => response.end());
  });
  await once(hooks.listen(0, "127.0.0.1"), "listening");
  const hook = `http://127.0.0.1:${(hooks.address() as AddressInfo).port}`;

  const cwd = newFolder();
  const wallets = [Seller, ...Array.from({ length: people }, (_, place) => personAt(place))];
  const rows = wallets.map((wallet, place) => `Member,${wallet},${hook}/${place}\n`);
  // Whoever made the agreements is listed, so that they are no stranger's invitations.
  await writeFile(join(cwd, "people.csv"), `Name,Wallet,Webhook\n${rows.join("")}Office,${REPEATER},\n`);
  await writeFile(join(cwd, "guildhall.json"), JSON.stringify({ ...chain.config, rpcUrls: [node.url] }));

  async function round(what: string, expected: number, most = Number.POSITIVE_INFINITY): Promise<void> {
    messages = 0;
    node.calls.length = 0;
    const options = { cwd, input: "" };
    const started = performance.now();
    const { code, stderr } = await guildhall(["watch", "--once", "--people", "people.csv", "--site", hook], options);
    const seconds = (until: number) => ((until - started) / 1000).toFixed(1);
    const { size } = await stat(join(cwd, "guildhall-watch/watch.jsonl"));
    console.log(
      `  ${what.padEnd(12)} ${node.calls.length} requests, the last after ${seconds(lastAnswer)} s; ${messages} messages, done after ${seconds(performance.now())} s; ${(size / 1e6).toFixed(1)} MB kept`,
    );
    if (code !== 0 || messages !== expected) throw new Error(`${expected} messages were due. ${stderr}`);
    if (node.calls.length > most) throw new Error(`That is more than ${most} requests.`);
  }

  try {
    console.log(`${people.toLocaleString("en")} people, ${agreements.toLocaleString("en")} agreements`);
    await fill(chain, people, agreements);
    const sale = await createAgreement(chain, { deadline: (await chain.now()) + 30 * DAY });
    await round("First round", 2 * agreements);
    await chain.skipTime(HOUR);
    await chain.rpc("hardhat_mine", toHex(10));
    await round("Quiet round", 0, HANDFUL);
    await sale.act(Buyer, planRelease, { amount: parseEther("0.5") });
    await round("One payment", 1);
  } finally {
    hooks.close().closeAllConnections();
    await Promise.all([node.stop(), chain.stop()]);
  }
}

const scales = process.argv.slice(2).map(Number);
for (const scale of scales.length > 0 ? scales : [1, 10]) await measure(scale);
