import { createHash } from "node:crypto";
import { testDollarAbi } from "@guildhall/abi";
import {
  DAY,
  DEMO_ACCOUNTS,
  drawFromFaucet,
  getBallot,
  knownAssets,
  LOCAL_DEPLOYER,
  localWallet,
  planDeposit,
  planDispute,
  planRuling,
  planVote,
} from "@guildhall/sdk";
import { firstEdition } from "@guildhall/sdk/testing/editions";
import { createAgreement, formJury, JURORS } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether } from "viem";
import { writeContract } from "viem/actions";
import { actAs, confirm, expect, newAccount, test } from "../harness/index.ts";
import { button, gainOf } from "./support/bank.ts";
import {
  actions,
  expectActions,
  field,
  fill,
  fillAgreement,
  openForm,
  reach,
  region,
  reviewAgreement,
  standing,
  take,
} from "./support/escrow.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;

async function addEvidence(page, text, file) {
  const form = await openForm(page, "Add evidence");
  await expect(form).toContainText("public and permanent");
  await field(form, "Statement").fill(text);
  if (file) {
    await field(form, "Drop or choose files").setInputFiles(file);
    await expect(form).toContainText(file.name);
  }
  await button(form, "Review").click();
  await confirm(page);
}

test("a party disputes, both give evidence, and the arbitrator rules 70/30", async ({ page, chain, visit }) => {
  const deal = await createAgreement(chain, { firstStake: ether("2"), feeBps: 500 });
  const contract = { name: "contract.txt", mimeType: "text/plain", buffer: Buffer.from("PRIVATE CLAUSES") };
  const posted = [];
  page.on("request", (request) => posted.push(request.postData() ?? ""));
  await page.goto(deal.url);
  await actAs(page, "Seller");
  const judge = await visit(deal.url, "Arbitrator");
  await expectActions(judge, [
    "Agree to arbitrate",
    "Decline to arbitrate",
    "Add evidence",
    "Ask a question",
    "Be paid at another address",
  ]);

  await take(page, "Dispute");
  await confirm(page, "A ruling costs 5% of the money held");
  await addEvidence(page, "Delivered as agreed: https://example.org/proof.", contract);
  await actAs(page, "Buyer");
  await addEvidence(page, "It came a month late.");

  await test.step("only the file's hash left the browser, and anyone can check a copy", async () => {
    const sent = (text) =>
      posted.some((body) => body.includes(text) || body.includes(Buffer.from(text).toString("hex")));
    expect(sent(createHash("sha256").update(contract.buffer).digest("hex"))).toBe(true);
    expect(sent("PRIVATE CLAUSES")).toBe(false);

    const entry = region(judge, "Timeline").getByRole("listitem").filter({ hasText: "contract.txt" });
    await expect(entry.getByRole("link")).toHaveAttribute("href", "https://example.org/proof");
    const zone = entry.getByText("Drop or choose a copy");
    await zone.setInputFiles({ ...contract, buffer: Buffer.from("PRIVATE CLAUSEs") });
    await expect(entry).toContainText("It does not match");
    const dataTransfer = await judge.evaluateHandle(() => {
      const dragged = new DataTransfer();
      dragged.items.add(new File(["PRIVATE CLAUSES"], "copy.txt"));
      return dragged;
    });
    await zone.dispatchEvent("drop", { dataTransfer });
    await expect(entry).toContainText("copy.txt is the same as contract.txt");
  });

  const form = await openForm(judge, "Give a ruling");
  await form.getByRole("slider").fill("30");
  await expect(form.getByRole("listitem")).toHaveText([/Buyer gets 1.33 ETH/, /Seller gets 0.57 ETH/, /5% 0.1 ETH/]);
  await button(form, "Review").click();
  const before = [await chain.balanceOf(Buyer), await chain.balanceOf(Seller)];
  expect(await gainOf(chain, Arbitrator, () => confirm(judge))).toBe(ether("0.1"));
  expect([await chain.balanceOf(Buyer), await chain.balanceOf(Seller)]).toEqual([
    before[0] + ether("1.33"),
    before[1] + ether("0.57"),
  ]);
  await expect(standing(page)).toContainText("after a fee of 0.1 ETH");
});

test("when the arbitrator never rules, both get their stakes back", async ({ page, chain }) => {
  const deal = await createAgreement(chain, { secondStake: ether("3"), deadline: null, feeBps: 1000 });
  await deal.act(Seller, planDeposit);
  await page.goto(deal.url);
  await actAs(page, "Buyer");
  await take(page, "Dispute");
  await confirm(page);
  await expect(region(page, "If nobody acts")).toContainText(/in 14 days.*1 ETH goes to you.*3 ETH to Seller/);
  await expect(actions(page).getByText("Refund", { exact: true })).toHaveCount(0);

  await chain.skipTime(14 * DAY);
  await expect(standing(page)).toContainText("with no ruling");
  const before = await chain.balanceOf(Seller);
  await button(page, "Refund").click();
  expect(await gainOf(chain, Buyer, () => confirm(page))).toBe(ether("1"));
  expect((await chain.balanceOf(Seller)) - before).toBe(ether("3"));
});

test("a panel of three is formed and named, and two jurors' votes pay out", async ({ page, chain, visit }) => {
  await page.goto("/agreements/new/");
  await actAs(page, "Buyer");
  await fillAgreement(page, { Title: "Oak table", Terms: "Solid oak.", Price: "3", Seller });
  await button(page, "Choose a jury").click();
  await page.getByRole("link", { name: "form a jury" }).click();
  await fill(page, { Name: "Joiners", "Member 1": JURORS[0], "Member 2": JURORS[1], "Member 3": JURORS[2] });
  await button(page, "Review").click();
  await confirm(page, "A verdict needs 2");
  await expect(page.getByRole("list", { name: "Juries" })).toContainText("Joiners");

  await page.goto("/agreements/new/");
  await expect(await reach(page, "Seller")).toHaveValue(Seller);
  await button(page, "Choose a jury").click();
  await page.getByRole("button", { name: "Choose jury" }).click();
  await fillAgreement(page, { "Fee for a ruling": "1" });
  await (await reach(page, "Keep the terms private")).uncheck();
  await reviewAgreement(page);
  await confirm(page, "a jury of");
  await take(page, "Dispute");
  await confirm(page, "Step 1 of 2");
  await addEvidence(page, "It is veneer.");
  await actions(page).getByRole("link", { name: "Go to the jury's ballot" }).click();
  await expect(page).toHaveURL(/ballot/);

  const juror = await visit(page.url(), "Voter 1");
  await expect(region(juror, "The case")).toContainText(/Solid oak.*It is veneer/);
  const vote = async () => {
    await juror.getByRole("radio", { name: "Nothing to the seller" }).check();
    await button(juror, "Vote").click();
    await confirm(juror);
  };
  await vote();
  await actAs(juror, "Voter 2");
  const absent = await chain.balanceOf(JURORS[2]);
  expect(await gainOf(chain, Buyer, vote)).toBe(ether("2.97"));
  expect((await chain.balanceOf(JURORS[2])) - absent).toBe(0n);

  await region(juror, "The case").getByRole("link", { name: "Oak table" }).click();
  await expect(region(juror, "Timeline")).toContainText("The jury ruled. 2.97 ETH went to Buyer");
});

test("a first-edition jury that cannot agree says so, on the agreement and on its ballot", async ({
  page,
  chain: fresh,
  site,
}) => {
  const chain = await firstEdition(fresh);
  site.config = chain.config;
  const deal = await createAgreement(chain, { arbitrator: await formJury(chain) });
  await deal.act(Buyer, planDispute);
  const { ballotId } = await deal.read();
  for (const [seat, juror] of JURORS.entries()) {
    await chain.send(
      planVote(chain.hall, {
        account: juror,
        ballot: await getBallot(chain.hall, { id: ballotId }),
        choices: [seat + 1],
      }),
    );
  }
  const deadlock = /No verdict can come.*can still settle.*in 14 days.*1 ETH goes back to Buyer/;

  await page.goto("/");
  await actAs(page, "Seller");
  await page.getByRole("link", { name: "Offer to settle: the jury cannot rule" }).click();
  await expect(standing(page)).toContainText(deadlock);
  await expect(standing(page)).not.toContainText("is held until");
  await actions(page).getByRole("link", { name: "Go to the jury's ballot" }).click();
  await expect(region(page, "The case")).toContainText(deadlock);
});

for (const obstacle of ["rejects ether", "is on the token's blocklist"]) {
  test(`a payee that ${obstacle} gets a credit and withdraws it elsewhere`, async ({ page, chain }) => {
    const asset = knownAssets(chain.config)[obstacle === "rejects ether" ? 0 : 1];
    const unit = 10n ** BigInt(asset.decimals);
    await drawFromFaucet(chain.hall, Buyer);
    const deal = await createAgreement(chain, { asset, firstStake: 4n * unit });
    await deal.act(Buyer, planDispute);
    if (obstacle === "rejects ether") {
      // An EIP-7702 account whose code refuses plain ether, as Guildhall's own contracts do.
      await chain.rpc("hardhat_setCode", Seller, `0xef0100${chain.config.contracts.ballots.slice(2)}`);
    } else {
      const block = { address: asset.address, abi: testDollarAbi, functionName: "setBlocked", args: [Seller, true] };
      await writeContract(localWallet(chain.config, LOCAL_DEPLOYER), block);
    }
    const before = await chain.balanceOf(Buyer, asset);
    await deal.act(Arbitrator, planRuling, { shares: { first: 1n, second: 3n } });
    expect((await chain.balanceOf(Buyer, asset)) - before).toBe(unit);

    await page.goto("/");
    await actAs(page, "Seller");
    await page.getByRole("link", { name: `Collect a credit of 3 ${asset.symbol}` }).click();
    await expect(standing(page)).toContainText("could not be paid to you");
    await expect(standing(page)).toContainText(`In all, 1 ${asset.symbol} went to Buyer.`);
    const form = await openForm(page, "Withdraw credit");
    const elsewhere = newAccount().address;
    await field(form, "Send to").fill(chain.config.contracts.escrow);
    await button(form, "Review").click();
    await expect(form.getByRole("alert")).toContainText("could never spend the money");
    await field(form, "Send to").fill(elsewhere);
    await button(form, "Review").click();
    await confirm(page);
    expect(await chain.balanceOf(elsewhere, asset)).toBe(3n * unit);
    await expect(actions(page)).toContainText("Nothing is left to do");
  });
}
