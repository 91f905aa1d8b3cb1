import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { concat, hashTypedData } from "viem";
import { typedAction } from "../../scripts/signing.ts";
import { ballots } from "../support/ballots.ts";
import {
  addressOf,
  aside,
  CHAIN_ID,
  DAY,
  deploy,
  encode,
  failureOf,
  leastGas,
  moves,
  now,
  reverts,
  send,
  transact,
  viem,
  worksUntil,
} from "../support/chain.ts";
import {
  activeAgreement,
  conditions,
  escrow,
  first,
  JOB,
  NEVER,
  openAgreement,
  PURCHASE,
  second,
  stranger,
  supply,
} from "../support/escrow.ts";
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
    const deal = await activeAgreement({ ...JOB, first: signer.address });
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
    const deal = await activeAgreement({ ...JOB, first: signer.address, second: address });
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
    const deal = await activeAgreement(JOB);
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
