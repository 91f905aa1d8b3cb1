import { after, afterEach, beforeEach } from "node:test";
import { type LocalChain, startChain } from "./localChain.ts";

/**
 * A real chain with a deployment, for one test file. What a test does to it is undone afterwards;
 * what the file does at its top level, before its first test, stays for every test.
 *
 * @example
 * const chain = await useChain();
 * test("…", async () => { await chain.send(planBankDeposit(chain.hall, { account, bank, amount })); });
 */
export async function useChain(): Promise<LocalChain> {
  const chain = await startChain();
  const restores: (() => Promise<void>)[] = [];
  beforeEach(async () => {
    restores.push(await chain.snapshot());
  });
  afterEach(() => restores.pop()?.());
  after(() => chain.stop());
  return chain;
}
