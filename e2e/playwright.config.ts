import { defineConfig } from "@playwright/test";
import { BROWSER_ARGS } from "./harness/browser.ts";

export default defineConfig({
  testDir: "specs",
  globalSetup: "./harness/setup.ts",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  workers: 2,
  // Generous, so that a busy machine is slow and not red. Nothing here measures speed.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    actionTimeout: 30_000,
    locale: "en-GB",
    timezoneId: "Europe/London",
    reducedMotion: "reduce",
    screenshot: "only-on-failure",
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: BROWSER_ARGS },
  },
});
