import { gzipSync } from "node:zlib";
import { escrowAbi } from "@guildhall/abi";
import { DAY, DEMO_ACCOUNTS, newAgreementId, planNewAgreement } from "@guildhall/sdk";
import { strangers } from "@guildhall/sdk/testing/ballots";
import { type Address, concat, encodeFunctionData, type Hex, parseEther, toHex, zeroAddress } from "viem";
import type { Role } from "../harness/actions.ts";
import { countRoundTrips } from "./distantNode.ts";
import { type Bench, inStep, medians, memory, type Row, seconds } from "./row.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;
const AGREEMENTS = 10_000;
const OWN = 20;
const REPEATER: Address = "0x00000000000000000000000000000000000be9c4";
const REPEATS = 100;

/** Code that passes its calldata to `target` a hundred times, since 100,000 transactions would take too long. */
const repeaterOf = (target: Address): Hex =>
  concat([
    "0x365f5f37", // Copy the calldata to memory.
    `0x60${REPEATS.toString(16)}5b`, // Push the counter. The loop starts here, at 6.
    `0x5f5f365f5f73${target.slice(2)}5af1`, // Call the target,
    "0x6029575f5ffd5b", // and revert if that failed.
    "0x600190038060065700", // Count down, and loop until zero.
  ]);

/** Fills the escrow with strangers' agreements, and the Buyer's spread evenly among them. @returns The Buyer's ids. */
async function seedAgreements({ chain, scale }: Bench): Promise<bigint[]> {
  const { hall, config, rpc, send } = chain;
  const deadline = (await chain.now()) + 30 * DAY;
  const [first = zeroAddress, second = zeroAddress] = strangers(2);
  const stakes = { firstStake: parseEther("1"), secondStake: parseEther("1") };
  const plain = { asset: zeroAddress, payBy: 0, rulingDays: 14, feeBps: 0, paysSecondAtDeadline: false };
  const conditions = { first, second, arbitrator: REPEATER, deadline, ...stakes, ...plain };
  const data = encodeFunctionData({
    abi: escrowAbi,
    functionName: "newAgreement",
    args: [conditions, "A wager", "", false],
  });
  await rpc("hardhat_setCode", REPEATER, repeaterOf(config.contracts.escrow));

  const ids: bigint[] = [];
  while (ids.length < OWN) {
    for (let made = 0; made < (AGREEMENTS * scale) / OWN; made += REPEATS) {
      await rpc("eth_sendTransaction", { from: Arbitrator, to: REPEATER, data, gas: toHex(16_000_000) });
    }
    const roles = { first: Buyer, second: Seller, arbitrator: Arbitrator };
    const input = { title: `Own agreement ${ids.length + 1}`, ...roles, ...stakes, deadline };
    ids.push(newAgreementId(hall, await send(planNewAgreement(hall, { account: Buyer, ...input }))));
  }
  if (ids.at(-1) !== BigInt(AGREEMENTS * scale + OWN)) throw new Error(`Only ${ids.at(-1)} agreements were made.`);
  return ids;
}

export const weight: Row = async ({ inTab }) => {
  const weigh = (role?: Role) =>
    inTab(
      { role, milestones: { shown: { selector: "h1", text: role ? "Needs you" : "." } } },
      async ({ page, reach }) => {
        const bodies: Promise<Buffer>[] = [];
        page.on(
          "response",
          (response) => new URL(response.url()).pathname.endsWith(".js") && bodies.push(response.body()),
        );
        await page.goto("/");
        await reach("shown");
        // Long enough for whatever a page would fetch once it is idle.
        await page.waitForTimeout(3_000);
        return { bytes: (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) };
      },
    );
  return [
    { what: "Home page's JavaScript, gzipped", value: (await weigh()).bytes / 1000, unit: "KB", most: 300 },
    { what: "The same with a wallet connected", value: (await weigh("Buyer")).bytes / 1000, unit: "KB", most: 300 },
  ];
};

export const agreement: Row = async ({ once, inTab, node }) => {
  const id = (await once(seedAgreements))[OWN / 2];
  const milestones = {
    shown: { selector: "main:has([aria-label='Where this stands'])", text: "1 ETH" },
    whole: { selector: "main:not(:has([aria-busy]))", text: "Own agreement" },
  };
  const found = await medians(() =>
    inTab({ role: "Buyer", milestones }, async ({ page, reach }) => {
      await page.goto(`/agreement/?id=${id}`);
      const { at, origin } = await reach("shown");
      await reach("whole");
      await page.waitForTimeout(1_000);
      const trips = countRoundTrips(
        node.exchanges.filter(({ asked, answered }) => asked >= origin && answered <= origin + at),
      );
      return { at, trips, shift: (await reach("whole")).layoutShift };
    }),
  );
  return [
    { what: "An agreement's page: round trips in sequence", value: found.trips, unit: "", most: 2 },
    { what: "An agreement's page: layout shift", value: found.shift, unit: "", most: 0 },
    seconds("An agreement's page: status and amounts on screen", found.at),
    memory("An agreement's page", found.megabytes),
  ];
};

export const needsYou: Row = async (bench) => {
  await bench.once(seedAgreements);
  const milestones = {
    shown: { selector: "main li", text: "Pay in.*Own agreement", count: OWN },
    listed: { selector: "main:not(:has([aria-busy])) li", text: "Pay in.*Own agreement", count: OWN },
  };
  const found = await medians(() =>
    bench.inTab({ role: "Buyer", milestones }, async ({ page, reach }) => {
      await page.goto("/");
      const cold = (await reach("listed")).at;
      const first = (await reach("shown")).at;
      await page.goto("about:blank");
      await page.goto("/");
      return { first, cold, again: (await reach("listed")).at };
    }),
  );
  return [
    seconds("Needs you: cold, the account's 20 on screen", found.first, inStep(bench, 2)),
    seconds("Needs you: cold, search complete", found.cold, inStep(bench, 2)),
    seconds("Needs you: return visit", found.again, 1),
    memory("Needs you", found.megabytes),
  ];
};
