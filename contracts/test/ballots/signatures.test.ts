import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { concat, hashTypedData, hexToBigInt, pad, parseSignature, toHex } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { ann, bob, chair, cy, equalWeights, keys, openBallot, outsider, weighted } from "../support/ballots.ts";
import { aside, at, CHAIN_ID, client, deployer, now, reverts } from "../support/chain.ts";
import { newPuppet, VALID_SIGNATURE } from "../support/mocks.ts";
import { newSafe } from "../support/safe.ts";

const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
const tallies = async (ballot) => (await ballot.read()).tallies;

describe("A vote signed by a plain account", () => {
  it("counts for the signer, whoever sends it", async () => {
    const ballot = await openBallot({ voters: weighted(3n, 4n) });
    const receipt = await ballot.relay([await ballot.sign(bob, [2])]);
    assert.partialDeepStrictEqual(receipt.event("VoteCast"), { voter: bob, choices: 2n, weight: 4n });
    assert.deepEqual(await tallies(ballot), [0n, 0n, 4n, 0n]);
    await reverts(ballot.vote(bob, 1), "AlreadyVoted");
  });

  describe("is refused when it was signed", () => {
    for (const [what, options] of Object.entries({
      "by someone else": { signer: keys[1] },
      "for another ballot": { forged: { ballotId: 0n } },
      "for another contract": { forged: { contract: outsider } },
      "for another chain": { forged: { chainId: 1 } },
      "for another voter": { forged: { voter: bob } },
      "for other choices": { forged: { choices: 2n } },
      "at another time": { forged: { signedAt: 1 } },
    })) {
      it(what, async () => {
        const ballot = await openBallot();
        await reverts(ballot.relay([await ballot.sign(ann, [1], options)]), "InvalidSignature");
      });
    }
  });

  describe("is refused when a reorg gives its id to a ballot with", () => {
    for (const [what, changes] of Object.entries({
      "another title": { wording: { title: "Who pays?" } },
      "another description": { wording: { description: "Read this first" } },
      "its proposals in another order": { wording: { proposals: ["Library", "Hall", "Boathouse"] } },
      "other rules": { quorum: 1n },
      "other voters": { voters: equalWeights(ann, bob, chair) },
      "another chair": { by: outsider },
    })) {
      it(what, async () => {
        const { id, seal } = await aside(async () => (await openBallot()).read());
        const swapped = await openBallot(changes);
        assert.equal(swapped.id, id);
        await reverts(swapped.relay([await swapped.sign(ann, [1], { forged: { seal } })]), "InvalidSignature");
      });
    }
  });

  it("is refused in its mirror-image form, cut short, or empty", async () => {
    const ballot = await openBallot();
    const vote = await ballot.sign(ann, [1]);
    const { r, s, yParity } = parseSignature(vote.signature);
    const mirrored = concat([r, toHex(CURVE_ORDER - hexToBigInt(s), { size: 32 }), toHex(28 - yParity)]);
    for (const signature of [mirrored, concat([r, s]), "0x", pad("0x", { size: 65 })]) {
      await reverts(ballot.relay([{ ...vote, signature }]), "InvalidSignature");
    }
  });

  it("cannot be given more weight by its sender", async () => {
    const ballot = await openBallot();
    await reverts(ballot.relay([{ ...(await ballot.sign(ann, [1])), weight: 2n }]), "NotOnRoll");
  });

  it("may carry the time of the block that counts it, and none later", async () => {
    const ballot = await openBallot();
    const signedAt = (await now()) + 100;
    const vote = await ballot.sign(ann, [1], { signedAt });
    await at(signedAt - 1);
    await reverts(ballot.relay([vote]), "SignedInFuture");
    await at(signedAt);
    assert.equal((await ballot.relay([vote])).event("VoteCast").voter, ann);
  });

  describe("when votes may be changed", () => {
    it("counts the later of two, in whichever order they are sent, and neither again", async () => {
      const ballot = await openBallot({ changeable: true });
      const time = await now();
      const both = [
        await ballot.sign(ann, [1], { signedAt: time - 1 }),
        await ballot.sign(ann, [2], { signedAt: time }),
      ];
      for (const order of [both, both.toReversed()]) {
        await aside(async () => {
          await ballot.relay(order);
          assert.deepEqual(await tallies(ballot), [0n, 0n, 1n, 0n]);
          await reverts(ballot.relay(both), "VoteNotLater");
        });
      }
    });

    it("cannot be kept back to undo a direct vote, but a later one can", async () => {
      const ballot = await openBallot({ changeable: true, voters: equalWeights(cy) });
      const kept = await ballot.sign(cy, [1]);
      await ballot.vote(cy, 2);
      await reverts(ballot.relay([kept]), "VoteNotLater");

      const signedAt = (await now()) + 1;
      await at(signedAt);
      await ballot.relay([await ballot.sign(cy, [3], { signedAt })]);
      assert.deepEqual(await tallies(ballot), [0n, 0n, 0n, 1n]);
    });
  });
});

describe("A vote signed by a Safe", () => {
  it("counts with both owners' signatures, and not with one", async () => {
    const safe = await newSafe();
    const ballot = await openBallot({ voters: equalWeights(safe.address, ann) });
    const signedBy = (owners) =>
      ballot.sign(safe.address, [2], { signer: { signTypedData: (typed) => safe.sign(hashTypedData(typed), owners) } });

    await reverts(ballot.relay([await signedBy(safe.owners.slice(1))]), "InvalidSignature");
    await ballot.relay([await signedBy(safe.owners)]);
    assert.deepEqual(await tallies(ballot), [0n, 0n, 1n, 0n]);
  });
});

describe("A vote signed by an EIP-7702 account", () => {
  async function delegatedTo(wallet) {
    const account = privateKeyToAccount(generatePrivateKey());
    const authorization = await account.signAuthorization({ address: wallet.address, chainId: CHAIN_ID, nonce: 0 });
    await deployer.sendTransaction({ to: outsider, authorizationList: [authorization], gas: 500_000n });
    assert.equal(await client.getCode(account), concat(["0xef0100", wallet.address.toLowerCase()]));
    return { account, ballot: await openBallot({ voters: equalWeights(account.address) }) };
  }

  it("counts by its own key, though its code knows no signatures", async () => {
    const { account, ballot } = await delegatedTo(await newPuppet());
    await reverts(ballot.relay([await ballot.sign(account.address, [1], { signer: keys[0] })]), "InvalidSignature");
    await ballot.relay([await ballot.sign(account.address, [1], { signer: account })]);
    assert.deepEqual(await tallies(ballot), [0n, 1n, 0n, 0n]);
  });

  it("counts by another key that its code accepts", async () => {
    const wallet = await newPuppet();
    const { account, ballot } = await delegatedTo(wallet);
    await wallet.behave("Answer", { data: VALID_SIGNATURE, as: account.address });
    await ballot.relay([await ballot.sign(account.address, [1], { signer: keys[0] })]);
    assert.deepEqual(await tallies(ballot), [0n, 1n, 0n, 0n]);
  });
});
