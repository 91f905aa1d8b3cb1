import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  createClient,
  decodeFunctionData,
  erc20Abi,
  http,
  parseEther,
  parseSignature,
  serializeCompactSignature,
  serializeErc6492Signature,
  signatureToCompactSignature,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { useChain } from "../../../../test/chain.ts";
import { firstEdition, upgraded } from "../../../../test/editions.ts";
import { createAgreement, formJury, JURORS } from "../../../../test/escrow.ts";
import { linkInput, signLink } from "../../../../test/payLinks.ts";
import { walletAnswering } from "../../../../test/wallets.ts";
import { connect, DAY, DEMO_ACCOUNTS, drawFromFaucet, HOUR, knownAssets, localWallet } from "../../../index.ts";
import {
  getAgreement,
  getAgreementRecord,
  getInvoice,
  newAgreementId,
  newAgreementKey,
  payLinkFragment,
  planAnswerLink,
  planAskForChanges,
  planDispute,
  planNewPayLink,
  planPayLink,
  planRelease,
  planRequestPayment,
  planWithdrawLink,
  sharePayLink,
  signPayLink,
  withKeys,
} from "../index.ts";
import { typedLink } from "./link.ts";

const { Arbitrator, Buyer, Seller, Owner } = DEMO_ACCOUNTS;
const chain = await useChain();
const { hall } = chain;
const dollar = knownAssets(chain.config)[1];

const pay = async (link, on = chain) =>
  newAgreementId(on.hall, await on.send(planPayLink(on.hall, { account: Buyer, link })));
const stateOf = async (link) => (await getInvoice(hall, { link })).state;
const planOf = async (changes, on = chain) => planNewPayLink(on.hall, await linkInput(on, changes));
const newKey = () => privateKeyToAccount(generatePrivateKey());
const walletOf = (account) => createClient({ account, transport: http(chain.url) });

/** A link that its seller really signed, with conditions that `planNewPayLink` would refuse. */
async function signedAnyway(link, changes) {
  const seller = newKey();
  const unsigned = { ...link, message: { ...link.message, seller: seller.address, ...changes } };
  return { ...unsigned, signature: await seller.signTypedData(typedLink(unsigned)) };
}

test("a seller with no ether signs, the arbitrator accepts, and a client pays once in a token", async () => {
  const seller = newKey();
  const key = newAgreementKey();
  const milestones = [{ name: "Sketches", amount: 150_000_000n }];
  const asked = { title: "Bakery logo", terms: "Three drafts", asset: dollar, price: 400_000_000n, milestones, key };
  const signed = await signLink(chain, { ...asked, feeBps: 500 }, walletOf(seller));
  const link = sharePayLink(signed, "https://example.org/pay/").url;
  assert.doesNotMatch(JSON.stringify([signed.message.title, signed.message.terms]), /Bakery|drafts|Sketches/);
  await chain.send(planAnswerLink(hall, { account: Arbitrator, link, accepts: true }));

  await assert.rejects(planPayLink(hall, { account: Buyer, link }), /more than your balance/);
  await drawFromFaucet(hall, { account: Buyer });
  const plan = await planPayLink(hall, { account: Buyer, link });
  assert.deepEqual(decodeFunctionData({ abi: erc20Abi, data: plan.steps[0].data }).args, [signed.escrow, asked.price]);
  assert.match(plan.sentences.join(" "), /400 tUSD.*Bakery logo.*14 days to pay.*20 tUSD at most.*private/);
  assert.deepEqual(
    plan.warnings.map((warning) => warning.slice(0, 26)),
    ["Anyone can send a pay link"],
  );

  const id = newAgreementId(hall, await chain.send(plan));
  const agreement = await getAgreement(hall, { id });
  const { first, second, pot, status, creator, details } = agreement;
  assert.deepEqual(
    [first, second, pot, status, creator, details.answer, details.reviewDays],
    [Buyer, seller.address, asked.price, "Active", "second", "accepted", 14],
  );
  const { original } = await getAgreementRecord(withKeys(hall, [link]), { agreement });
  assert.deepEqual([original.title, original.terms.milestones], [asked.title, milestones]);
  const { state, agreementId } = await getInvoice(hall, { link });
  assert.deepEqual([state, agreementId], ["paid", id]);
  await assert.rejects(planPayLink(hall, { account: Owner, link }), { code: "LinkAlreadyPaid" });
});

test("the latest date that a review gives is the one that the slowest request, refusal and dispute reach", async () => {
  const link = await signLink(chain, { reviewDays: 5, rulingDays: 7 });
  const { sentences } = await planPayLink(hall, { account: Buyer, link });
  const promised = Date.parse(/held until (\S+) at the latest/.exec(sentences.join(" "))[1]) / 1000;
  const agreement = await pay(link);
  const deadline = async () => (await getAgreement(hall, { id: agreement })).deadline;
  const atLastMoment = async (plan) => {
    await chain.skipTime((await deadline()) - (await chain.now()) - HOUR);
    await chain.send(plan());
  };
  await atLastMoment(() => planRequestPayment(hall, { account: Seller, agreement, amount: 1n }));
  await atLastMoment(() => planAskForChanges(hall, { account: Buyer, agreement, text: "No" }));
  await atLastMoment(() => planDispute(hall, { account: Seller, agreement }));
  assert.equal(Math.round((promised - (await deadline())) / HOUR), 3);
});

test("two links with the same conditions are paid apart", async () => {
  const { deadline } = await linkInput(chain);
  const same = { deadline, expiry: deadline - DAY };
  const links = [await signLink(chain, same), await signLink(chain, same)];
  await pay(links[0]);
  assert.deepEqual(await Promise.all(links.map(stateOf)), ["paid", "open"]);
});

test("only its seller withdraws a link, only its arbitrator answers, and neither pays", async () => {
  const link = await signLink(chain);
  await assert.rejects(planWithdrawLink(hall, { account: Buyer, link }), { code: "NotTheSeller" });
  await assert.rejects(planAnswerLink(hall, { account: Seller, link, accepts: true }), { code: "NotTheArbitrator" });
  for (const account of [Seller, Arbitrator]) {
    await assert.rejects(planPayLink(hall, { account, link }), { code: "RolesNotDistinct" });
  }
  await chain.send(planAnswerLink(hall, { account: Arbitrator, link, accepts: false }));
  const reviewed = await planPayLink(hall, { account: Buyer, link });
  assert.match(reviewed.warnings.join(" "), /arbitrator has declined/);

  await chain.send(planWithdrawLink(hall, { account: Seller, link }));
  assert.equal(await stateOf(link), "withdrawn");
  await assert.rejects(pay(link), { code: "LinkWasWithdrawn" });
  await assert.rejects(chain.send(reviewed), { code: "LinkWasWithdrawn" });
});

test("a link expires in two weeks or halfway to its deadline, and never outlives the deadline", async () => {
  const now = await chain.now();
  const near = await signLink(chain, { deadline: now + 10 * DAY });
  const far = await signLink(chain, { deadline: now + 90 * DAY });
  const overlong = await signedAnyway(far, { deadline: now + 2 * DAY });
  assert.deepEqual([near.message.expiry, far.message.expiry], [now + 5 * DAY, now + 14 * DAY]);
  await chain.skipTime(5 * DAY);
  assert.deepEqual(await Promise.all([near, far, overlong].map(stateOf)), ["expired", "open", "expired"]);
  await assert.rejects(pay(near), { code: "LinkExpired" });
});

test("a change to any signed field shows as an altered link", async () => {
  const link = await signLink(chain);
  const other = { string: (text) => (text.startsWith("0x") ? Owner : `${text}!`), boolean: (flag) => !flag };
  for (const [name, value] of Object.entries(link.message)) {
    const changed = other[typeof value]?.(value) ?? (typeof value === "bigint" ? value + 1n : (value ^ 1) >>> 0);
    const altered = payLinkFragment({ ...link, message: { ...link.message, [name]: changed } });
    await assert.rejects(stateOf(altered), { code: "LinkNotSigned" }, name);
  }
  await assert.rejects(stateOf({ ...link, signature: "0x" }), { code: "LinkNotSigned" });
});

test("a link for another chain or deployment, or without its own key, says so", async () => {
  const key = newAgreementKey();
  const link = await signLink(chain, { key });
  await assert.rejects(stateOf({ ...link, chainId: 10 }), {
    code: "LinkForOtherChain",
    message: /number 10.*Local chain/,
  });
  await assert.rejects(stateOf({ ...link, escrow: Owner }), { code: "LinkForOtherDeployment" });
  for (const wrong of [undefined, newAgreementKey(), "short"]) {
    await assert.rejects(getInvoice(withKeys(hall, [key]), { link: { ...link, key: wrong } }), { code: "DamagedLink" });
  }
  await assert.rejects(stateOf({ ...(await signLink(chain)), key }), { code: "DamagedLink" });
});

test("a key's signature counts in any form, and under EIP-7702", async () => {
  const seller = newKey();
  const compact = async (typed) =>
    serializeCompactSignature(signatureToCompactSignature(parseSignature(await seller.signTypedData(typed))));
  // The delegate knows nothing of ERC-1271.
  await chain.rpc("hardhat_setCode", seller.address, `0xef0100${dollar.address.slice(2)}`);
  const id = await pay(await signLink(chain, {}, walletOf({ ...seller, signTypedData: compact })));
  assert.equal((await getAgreement(hall, { id })).second, seller.address);
});

test("a signature that nobody could check is refused before it is shared", async () => {
  const signature = await newKey().signMessage({ message: "Something else" });
  const undeployed = serializeErc6492Signature({ address: Owner, data: "0x12", signature });
  for (const [answer, message] of [
    [signature, /does not hold/],
    [undeployed, /not set up on Local chain/],
  ]) {
    const wallet = walletAnswering(chain, Seller, { eth_signTypedData_v4: () => answer });
    await assert.rejects(signLink(chain, {}, wallet), { code: "InvalidSignature", message });
  }
  const wallet = localWallet(chain.config, Buyer);
  await assert.rejects(signPayLink(hall, { wallet, link: (await planOf()).link }), { code: "WrongAccount" });
});

test("mistakes are named at their field, and risky choices are warned of", async () => {
  const now = await chain.now();
  for (const [changes, field] of [
    [{ title: " " }, "title"],
    [{ price: 0n }, "price"],
    [{ price: 5 }, "price"],
    [{ milestones: [{ name: "All", amount: parseEther("2") }] }, "price"],
    [{ arbitrator: Seller }, "arbitrator"],
    [{ arbitrator: chain.config.contracts.escrow }, "arbitrator"],
    [{ arbitrator: await formJury(chain, [Seller, ...JURORS.slice(1)]) }, "arbitrator"],
    [{ asset: { address: Owner } }, "asset"],
    [{ deadline: now }, "deadline"],
    [{ deadline: undefined }, "deadline"],
    [{ expiry: now + 31 * DAY }, "expiry"],
    [{ expiry: now }, "expiry"],
    [{ reviewDays: 2 }, "reviewDays"],
    [{ rulingDays: Number.NaN }, "rulingDays"],
    [{ feeBps: 1_001 }, "feeBps"],
    [{ key: "guess" }, "key"],
  ]) {
    await assert.rejects(planOf(changes), { field }, field);
  }
  assert.deepEqual((await planOf()).warnings, []);
  for (const [changes, warning] of [
    [{ deadline: now + 30 * DAY, expiry: now + 30 * DAY }, /no time to deliver/],
    [{ deadline: now + DAY }, /expires soon.*deadline is only 24 hours away/],
    [{ rulingDays: 1 }, /only 1 day/],
  ]) {
    assert.match((await planOf(changes)).warnings.join(" "), warning);
  }
  for (const [act, input, field] of [
    [getInvoice, {}, "link"],
    [planPayLink, { account: "me", link: "" }, "account"],
    [planWithdrawLink, { account: Seller, link: 7 }, "link"],
    [planAnswerLink, { account: Arbitrator, link: "" }, "accepts"],
    [signPayLink, { link: {} }, "wallet"],
  ]) {
    await assert.rejects(act(hall, input), { field });
  }
});

test("a client is warned of an unlisted token and of no deadline, and cannot sit on the jury", async () => {
  await drawFromFaucet(hall, { account: Buyer });
  const unlisted = connect({ ...chain.config, tokens: [] }, hall.client);
  const link = await signedAnyway(await signLink(chain, { asset: dollar, price: 5n }), { deadline: 0, reviewDays: 0 });
  const { warnings } = await planPayLink(unlisted, { account: Buyer, link });
  assert.match(warnings.join(" "), /With no deadline.*token is unverified/);

  const judged = await signLink(chain, { arbitrator: await formJury(chain) });
  await assert.rejects(planPayLink(hall, { account: JURORS[0], link: judged }), { code: "InvalidJuror" });
  assert.ok((await getAgreement(hall, { id: await pay(judged) })).jury);
});

test("links come with the upgrade, go to the new escrow, and take no jury of the old one", async () => {
  const before = await firstEdition(chain);
  const arbitrator = await formJury(before);
  await assert.rejects(planOf({}, before), /upgrade/);

  const after = await upgraded(before);
  const link = await signLink(after);
  await assert.rejects(getInvoice(before.hall, { link }), { code: "LinkForOtherDeployment" });
  const oldJury = { field: "arbitrator", message: /before the site was upgraded/ };
  await assert.rejects(planOf({ arbitrator }, after), oldJury);
  await assert.rejects(pay(await signedAnyway(link, { arbitrator }), after), oldJury);
  assert.equal(await pay(link, after), 1_000_000_001n);
});

test("the longest terms travel as a file, and are paid", async () => {
  const terms = randomBytes(8_100).toString("hex");
  const { fitsMessage, fitsQrCode, file } = sharePayLink(await signLink(chain, { terms }), "https://example.org/pay/");
  assert.deepEqual([fitsMessage, fitsQrCode], [false, false]);
  const { original } = await getAgreementRecord(hall, { agreement: await pay(new TextEncoder().encode(file)) });
  assert.equal(original.terms.text, terms);
});

test("paying a link and releasing costs what gas.json says", async (context) => {
  const { invoice } = JSON.parse(
    readFileSync(new URL("../../../../../../contracts/gas.json", import.meta.url), "utf8"),
  );
  // As there, it is not the contract's first agreement.
  await createAgreement(chain);
  const cost = async (key) => {
    const link = await signLink(chain, {
      title: "Logo for the bakery",
      terms: "Three drafts, final files in May",
      key,
    });
    const paid = await chain.send(planPayLink(hall, { account: Buyer, link }));
    const release = { account: Buyer, agreement: newAgreementId(hall, paid), amount: link.message.price };
    return Number(paid.gasUsed + (await chain.send(planRelease(hall, release))).gasUsed);
  };
  const gas = await cost(undefined);
  context.diagnostic(`public ${gas}, private ${await cost(newAgreementKey())}`);
  // A zero byte in the salt, the times, the signature or the digest costs 12 less.
  assert.ok(Math.abs(gas - invoice) <= 10 * 12, `${gas} against ${invoice}`);
  assert.ok(gas <= 185_000);
});
