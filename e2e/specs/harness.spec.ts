import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import type { Page } from "@playwright/test";
import { expect, newAccount, test } from "../harness/index.ts";
import { Watchdog } from "../harness/watchdog.ts";

/** Finds the wallet as any app would, and makes one request of it. */
const ask = (page: Page, method: string, ...params: unknown[]) =>
  page.evaluate(
    (request) =>
      new Promise((resolve) => {
        const onWallet = ({ detail }) =>
          detail.provider.request(request).then(resolve, ({ code }) => resolve({ code }));
        addEventListener("eip6963:announceProvider", onWallet, { once: true });
        dispatchEvent(new Event("eip6963:requestProvider"));
      }),
    { method, params },
  );

test("the watchdog reports console errors, page errors and requests beyond loopback", async ({ browser }) => {
  const context = await browser.newContext();
  const watchdog = new Watchdog();
  watchdog.watch(context);
  await context.route("**", (route) => route.fulfill({ headers: { "access-control-allow-origin": "*" } }));
  const page = await context.newPage();

  await page.setContent(
    `<script>console.error("logged"); fetch("http://outside.invalid/"); throw Error("thrown")</script>`,
  );

  await expect
    .poll(() => watchdog.complaints)
    .toEqual([
      expect.stringContaining("logged"),
      expect.stringContaining("thrown"),
      "Request: http://outside.invalid/",
    ]);
  await context.close();
});

test("the test wallet declines, switches chain, sends batches and signs with no ether", async ({
  page,
  chain,
  injectWallet,
}) => {
  const wallet = await injectWallet({ chainId: 1, batching: true });
  const pauper = newAccount();
  const pay = { to: pauper.address, value: "0x5" };
  await page.goto("/");

  wallet.rejecting = true;
  expect(await ask(page, "eth_requestAccounts")).toEqual({ code: 4001 });
  wallet.rejecting = false;
  expect(await ask(page, "eth_requestAccounts")).toEqual([wallet.address]);
  expect(await ask(page, "eth_sendTransaction", pay)).toEqual({ code: 4901 });
  expect(await ask(page, "wallet_switchEthereumChain", { chainId: "0x7a69" })).toEqual({ code: 4902 });
  await ask(page, "wallet_addEthereumChain", { chainId: "0x7a69" });

  const refused = { to: chain.config.contracts.escrow, value: "0x1" };
  expect(await ask(page, "wallet_sendCalls", { calls: [pay, refused] })).toHaveProperty("code");
  expect(await chain.balanceOf(pauper.address)).toBe(0n);
  const { id } = await ask(page, "wallet_sendCalls", { calls: [pay, pay] });
  expect(await ask(page, "wallet_getCallsStatus", id)).toMatchObject({ status: 200 });
  expect(await chain.balanceOf(pauper.address)).toBe(10n);

  await wallet.setAccount(pauper);
  expect(await ask(page, "personal_sign", "0x01", pauper.address)).toBe(
    await pauper.signMessage({ message: { raw: "0x01" } }),
  );
  expect(await ask(page, "eth_sendTransaction", { to: DEMO_ACCOUNTS.Buyer })).toHaveProperty("code");
  expect(wallet.sent).toHaveLength(2);
});
