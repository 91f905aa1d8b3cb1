import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { concat, parseSignature, zeroAddress } from "viem";
import { addressOf, at, DAY, moves, now, reverts, send, worksUntil } from "../support/chain.ts";
import { Answer, arbitrator, escrow, first, NEVER, Role, Status, second, stranger } from "../support/escrow.ts";
import { newLink } from "../support/links.ts";
import { newDollar, newQuirkyToken, VALID_SIGNATURE } from "../support/mocks.ts";
import { delegatedSigner, plainSigner, SIGNERS, safeSigner } from "../support/signed.ts";

const UNTOUCHED = { agreementId: 0n, withdrawn: false, answer: Answer.None };

describe("Escrow.payLink", () => {
  it("makes an Active agreement on the link's conditions, with the payer as buyer and the seller as creator", async () => {
    const link = await newLink({ reviewDays: 5, rulingDays: 9, feeBps: 250, paysSellerAtDeadline: true });
    assert.deepEqual(await link.read(), UNTOUCHED);
    const receipt = await moves(
      () => link.pay(stranger),
      [
        [stranger, -1200n],
        [escrow.address, 1200n],
      ],
    );

    const id = await escrow.read.agreementCount();
    const agreed = {
      first: stranger,
      second: link.seller,
      firstStake: 1200n,
      secondStake: 0n,
      deadline: link.deadline,
    };
    assert.deepEqual(receipt.event("AgreementCreated"), { id, ...agreed, title: "A logo", terms: "Three drafts" });
    assert.partialDeepStrictEqual(receipt.event("Deposited"), { id, party: stranger, amount: 1200n });
    const [{ agreement, reviewDays, answer }] = await escrow.read.getDetails([[id]]);
    assert.deepEqual(agreement.conditions, {
      ...{ ...agreed, arbitrator, asset: zeroAddress },
      ...{ payBy: 0, rulingDays: 9, feeBps: 250, paysSecondAtDeadline: true },
    });
    assert.partialDeepStrictEqual(agreement, {
      status: Status.Active,
      creator: Role.Second,
      pot: 1200n,
      twoStakes: false,
    });
    assert.deepEqual([reviewDays, answer], [5, Answer.None]);
    assert.deepEqual(await link.read(), { ...UNTOUCHED, agreementId: id });
  });

  for (const [kind, newSigner] of Object.entries(SIGNERS)) {
    it(`takes the link of ${kind} once, and silence pays it`, async () => {
      const link = await newLink({ signer: await newSigner() });
      const deal = await link.paid();
      await at((await deal.request(1200n)).event("Requested").dueAt);
      await moves(() => deal.call(stranger, "payRequest"), [[link.seller, 1200n]]);
      await reverts(link.pay(stranger), "LinkAlreadyPaid", deal.id);
    });

    it(`refuses another key's signature in the name of ${kind}`, async () => {
      const { address } = await newSigner();
      await reverts((await newLink({ seller: address })).pay(), "LinkNotSigned", address);
    });
  }

  it("refuses a Safe's link that only one of its two owners signed", async () => {
    const safe = await safeSigner();
    const signer = { ...safe, signTypedData: (typed) => safe.signTypedData(typed, safe.owners.slice(1)) };
    await reverts((await newLink({ signer })).pay(), "LinkNotSigned", safe.address);
  });

  it("takes another key's signature that an EIP-7702 account's code accepts, but not twice by two signatures", async () => {
    const seller = await delegatedSigner();
    await seller.behave("Answer", { data: VALID_SIGNATURE });
    const link = await newLink({ seller: seller.address });
    const { id } = await link.paid();
    const again = link.payment.with(3, "0x1234");
    await reverts(send(stranger, escrow, "payLink", again, { value: 1200n }), "LinkAlreadyPaid", id);
  });

  it("takes two links that differ only in their salt", async () => {
    const same = { signer: await plainSigner(), deadline: NEVER, expiry: NEVER };
    const one = await newLink({ ...same, salt: 1 });
    const two = await newLink({ ...same, salt: 2 });
    assert.equal((await one.paid()).id + 1n, (await two.paid()).id);
  });

  it("works until the second before the link expires", async () => {
    const link = await newLink();
    await worksUntil(link.expiry, link.pay, "LinkExpired", link.expiry);
  });

  it("works until the second before the deadline, if the link would last longer", async () => {
    const link = await newLink({ deadline: (await now()) + DAY });
    await worksUntil(link.deadline, link.pay, "TimeNotInFuture", link.deadline);
  });

  it("takes a token, and no ether with it", async () => {
    const token = await newDollar();
    const link = await newLink({ token });
    await reverts(link.pay(first, 1n), "WrongEtherAmount", 1n, 0n);
    const deal = await moves(link.paid, [[escrow.address, 1200n]], token);
    await moves(() => deal.call(first, "release", 1200n), [[link.seller, 1200n]], token);
  });

  it("stays payable after a payment that fell short", async () => {
    const token = await newQuirkyToken("TakesFee");
    const link = await newLink({ token });
    await reverts(link.pay(), "TokenAmountMismatch", 1200n);
    await token.behave("None");
    await moves(link.pay, [[escrow.address, 1200n]], token);
  });

  describe("refuses a signature that was made for another", () => {
    const OTHERS = {
      ...{ title: "A mural", terms: "One draft", seller: second, arbitrator: stranger, asset: stranger, price: 1201n },
      ...{
        deadline: NEVER,
        expiry: NEVER,
        reviewDays: 3,
        rulingDays: 1,
        feeBps: 1,
        paysSellerAtDeadline: true,
        salt: 8,
      },
    };
    for (const [field, value] of Object.entries({ ...OTHERS, chainId: 1, verifier: stranger })) {
      it(field, async () => {
        const link = await newLink({ forged: { [field]: value } });
        await reverts(link.pay(), "LinkNotSigned", link.seller);
      });
    }

    it("(which leaves out no field of a link)", () => {
      const [{ components }] = escrow.abi.find(({ name }) => name === "payLink").inputs;
      assert.deepEqual(Object.keys(OTHERS), ["title", "terms", ...components.map(({ name }) => name)]);
    });
  });

  describe("refuses", () => {
    for (const value of [0n, 1199n, 1201n]) {
      it(`${value} for a price of 1200`, async () =>
        reverts((await newLink()).pay(first, value), "WrongEtherAmount", value, 1200n));
    }

    it("a signature that is cut short or empty, even for the zero address that it recovers to", async () => {
      for (const link of [await newLink(), await newLink({ seller: zeroAddress })]) {
        const { r, s } = parseSignature(link.payment[3]);
        for (const signature of [concat([r, s]), "0x"]) {
          const payment = link.payment.with(3, signature);
          await reverts(send(first, escrow, "payLink", payment, { value: 1200n }), "LinkNotSigned", link.seller);
        }
      }
    });

    for (const [what, changes, ...error] of [
      ["a price of nothing", { price: 0n }, "NoStakes"],
      ["a blank title", { title: " " }, "BlankText"],
      ["terms over 16 KB", { terms: "x".repeat(16_385) }, "TextTooLong", 16_385n, 16_384n],
      ["a fee above 10%", { feeBps: 1001 }, "FeeTooHigh", 1001],
      ["a review period of 31 days", { reviewDays: 31 }, "InvalidReviewPeriod", 31],
      ["a review period with no deadline", { deadline: 0 }, "ReviewNotPossible"],
      ["a token with no code", { asset: stranger }, "NotAToken", stranger],
      ["the contract as arbitrator", { arbitrator: escrow.address }, "InvalidAddress", addressOf(escrow)],
    ]) {
      it(what, async () => reverts((await newLink(changes)).pay(), ...error));
    }
  });
});

describe("Escrow.withdrawLink", () => {
  it("makes the link unpayable", async () => {
    const link = await newLink();
    assert.deepEqual((await link.withdraw()).event("LinkWithdrawn"), {
      linkHash: link.hash,
      seller: link.seller,
      arbitrator,
    });
    assert.deepEqual(await link.read(), { ...UNTOUCHED, withdrawn: true });
    await reverts(link.pay(), "LinkWasWithdrawn");
  });

  it("does nothing to the link when anyone but its seller sends it", async () => {
    const link = await newLink();
    for (const from of [first, arbitrator]) await link.withdraw(from);
    assert.deepEqual(await link.read(), UNTOUCHED);
    await moves(link.pay, [[escrow.address, 1200n]]);
  });
});

describe("Escrow.answerLink", () => {
  for (const [accepts, answer] of [
    [true, Answer.Accepted],
    [false, Answer.Declined],
  ]) {
    it(`shows that the arbitrator ${accepts ? "accepts" : "declines"}, before and after the link is paid`, async () => {
      const link = await newLink();
      await link.answer(!accepts);
      const receipt = await link.answer(accepts);
      assert.deepEqual(receipt.event("LinkAnswered"), {
        linkHash: link.hash,
        arbitrator,
        seller: link.seller,
        accepts,
      });
      assert.deepEqual(await link.read(), { ...UNTOUCHED, answer });
      assert.equal((await (await link.paid()).details()).answer, answer);
    });
  }

  it("does nothing to the link when anyone but its arbitrator sends it", async () => {
    const link = await newLink();
    for (const from of [link.seller, stranger]) await link.answer(true, from);
    assert.equal((await (await link.paid()).details()).answer, Answer.None);
  });
});
