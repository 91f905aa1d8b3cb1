import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { concat, hashTypedData, zeroAddress, zeroHash } from "viem";
import { typedAction } from "../../scripts/signing.ts";
import { ann, ballots, bob, cy } from "../support/ballots.ts";
import {
  addressOf,
  aside,
  at,
  CHAIN_ID,
  DAY,
  deploy,
  encode,
  eventsIn,
  failureOf,
  leastGas,
  moves,
  now,
  reverts,
  send,
  skipTo,
  transact,
  viem,
  worksUntil,
  writesOf,
} from "../support/chain.ts";
import {
  activeAgreement,
  conditions,
  disputedAgreement,
  escrow,
  first,
  JOB,
  NEVER,
  openAgreement,
  PURCHASE,
  requestedJob,
  second,
  stranger,
  supply,
} from "../support/escrow.ts";
import { newJury, openCase } from "../support/jury.ts";
import { newLink } from "../support/links.ts";
import { newDollar, newPuppet, VALID_SIGNATURE } from "../support/mocks.ts";
import {
  delegatedSigner,
  execute,
  forwarder,
  plainSigner,
  SIGNERS,
  safeSigner,
  signAction,
} from "../support/signed.ts";

const signers = {};
for (const [kind, newSigner] of Object.entries(SIGNERS)) signers[kind] = await newSigner();
const { abi: juryAbi } = await newJury([ann, bob, cy], 2);

/** A call on the agreement that `start` makes with the signer in `role`, after `prepare`. "digest" stands for its digest. */
const on =
  (start, role, args = [], prepare = () => {}) =>
  async (signer) => {
    const deal = await start({ [role]: signer });
    await prepare(deal);
    const digest = await deal.digest();
    return [escrow, [deal.id, ...args.map((arg) => (arg === "digest" ? digest : arg))]];
  };
const purchase = (changes) => activeAgreement({ ...JOB, ...changes });
const requested = (changes) => requestedJob(400n, changes);
const offers = (deal) => deal.call(deal.first, "offer", 700n, 300n, NEVER);
const proposes = (deal) => deal.call(deal.first, "proposeChange", 0, stranger, NEVER);

async function credited(changes) {
  const token = await newDollar();
  const deal = await purchase({ ...changes, token });
  await token.block(deal.second);
  await deal.call(deal.first, "release", 1000n);
  await token.block(deal.second, false);
  return deal;
}

const ESCROW_CALLS = {
  newAgreement: async (signer) => [escrow, [await conditions({ second: signer }), "A wager", "", false]],
  newAgreementWithReview: async (signer) => [
    escrow,
    [await conditions({ ...PURCHASE, second: signer }), 3, "A logo", "", false],
  ],
  refund: on(openAgreement, "first", [], (deal) => deal.deposit(deal.first)),
  cancel: on(openAgreement, "first"),
  release: on(purchase, "first", [1n]),
  releaseOnce: on(purchase, "first", ["digest", 1000n]),
  offer: on(purchase, "first", [700n, 300n, NEVER]),
  withdrawOffer: on(purchase, "first", [], offers),
  accept: on(purchase, "second", [700n, 300n], offers),
  dispute: on(purchase, "second"),
  submitEvidence: on(purchase, "second", ["A receipt"]),
  complete: on(activeAgreement, "arbitrator", [first]),
  rule: on(activeAgreement, "arbitrator", [1n, 1n]),
  ruleAsPanel: on(activeAgreement, "arbitrator", [1n, 1n, [stranger]]),
  ruleWithReasons: on(activeAgreement, "arbitrator", [1n, 1n, "Both are at fault"]),
  expire: on(requested, "second", [], (deal) => skipTo(deal.deadline)),
  withdrawCredit: on(credited, "second", [stranger]),
  sendCredit: on(credited, "first", [second]),
  request: on(purchase, "second", ["digest", 400n, "The drafts"]),
  withdrawRequest: on(requested, "second"),
  refuseRequest: on(requested, "first", ["Not as agreed"]),
  payRequest: on(requested, "second", [], (deal) => skipTo(deal.dueAt)),
  proposeChange: on(purchase, "first", [0, stranger, NEVER]),
  withdrawChange: on(purchase, "second", [], proposes),
  acceptChange: on(purchase, "second", [0, stranger], proposes),
  extend: on(purchase, "first", [NEVER]),
  namePayee: on(purchase, "second", [stranger]),
  answerRole: on(purchase, "arbitrator", ["digest", false]),
  ask: on(disputedAgreement, "arbitrator", [zeroAddress, "Why?"]),
  withdrawLink: () => [escrow, [zeroHash, stranger]],
  answerLink: () => [escrow, [zeroHash, second, true]],
};

const JURY_CALLS = {
  async openCase(signer) {
    const jury = await newJury([signer, ann, bob], 2);
    return [jury, [(await disputedAgreement({ arbitrator: jury.address, creator: first })).id]];
  },
  async settleCase(signer) {
    const { jury, deal, ballot } = await openCase([signer, ann, bob], 2);
    await ballot.vote(ann, 1);
    await ballot.vote(bob, 2);
    await skipTo(await jury.read.lateFrom([deal.id]));
    return [jury, [deal.id]];
  },
  async ask(signer) {
    const { jury, deal } = await openCase([signer, ann, bob], 2);
    return [jury, [deal.id, "Why?"]];
  },
  answerSeat: async (signer) => [await newJury([signer, ann, bob], 2), [true]],
  nameSeatPayee: async (signer) => [await newJury([signer, ann, bob], 2), [stranger]],
};

/** Each pays 1,000 of a token that the signer has approved. */
const PAYMENTS = {
  newAgreement: async (changes) => [await conditions(changes), "A logo", "", true],
  newAgreementWithReview: async (changes) => [await conditions(changes), 3, "A logo", "", true],
  async deposit(changes) {
    const deal = await openAgreement(changes);
    return [deal.id, await deal.digest()];
  },
  depositWithReview: async (changes) => [...(await PAYMENTS.deposit({ ...changes, reviewDays: 3 })), 3],
  async topUp(changes, token) {
    const deal = await activeAgreement({ ...changes, token });
    return [deal.id, await deal.digest(), 1000n, ""];
  },
  payLink: async (_, token) => (await newLink({ token, price: 1000n })).payment,
};

const eventsOf = ({ logs }) => eventsIn(logs).map(({ eventName, args }) => ({ eventName, args }));

describe("A signed call does just what its signer's own would, and once:", () => {
  for (const [title, calls] of Object.entries({ Escrow: ESCROW_CALLS, Jury: JURY_CALLS })) {
    for (const [name, prepare] of Object.entries(calls)) {
      for (const [kind, signer] of Object.entries(signers)) {
        it(`${title}.${name} by ${kind}`, () =>
          aside(async () => {
            const [contract, args] = await prepare(signer.address);
            const signed = await signAction(signer, contract, name, args);
            const time = (await now()) + 60;
            const direct = await aside(async () => {
              await at(time);
              return send(signer.address, contract, name, args);
            });
            await at(time);
            const [done, ...events] = eventsOf(await execute(signed));
            assert.deepEqual([done.eventName, events], ["ActionDone", eventsOf(direct)]);
            await reverts(execute(signed), "InvalidAccountNonce", signer.address, 1n);
          }));
      }
    }
  }

  it("(which leaves out no call that pays nothing in)", () => {
    assert.deepEqual(writesOf(escrow), Object.keys({ ...ESCROW_CALLS, ...PAYMENTS }).sort());
    assert.deepEqual(writesOf({ abi: juryAbi }), ["onVotes", ...Object.keys(JURY_CALLS)].sort());
  });
});

describe("A signature takes no money in, whatever its signer has approved:", () => {
  for (const [name, argumentsFor] of Object.entries(PAYMENTS)) {
    it(name, async () => {
      const signer = await plainSigner();
      const token = await newDollar();
      await supply(token, signer.address, 1000n);
      const args = await argumentsFor({ ...PURCHASE, first: signer.address, asset: token.address }, token);
      await reverts(execute(await signAction(signer, escrow, name, args)), "PaymentNotSignable");
      await moves(() => send(signer.address, escrow, name, args), [[signer.address, -1000n]], token);
    });
  }

  it("(which leaves out no call that can be paid)", () => {
    const payable = escrow.abi.filter(
      ({ type, stateMutability }) => type === "function" && stateMutability === "payable",
    );
    assert.deepEqual(payable.map(({ name }) => name).sort(), Object.keys(PAYMENTS).sort());
  });
});

describe("The forwarder", () => {
  /** A purchase, and its buyer's signature for releases of 100. */
  async function releases(newSigner = plainSigner) {
    const signer = await newSigner();
    const deal = await purchase({ first: signer.address });
    return {
      signer,
      deal,
      sign: (options, by = signer) => signAction(by, escrow, "release", [deal.id, 100n], options),
    };
  }
  const paysOnce = (signed) => moves(() => execute(signed), [[second, 100n]]);

  it("says whose action it did, and which", async () => {
    const { signer, sign } = await releases();
    const signed = await sign({ nonce: 5n << 64n });
    const actionHash = hashTypedData(typedAction(CHAIN_ID, forwarder.address, signed[0]));
    assert.deepEqual((await paysOnce(signed)).event("ActionDone"), {
      signer: signer.address,
      nonce: 5n << 64n,
      actionHash,
    });
  });

  it("works until the second before the expiry", async () => {
    const expiry = (await now()) + DAY;
    const signed = await (await releases()).sign({ expiry });
    await worksUntil(expiry, () => execute(signed), "ActionExpired", expiry);
  });

  it("takes actions with one key in order, and actions with different keys in any", async () => {
    const { signer, sign } = await releases();
    const later = await sign({ nonce: 1n });
    await reverts(execute(later), "InvalidAccountNonce", signer.address, 0n);
    for (const key of [2n, 1n, 0n]) await paysOnce(await sign({ nonce: key << 64n }));
    await paysOnce(later);
  });

  it("lets the signer revoke an action, and nobody else", async () => {
    const { signer, sign } = await releases();
    const nonce = 5n << 64n;
    const signed = await sign({ nonce });
    await aside(async () => {
      await send(stranger, forwarder, "revoke", [nonce]);
      await paysOnce(signed);
    });
    const receipt = await send(signer.address, forwarder, "revoke", [nonce]);
    assert.deepEqual(receipt.event("ActionRevoked"), { signer: signer.address, nonce });
    await reverts(execute(signed), "InvalidAccountNonce", signer.address, nonce + 1n);
  });

  it("fails with the call's own error, and spends no signature on it", async () => {
    const signer = await plainSigner();
    const deal = await openAgreement({ ...PURCHASE, first: signer.address });
    const signed = await signAction(signer, escrow, "release", [deal.id, 100n]);
    assert.equal((await failureOf(execute(signed)))[0], "WrongStatus");
    await deal.deposit(signer.address);
    await paysOnce(signed);
  });

  it("cannot be made to leave a slow wallet a credit by a sender who gives little gas", async () => {
    const signer = await plainSigner();
    const { address } = await newPuppet("Answer", { spend: 190_000n });
    const deal = await purchase({ first: signer.address, second: address });
    const signed = await signAction(signer, escrow, "release", [deal.id, 100n]);
    const gas = await leastGas((gas) => execute(signed, { gas }));
    await moves(() => execute(signed, { gas }), [[address, 100n]]);
  });

  describe("refuses a signature that was made for another", () => {
    const OTHERS = { signer: stranger, to: stranger, data: "0x", nonce: 1n, expiry: NEVER + 1 };
    for (const [field, value] of Object.entries({ ...OTHERS, chainId: 1, verifier: stranger })) {
      it(field, async () => {
        const { signer, sign } = await releases();
        await reverts(execute(await sign({ forged: { [field]: value } })), "ActionNotSigned", signer.address);
      });
    }
  });

  for (const [kind, newSigner] of Object.entries(SIGNERS)) {
    it(`refuses another key's signature in the name of ${kind}`, async () => {
      const { signer, sign } = await releases(newSigner);
      await reverts(
        execute(await sign({ signer: signer.address }, await plainSigner())),
        "ActionNotSigned",
        signer.address,
      );
    });
  }

  it("refuses one of a Safe's two signatures", async () => {
    const { signer, sign } = await releases(safeSigner);
    const half = { ...signer, signTypedData: (typed) => signer.signTypedData(typed, signer.owners.slice(1)) };
    await reverts(execute(await sign({}, half)), "ActionNotSigned", signer.address);
  });

  it("takes another key's signature that an EIP-7702 account's code accepts", async () => {
    const { signer, sign } = await releases(delegatedSigner);
    await signer.behave("Answer", { data: VALID_SIGNATURE });
    await paysOnce(await sign({ signer: signer.address }, await plainSigner()));
  });

  it("calls nothing that does not trust it: a token, Ballots, another Escrow, itself or a plain account", async () => {
    const { sign } = await releases();
    const others = [await newDollar(), ballots, await deploy("Escrow", [0n]), forwarder, { address: stranger }];
    for (const to of others.map(addressOf)) await reverts(execute(await sign({ to })), "NotForwardable", to);
  });

  it("of another Escrow takes no action that was signed for this one", async () => {
    const { signer, sign } = await releases();
    const other = await viem.getContractAt("Forwarder", await (await deploy("Escrow", [0n])).read.trustedForwarder());
    await reverts(send(stranger, other, "execute", await sign()), "ActionNotSigned", signer.address);
  });

  it("takes no ether", async () => reverts(execute(await (await releases()).sign(), { value: 1n }), "(no reason)"));

  it("is the only one whom Escrow believes about who is calling, and only about the signer", async () => {
    const deal = await purchase();
    const signer = await plainSigner();
    for (const [name, args] of [
      ["release", [deal.id, 1n]],
      ["extend", [deal.id, NEVER]],
    ]) {
      const data = concat([encode(escrow, name, args), first]);
      await reverts(transact(stranger, escrow.address, data), "NotAParty", stranger);
      await reverts(execute(await signAction(signer, escrow, name, args, { data })), "NotAParty", signer.address);
    }
  });
});
