// WalletConnect's servers are played by this test, inside the browser. Nothing leaves the machine.

import { startChain } from "@guildhall/sdk/testing";
import { devices, expect, test } from "@playwright/test";
import { serveSite } from "../harness/site.ts";

const { defaultBrowserType: _, ...PHONE } = devices["Pixel 7"];
test.use({ ...PHONE, viewport: { width: 390, height: 800 } });

const ICON = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path fill="teal" d="M0 0h8v8H0z"/></svg>';
const WALLET = {
  id: "pocket",
  name: "Pocket Wallet",
  image_id: "icon",
  mobile_link: "pocket://",
  chains: ["eip155:31337"],
};

/** @returns The host of every request that the page made to another machine. */
async function playWalletConnect(context) {
  const hosts = new Set();
  await context.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => {
      const { hostname, pathname } = new URL(route.request().url());
      hosts.add(hostname);
      const headers = { "access-control-allow-origin": "*" };
      if (pathname.includes("Image/")) return route.fulfill({ headers, contentType: "image/svg+xml", body: ICON });
      return route.fulfill({
        headers,
        json: pathname === "/getWallets" ? { count: 1, data: [WALLET] } : { features: [] },
      });
    },
  );
  await context.routeWebSocket(/.*/, (socket) => {
    hosts.add(new URL(socket.url()).hostname);
    socket.onMessage((message) => {
      const { id, method } = JSON.parse(`${message}`);
      socket.send(
        JSON.stringify({ jsonrpc: "2.0", id, result: method === "irn_subscribe" ? `subscription ${id}` : true }),
      );
    });
  });
  return hosts;
}

test("a phone is shown WalletConnect's wallets with their icons, and no telemetry is tried", async ({
  page,
  context,
}) => {
  const chain = await startChain();
  const site = await serveSite({ ...chain.config, walletConnectId: "0123456789abcdef0123456789abcdef" });
  try {
    const hosts = await playWalletConnect(context);
    const blocked = new Set();
    await page.exposeFunction("noteBlocked", (url) => blocked.add(URL.parse(url)?.hostname ?? url));
    await page.addInitScript(() =>
      document.addEventListener("securitypolicyviolation", ({ blockedURI }) => window.noteBlocked(blockedURI)),
    );

    await page.goto(site.url);
    await page.getByRole("button", { name: "Connect wallet" }).first().click();
    await page.getByRole("button", { name: "Another app, through WalletConnect" }).click();
    await page.getByRole("button", { name: "WalletConnect", exact: true }).click();

    const icon = page.getByRole("img", { name: WALLET.name }).first();
    await expect(page.getByText(WALLET.name).first()).toBeVisible();
    await expect.poll(() => icon.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);

    expect([...blocked], "all that the policy had to stop").toEqual(["fonts.googleapis.com"]);
    expect([...hosts]).toContain("api.web3modal.org");
    expect(
      [...hosts].filter((host) => !/^(api\.web3modal|(relay|verify|rpc)\.walletconnect)\.org$/.test(host)),
    ).toEqual([]);
  } finally {
    await page.close();
    await site.stop();
    await chain.stop();
  }
});
