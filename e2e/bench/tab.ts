import { readFile } from "node:fs/promises";
import { setTimeout as pause } from "node:timers/promises";
import type { Browser, BrowserContext, Page } from "@playwright/test";
import { actAs, type Role } from "../harness/actions.ts";
import { installProbe, type Milestone, type Probe } from "./probe.ts";

const PATIENCE_MS = 60_000;
/** Lets the browser finish starting this tab and ending the last, which is no part of a page's time. */
const SETTLE_MS = 1_000;

export interface Tab {
  page: Page;
  /** Waits for a milestone, and gives all that the page has noted by then. `origin` is on the wall clock. */
  reach(name: string): Promise<Probe & { at: number; origin: number }>;
}

/** The most private memory that any tab's process holds, workers included, in MB. Only Linux tells. */
async function tabMemory(browser: Browser): Promise<() => Promise<number>> {
  const session = await browser.newBrowserCDPSession();
  return async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const sizes = processInfo
      .filter(({ type }) => type === "renderer")
      .map(async ({ id }) => {
        const status = await readFile(`/proc/${id}/status`, "utf8").catch(() => "");
        return Number(/RssAnon:\s+(\d+)/.exec(status)?.[1] ?? 0) / 1024;
      });
    return Math.max(0, ...(await Promise.all(sizes)));
  };
}

/** Opens cold tabs on one site: an empty cache, and nothing stored but the wallet's connection. */
export async function tabsOn(browser: Browser, baseURL: string) {
  const memory = await tabMemory(browser);
  const connections = new Map<Role, Awaited<ReturnType<BrowserContext["storageState"]>>>();

  async function connectionOf(role: Role) {
    if (!connections.has(role)) {
      const context = await browser.newContext({ baseURL });
      const page = await context.newPage();
      await page.goto("/names/");
      await actAs(page, role);
      connections.set(role, await context.storageState());
      await context.close();
    }
    return connections.get(role);
  }

  return async function inTab<Figures>(
    { role, milestones }: { role?: Role | undefined; milestones: Record<string, Milestone> },
    use: (tab: Tab) => Promise<Figures>,
  ): Promise<Figures & { megabytes: number }> {
    const context = await browser.newContext({ baseURL, storageState: role && (await connectionOf(role)) });
    context.setDefaultTimeout(PATIENCE_MS);
    await context.addInitScript(installProbe, milestones);
    const page = await context.newPage();
    await pause(SETTLE_MS);
    let megabytes = 0;
    const sample = async () => {
      const now = await memory();
      megabytes = Math.max(megabytes, now);
    };
    const sampling = setInterval(() => void sample().catch(() => {}), 100);
    const reach = async (name: string) => {
      await page.waitForFunction((wanted) => wanted in window.probe.reached, name, { polling: 200 });
      const probe = await page.evaluate(() => ({ ...window.probe, origin: performance.timeOrigin }));
      return { ...probe, at: probe.reached[name] ?? Number.NaN };
    };
    try {
      const figures = await use({ page, reach });
      await sample();
      return { ...figures, megabytes: megabytes || Number.NaN };
    } finally {
      clearInterval(sampling);
      await context.close();
    }
  };
}
