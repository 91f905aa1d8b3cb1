import { DEMO_ACCOUNTS, drawFromFaucet, knownAssets } from "@guildhall/sdk";
import * as escrow from "@guildhall/sdk/escrow";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { parseEther, parseUnits } from "viem";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;

/** An ether job that is paid in full, then a private dollar job that ends in a ruling in the next year. */
export async function twoYearsOfWork(chain) {
  const dollars = (amount) => parseUnits(amount, 6);
  const key = escrow.newAgreementKey();
  await drawFromFaucet(chain.hall, { account: Buyer });
  const earlier = await createAgreement(chain, { title: "Menu cards", firstStake: parseEther("0.25") });
  await earlier.act(Buyer, escrow.planConcede);
  const year = new Date((await chain.now()) * 1000).getUTCFullYear() + 1;
  await chain.skipTime(Date.UTC(year, 5) / 1000 - (await chain.now()));

  const job = await createAgreement(chain, {
    title: "Shop sign",
    terms: "Oak, hand-painted, with gold leaf.",
    asset: knownAssets(chain.config)[1],
    firstStake: dollars("1000"),
    milestones: [
      { name: "Sketches", amount: dollars("150") },
      { name: "Painting", amount: dollars("850") },
    ],
    feeBps: 500,
    key,
  });
  const { transactionHash } = await job.act(Buyer, escrow.planRelease, { amount: dollars("400") });
  await job.act(Seller, escrow.planDispute);
  await job.act(Arbitrator, escrow.planRulingAt, { percentToSecond: 50 });
  return { key, year, transactionHash, receipt: `/agreement/receipt/?id=${job.id}` };
}
