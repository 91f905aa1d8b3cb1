// `guildhall deploy` against a chain that is not the local one, and its folder on a plain file server.
import { copyFile, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { startAnvil } from "@guildhall/cli/anvil";
import { readFiles } from "@guildhall/cli/site";
import { connect, DEMO_ACCOUNTS, getAgreement, listBanks, parseConfig } from "@guildhall/sdk";
import { expect } from "@playwright/test";
import sirv from "sirv";
import { parseEther, toHex } from "viem";
import { generatePrivateKey, mnemonicToAccount, privateKeyToAddress } from "viem/accounts";
import { confirm } from "../harness/actions.ts";
import { test as base, ROOT } from "../harness/command.ts";
import { listen } from "../harness/listen.ts";
import { newAccount, TestWallet } from "../harness/wallet.ts";
import { button } from "./support/bank.ts";
import { fill, fillAgreement, openForm, reviewAgreement, standing } from "./support/escrow.ts";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async startNode({}, use) {
    const nodes = [];
    await use(async (...flags) => {
      const node = await startAnvil(["--prune-history", "256", ...flags]);
      const key = generatePrivateKey();
      const fund = (address) => node.call("anvil_setBalance", address, toHex(parseEther("10")));
      const sent = async (tag = "latest") =>
        Number(await node.call("eth_getTransactionCount", privateKeyToAddress(key), tag));
      nodes.push(node);
      await fund(privateKeyToAddress(key));
      return { ...node, key, fund, sent };
    });
    await Promise.all(nodes.map((node) => node.stop()));
  },
});

test("an interrupted deployment is finished, hosted under a sub-path, and used through a wallet", async ({
  startNode,
  guildhall,
  folder,
  page,
  context,
  watchdog,
}) => {
  const node = await startNode("--chain-id", "84532", "--block-time", "1");
  const buyer = newAccount();
  const seller = newAccount();
  const arbitrator = newAccount();
  const owner = newAccount();
  const out = join(folder, "www/our/club");
  const args = ["deploy", "--rpc", node.url, "--out", out, "--base-path", "our/club/"];
  const env = { GUILDHALL_DEPLOY_KEY: node.key };

  const first = guildhall([...args, "--bank-owner", owner.address, "--claim-period", "60"], { env, input: "y\n" });
  await first.says(/Ballots: sent/);
  first.child.kill("SIGKILL");
  const asked = (await first.ended).output;
  expect(asked).toMatch(/Base Sepolia \(id 84532\).*about 0\.\d+ ETH.*which is public.*Deploy\?/s);
  const { code, output } = await guildhall([...args, "--yes"], { env }).ended;
  expect(code, output).toBe(0);
  expect(output).not.toContain("Escrow:");
  expect(await node.sent("pending")).toBe(7);

  const files = await readFiles(out);
  const everything = [asked, output, ...files.values()].join("");
  expect(everything.includes(node.key.slice(2)), "the key is printed or stored").toBe(false);
  expect(everything.includes("__guildhall_base_path"), "the placeholder is left").toBe(false);
  const config = parseConfig(`${files.get("guildhall.json")}`);
  const hall = connect(config);
  const [bank] = await listBanks(hall);
  expect(bank).toMatchObject({ owner: owner.address, claimDays: 60 });
  const verify = JSON.parse(`${files.get("verify/contracts.json")}`);
  expect([verify.Escrow.address, verify.Bank.address]).toEqual([config.contracts.escrow, bank.address]);
  const { sources } = JSON.parse(`${files.get(`verify/${verify.Escrow.input}`)}`);
  expect(sources[verify.Escrow.contract.split(":")[0]].content).toContain("contract Escrow");

  const host = await listen(createServer(sirv(join(folder, "www"), { dev: true })));
  try {
    await test.step("a purchase is paid for and released", async () => {
      await node.fund(buyer.address);
      const wallet = await TestWallet.inject(context, config, { account: buyer, chainId: config.chain.id });
      await page.goto(`${host.url}/our/club/`);
      await wallet.connect(page);
      await expect(page.getByRole("button", { name: /Act as|Faucet|Skip/i })).toHaveCount(0);
      await page.getByRole("navigation").getByRole("link", { name: "Escrow" }).click();
      await page.getByRole("link", { name: "New agreement" }).click();
      const people = { Seller: seller.address, Arbitrator: arbitrator.address };
      await fillAgreement(page, { Title: "A bicycle", ...people, Price: "2" });
      await reviewAgreement(page);
      await confirm(page, "2 ETH");
      await expect(page).toHaveURL((url) => url.href.startsWith(`${host.url}/our/club/agreement/?id=1#key=`));

      await page.reload();
      const form = await openForm(page, "Release payment");
      await fill(form, { Amount: "2" });
      await button(form, "Review").click();
      await confirm(page, "2 ETH");
      await expect(standing(page)).toContainText("2 ETH went to");
      expect((await getAgreement(hall, { id: 1n })).status).toBe("Closed");
      expect(BigInt(await node.call("eth_getBalance", seller.address, "latest"))).toBe(parseEther("2"));
    });

    await test.step("the policy stops other scripts and other origins, until it is renewed", async () => {
      watchdog.allowError(/Content Security Policy/);
      const otherOrigin = node.url.replace("127.0.0.1", "localhost");
      const reaches = (url) =>
        fetch(url, { mode: "no-cors", method: "POST", body: "{}" }).then(
          () => true,
          () => false,
        );
      const runsInline = () => {
        document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
        return "ran" in window;
      };
      expect(await page.evaluate(runsInline)).toBe(false);
      expect([await page.evaluate(reaches, node.url), await page.evaluate(reaches, otherOrigin)]).toEqual([
        true,
        false,
      ]);

      const edited = JSON.stringify({ ...config, rpcUrls: [otherOrigin] });
      await writeFile(join(out, "guildhall.json"), edited);
      await page.reload();
      await expect(page.getByText(`This site may not connect to ${otherOrigin}`)).toBeVisible();
      // The folder is being served, so a script that pages still use must never go missing.
      const [script] = [...files.keys()].filter((path) => path.startsWith("_next/") && path.endsWith(".js"));
      const { mtimeMs } = await stat(join(out, script));
      await writeFile(join(out, "_next/static/outdated.js"), "");
      expect((await guildhall(["site", "--out", out]).ended).output).toContain(otherOrigin);
      expect((await stat(join(out, script))).mtimeMs).toBe(mtimeMs);
      expect([...(await readFiles(out)).keys()].sort()).toEqual([...files.keys()].sort());
      await page.goto(`${host.url}/our/club/agreement/?id=1`);
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("A bicycle");
      expect(await page.evaluate(reaches, node.url)).toBe(false);

      // Once it is finished, deploying again needs no key, sends nothing and keeps the edits.
      await page.close();
      expect((await guildhall(args).ended).output).toContain("Everything is deployed");
      expect(await readFile(join(out, "guildhall.json"), "utf8")).toBe(edited);
    });
  } finally {
    await host.stop();
  }
});

test("what is refused sends nothing and writes nothing", async ({ startNode, guildhall, folder }) => {
  const node = await startNode("--chain-id", "987123456");
  const old = await startNode("--hardfork", "shanghai");
  const refusal = async (args, key = node.key, input = "y\n") => {
    const all = ["deploy", "--rpc", node.url, "--out", "site", ...args];
    const { code, output } = await guildhall(all, { env: { GUILDHALL_DEPLOY_KEY: key }, input }).ended;
    expect(code, output).toBe(1);
    if (key) expect(output).not.toContain(key.slice(2, 20));
    return output;
  };
  const wellKnown = mnemonicToAccount(`${"test ".repeat(11)}junk`).getHdKey().privateKey;

  expect(await refusal([], node.key, "\n")).toMatch(/Chain 987123456.*Nothing was sent/s);
  expect(await refusal([], toHex(wellKnown))).toContain("whose key everyone knows");
  expect(await refusal(["--bank-owner", DEMO_ACCOUNTS.Owner])).toContain("own the bank");
  expect(await refusal([], node.key.slice(0, -1))).toContain("not a private key");
  expect(await refusal([], "")).toContain("No key was given");
  expect(await refusal([], generatePrivateKey())).toContain("holds less than the cost");
  expect(await refusal(["--claim-period", "3"])).toContain("between 7 and 365 days");
  expect(await refusal(["--base-path", "/a/../b"])).toContain("is not one");
  expect(await refusal(["--public-rpc", old.url])).toContain("serves chain 31337");
  expect(await refusal(["--rpc", old.url], old.key)).toContain("Cancun");
  expect(await readdir(folder)).toEqual([]);

  await writeFile(join(folder, "index.html"), "Our old site");
  expect(await refusal(["--out", "."])).toContain("already holds index.html");
  await copyFile(join(ROOT, "fixtures/0.1.0/guildhall.json"), join(folder, "guildhall.json"));
  expect((await guildhall(["site", "--out", "."]).ended).output).toContain("already holds index.html");
  expect(await readFile(join(folder, "index.html"), "utf8")).toBe("Our old site");
  expect([await node.sent(), await old.sent()]).toEqual([0, 0]);
});
