import { type LocalChain, startChain } from "@guildhall/sdk/testing";
import { type FaultyNode, serveFaultyNode } from "@guildhall/sdk/testing/faultyNode";
import { type BrowserContext, test as base, expect, type Page } from "@playwright/test";
import { actAs, type Role } from "./actions.ts";
import { type Site, serveSite } from "./site.ts";
import { TestWallet, type WalletOptions } from "./wallet.ts";
import { Watchdog } from "./watchdog.ts";

export { actAs, confirm, confirmButton, review } from "./actions.ts";
export { newAccount, WALLET_ACCOUNT } from "./wallet.ts";
export { expect };

interface Fixtures {
  /** A fresh deployment with no demo data. Whatever the test does to it is undone. */
  chain: LocalChain;
  /** The production build. Set `site.config` to serve another guildhall.json. */
  site: Site;
  watchdog: Watchdog;
  /** Puts a node that can be made to fail before the chain. The app then uses these alone, in the order made. */
  faultyNode(): Promise<FaultyNode>;
  /** Opens `path` in another person's browser, as a demo role if one is given. With no path, the page is blank. */
  visit(path?: string, role?: Role): Promise<Page>;
  /** Installs a wallet in the browser of `page` (by default the test's own). Call it before the page loads. */
  injectWallet(options?: WalletOptions & { page?: Page }): Promise<TestWallet>;
}

export const test = base.extend<Fixtures, { workerChain: LocalChain }>({
  workerChain: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const chain = await startChain();
      await use(chain);
      await chain.stop();
    },
    { scope: "worker", timeout: 120_000 },
  ],

  async chain({ workerChain }, use) {
    const restore = await workerChain.snapshot();
    await use(workerChain);
    await restore();
  },

  async site({ chain }, use) {
    const site = await serveSite(chain.config);
    await use(site);
    await site.stop();
  },

  baseURL: ({ site }, use) => use(site.url),

  // It needs `site` only to outlast the pages and be outlasted by their server.
  async watchdog({ site: _ }, use) {
    const watchdog = new Watchdog();
    await use(watchdog);
    expect(watchdog.complaints, "console errors, page errors and requests beyond loopback").toEqual([]);
  },

  async faultyNode({ chain, site, watchdog }, use) {
    const nodes: FaultyNode[] = [];
    await use(async () => {
      const node = await serveFaultyNode(chain.url);
      nodes.push(node);
      site.config = { ...chain.config, rpcUrls: nodes.map(({ url }) => url) };
      watchdog.allowError(new RegExp(`Failed to load resource.*\\(${node.url}/\\)`));
      return node;
    });
    await Promise.all(nodes.map((node) => node.stop()));
  },

  async context({ context, watchdog }, use) {
    watchdog.watch(context);
    await use(context);
    await context.close();
  },

  async visit({ browser, baseURL, watchdog }, use) {
    const contexts: BrowserContext[] = [];
    await use(async (path, role) => {
      const context = await browser.newContext({ baseURL });
      contexts.push(context);
      watchdog.watch(context);
      const page = await context.newPage();
      if (path) await page.goto(path);
      if (role) await actAs(page, role);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },

  async injectWallet({ context, chain }, use) {
    await use((options = {}) => TestWallet.inject(options.page?.context() ?? context, chain.config, options));
  },
});
