import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startMailServer } from "@guildhall/cli/testing/mailServer";
import { ROOT, succeed } from "../../harness/command.ts";

/** `guildhall watch --once` for one person, as cron would run it, and the SMTP server that it sends through. */
export async function watchFor(site, { name, wallet, email }) {
  const cwd = await mkdtemp(join(tmpdir(), "guildhall-watch-"));
  await writeFile(join(cwd, "guildhall.json"), JSON.stringify(site.config));
  await writeFile(join(cwd, "people.csv"), `Name,Wallet,Email\n${name},${wallet},${email}\n`);
  const mail = await startMailServer();
  const files = ["--config", "guildhall.json", "--people", "people.csv", "--data", "data"];
  const args = [join(ROOT, "apps/cli/src/main.ts"), "watch", "--once", ...files, "--site", site.url];
  return {
    mail,
    /** @returns The messages that this round brought. */
    async round() {
      const before = mail.to(email).length;
      await succeed(process.execPath, args, { cwd, env: mail.env });
      return mail.to(email).slice(before);
    },
    async stop() {
      await mail.stop();
      await rm(cwd, { recursive: true, force: true });
    },
  };
}
