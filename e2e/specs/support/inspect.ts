import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "../../harness/index.ts";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
export const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1280, height: 800 };

/** Runs in the page. A dialog can be too wide without making the page so. */
function sidewaysOverflow() {
  const { scrollWidth, clientWidth } = document.documentElement;
  const edges = [...document.querySelectorAll("[role=dialog] *")].map((part) => part.getBoundingClientRect().right);
  return Math.floor(Math.max(scrollWidth, ...edges) - clientWidth);
}

/** Checks what is on screen: light on a phone, then dark on a desktop, where there is room for more. */
export async function inspect(page, name) {
  await expect(page.locator("main h1")).toBeAttached();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  expect.soft(await page.evaluate(sidewaysOverflow), `${name}: overflow at 360 pixels`).toBe(0);

  for (const [colorScheme, next] of [
    ["light", DESKTOP],
    ["dark", PHONE],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== "running"));
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(WCAG_22_AA).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
    expect.soft(found, `${name}, ${colorScheme}`).toEqual([]);
    await page.setViewportSize(next);
  }
}
