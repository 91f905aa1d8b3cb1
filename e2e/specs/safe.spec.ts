import { connect, DEMO_ACCOUNTS, execute, getBank, planHandOverBank } from "@guildhall/sdk";
import { createClient, custom, parseEther as ether, numberToHex, parseGwei, toEventSelector } from "viem";
import { confirmButton, expect, newAccount, review, test } from "../harness/index.ts";
import { balance, bankPath, button, firstBank, submit } from "./support/bank.ts";
import { newSafe, openInSafe } from "./support/safe.ts";

test("as a Safe App, a write waits for the other signers and then shows how it ended", async ({
  page,
  chain,
  site,
  injectWallet,
  faultyNode,
}) => {
  const bank = await firstBank(chain);
  const safe = await newSafe(chain);
  const node = await faultyNode();
  await chain.send(planHandOverBank(chain.hall, { account: DEMO_ACCOUNTS.Owner, bank, to: safe.address }));
  // A signer has used the site with their own wallet, which must not take the Safe's place.
  const wallet = await injectWallet();
  await page.goto("/");
  await wallet.connect(page);

  const host = await openInSafe(page, chain, safe, site.url + bankPath(bank));
  const app = page.frameLocator("iframe");
  const propose = async () => {
    await confirmButton(app).click();
    await expect(review(app)).toContainText("Waiting for the other signers");
  };
  await expect(app.getByTestId("account").getByTitle(safe.address)).toBeVisible();

  await test.step("Safe{Wallet} can read the manifest and its icon", async () => {
    const manifest = await page.evaluate(async (url) => (await fetch(`${url}/manifest.json`)).json(), site.url);
    expect(manifest).toMatchObject({ name: "Guildhall", description: expect.any(String) });
    await expect(await page.request.get(`/${manifest.icons[0].src}`)).toBeOK();
  });

  await test.step("the Safe accepts a bank", async () => {
    await button(app, "Become the owner").click();
    safe.declining = true;
    await confirmButton(app).click();
    await expect(review(app)).toContainText("You declined in your wallet");
    safe.declining = false;
    await propose();
    expect((await getBank(chain.hall, { bank })).owner).toBe(DEMO_ACCOUNTS.Owner);
    await safe.execute(0);
    await expect(app.getByRole("region", { name: "You own this bank" })).toBeVisible();
    await expect(review(app)).toBeHidden();
  });

  await test.step("of two queued proposals, one is rejected and one executed, across a reload", async () => {
    for (const Amount of ["1", "2"]) {
      await submit(app, "Deposit", { Amount });
      await propose();
      await button(review(app), "Hide").click();
    }
    await page.reload();
    const waiting = app.getByText("Waiting for the other signers: Deposit");
    await expect(waiting).toHaveCount(2);

    await safe.reject(1);
    await expect(app.getByRole("alert").filter({ hasText: "Not done: Deposit" })).toContainText("cancelled");
    await expect(waiting).toHaveCount(1);
    await chain.rpc("hardhat_mine", "0x40");
    await safe.execute(2);
    await expect(app.getByText("You deposited 2 ETH")).toBeVisible();
    await expect(balance(app)).toHaveText("2 ETH");
    expect(await chain.balanceOf(safe.address)).toBe(ether("8"));
  });

  await test.step("one that is executed while the page is closed is found long afterwards", async () => {
    await submit(app, "Withdraw", { Amount: "0.5" });
    await propose();
    await page.goto("about:blank");
    await safe.execute(3);
    await chain.rpc("hardhat_mine", "0x400");
    node.oldestState = Number(await chain.rpc("eth_blockNumber")) - 128;
    await page.goto(host.url);
    await expect(app.getByText("You withdrew 0.5 ETH")).toBeVisible();
  });
  expect(wallet.sent).toEqual([]);
  await host.stop();
});

test.describe("behind a wallet that executes at once", () => {
  /** Pays one wei from a Safe. `meanwhile` is given the transaction, still pending, after the SDK's first look. */
  async function pay(chain, to, meanwhile) {
    const safe = await newSafe(chain);
    await chain.rpc("evm_setAutomine", false);
    let looks = 0;
    const request = async ({ method, params = [] }) => {
      if (method === "eth_sendTransaction") return safe.sendAtOnce(params[0]);
      if (method === "eth_getTransactionReceipt" && ++looks === 2) {
        await meanwhile((await chain.rpc("eth_pendingTransactions"))[0]);
        await chain.rpc("evm_mine");
      }
      return chain.rpc(method, ...params);
    };
    const client = createClient({ account: safe.address, transport: custom({ request }), pollingInterval: 5 });
    const plan = { account: safe.address, steps: [{ to, data: "0x", value: 1n }] };
    return execute(connect(chain.config, client), client, plan);
  }

  test("a payee cannot pass a payment off as failed", async ({ chain }) => {
    const { address } = newAccount();
    const failure = toEventSelector("ExecutionFailure(bytes32,uint256)");
    await chain.rpc("hardhat_setCode", address, `0x7f${failure.slice(2)}5f5fa100`);

    const { logs } = await pay(chain, address, () => {});

    expect(logs.map(({ topics }) => topics[0])).toContain(failure);
    expect(await chain.balanceOf(address)).toBe(1n);
  });

  test("one that is sped up is followed", async ({ chain }) => {
    const { address } = newAccount();
    let faster = "";

    const receipt = await pay(chain, address, async ({ from, to, input: data, nonce, gas }) => {
      const gasPrice = numberToHex(parseGwei("500"));
      faster = await chain.rpc("eth_sendTransaction", { from, to, data, nonce, gas, gasPrice });
    });

    expect(receipt.transactionHash).toBe(faster);
    expect(await chain.balanceOf(address)).toBe(1n);
  });

  test("one that is dropped ends the wait", async ({ chain }) => {
    const paying = pay(chain, newAccount().address, async ({ hash }) => {
      await chain.rpc("hardhat_dropTransaction", hash);
      await chain.rpc("evm_increaseTime", 600);
    });

    await expect(paying).rejects.toMatchObject({ code: "Dropped" });
  });
});
