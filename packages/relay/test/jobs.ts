import type { TestContext } from "node:test";
import { connect, DEMO_ACCOUNTS, getHead, type Plan } from "@guildhall/sdk";
import { checkHanded, type Handed, type NewAgreement, planRequestPayment } from "@guildhall/sdk/escrow";
import type { LocalChain } from "@guildhall/sdk/testing";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { type Address, createClient, http } from "viem";
import { type RelayOptions, startLocalRelay } from "../src/index.ts";
import { accountOf, until } from "./election.ts";

/** Someone who has never held any ether. */
export function penniless(chain: LocalChain, name: string) {
  const account = accountOf(name);
  return { account: account.address, wallet: createClient({ account, transport: http(chain.url) }) };
}

/** A job of 1,000 wei that the demo's buyer has paid in, with three days for each review. */
export const jobFor = (chain: LocalChain, second: Address, changes: Partial<NewAgreement> = {}) =>
  createAgreement(chain, { first: DEMO_ACCOUNTS.Buyer, second, firstStake: 1000n, reviewDays: 3, ...changes });

export const requestIn = (chain: LocalChain, { id }: { id: bigint }, account: Address, amount = 400n): Promise<Plan> =>
  planRequestPayment(chain.hall, { account, agreement: id, amount });

/** A relay that stops with the test, and a hall that names it. */
export async function relayFor(t: TestContext, chain: LocalChain, options: Partial<RelayOptions>) {
  const relay = await startLocalRelay(chain.config, { pollMs: 20, accounts: [], ...options });
  t.after(relay.stop);
  const hall = connect({ ...chain.config, relayUrl: relay.url });
  const look = async (handed: Handed) => checkHanded(hall, { handed, head: await getHead(hall) });
  return {
    ...relay,
    hall,
    look,
    transactions: async () => Number(await chain.rpc("eth_getTransactionCount", relay.address, "pending")),
    /** Waits for a step to reach a state. */
    async reach(handed: Handed, state: string) {
      await until(async () => (await look(handed)).state === state);
      return look(handed);
    },
    async post(kind: string, body: unknown) {
      const response = await fetch(`${relay.url}/v1/${kind}`, { method: "POST", body: JSON.stringify(body) });
      return { http: response.status, ...((await response.json()) as object) };
    },
  };
}
