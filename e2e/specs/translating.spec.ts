// The steps of docs/translating.md, on a plain file server.
import { mkdir, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { startChain } from "@guildhall/sdk/testing";
import { expect } from "@playwright/test";
import sirv from "sirv";
import { test } from "../harness/command.ts";
import { listen } from "../harness/listen.ts";

test.use({ locale: "de-AT" });

test("a translation in a site's folder is listed, shown, and kept when the site is written again", async ({
  page,
  guildhall,
  folder,
}) => {
  const chain = await startChain();
  const host = await listen(createServer(sirv(folder, { dev: true })));
  const out = join(folder, "club");
  const write = async () =>
    expect((await guildhall(["site", "--out", out, "--base-path", "/club"]).ended).code).toBe(0);
  try {
    await mkdir(out);
    await writeFile(join(out, "guildhall.json"), JSON.stringify(chain.config));
    await write();
    await page.goto(`${host.url}/club/help/`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Help");

    await mkdir(join(out, "languages"), { recursive: true });
    await writeFile(join(out, "languages/de.json"), JSON.stringify({ "app.help.title": "Hilfe" }));
    await writeFile(join(out, "languages/notes.txt"), "");
    await write();
    await write();
    expect(await (await fetch(`${host.url}/club/languages.json`)).json()).toEqual(["de"]);
    await page.reload();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Hilfe");

    await page.getByRole("button", { name: "Connect wallet" }).click();
    await expect(page.getByRole("dialog")).toContainText("Wallet verbinden");
  } finally {
    await page.close();
    await Promise.all([host.stop(), chain.stop()]);
  }
});
