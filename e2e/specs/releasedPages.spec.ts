import { globSync, readFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { expect } from "@playwright/test";
import { actAs } from "../harness/actions.ts";
import { ANY_PORTS, ROOT, test, untilStarted } from "../harness/command.ts";

for (const file of globSync("fixtures/surface/*/pages.json", { cwd: ROOT })) {
  const version = basename(dirname(file));
  const pages = JSON.parse(readFileSync(join(ROOT, file), "utf8"));

  test(`every link of ${version} opens, on the record that it names`, async ({ guildhall, folder, page }) => {
    await cp(join(ROOT, "fixtures", version, "data"), join(folder, "data"), { recursive: true });
    const { url } = await untilStarted(guildhall(["start", "--data", "data", ...ANY_PORTS]));
    await page.goto(url);
    await actAs(page, "Chair");

    for (const [path, title] of Object.entries(pages)) {
      await test.step(path, async () => {
        expect((await page.goto(url + path)).status()).toBe(200);
        await expect(page.getByRole("main")).toContainText(/\w/);
        if (title === null) return;
        // A page that edits a record has its title in a field.
        const shown = () =>
          page
            .getByRole("main")
            .evaluate((main) =>
              [main.textContent, ...[...main.querySelectorAll("input")].map(({ value }) => value)].join("\n"),
            );
        await expect.poll(shown).toContain(title);
      });
    }
  });
}
