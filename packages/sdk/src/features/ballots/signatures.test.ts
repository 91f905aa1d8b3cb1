import assert from "node:assert/strict";
import { test } from "node:test";
import {
  concat,
  keccak256,
  numberToHex,
  parseSignature,
  serializeCompactSignature,
  serializeErc6492Signature,
  signatureToCompactSignature,
  toHex,
} from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { holdBallot, rollOf, VOTERS } from "../../../test/ballots.ts";
import { useChain } from "../../../test/chain.ts";
import { checkSignedVote, getBallot, localWallet, planSubmitVotes, signVote, typedVote } from "../../index.ts";

const chain = await useChain();
const { hall } = chain;
const keys = Array.from({ length: 6 }, (_, place) => privateKeyToAccount(keccak256(toHex(`signer ${place}`))));
const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

const word = (value) => numberToHex(value, { size: 32 });
const byte = (value) => numberToHex(value, { size: 1 });
const wrapped = (signature) => serializeErc6492Signature({ address: VOTERS[0], data: "0xdeadbeef", signature });

/** A wallet for `address` that answers every request to sign with `signTypedData`. */
const walletOf = (address, signTypedData) => ({
  ...localWallet(chain.config, address),
  account: { address, type: "local", signTypedData },
});

const FORMS = {
  "v as 0 or 1": ({ r, s, yParity }) => concat([r, s, byte(yParity)]),
  "a high s": ({ r, s, yParity }) => concat([r, word(ORDER - BigInt(s)), byte(28 - yParity)]),
  "a high s, and v as 0 or 1": ({ r, s, yParity }) => concat([r, word(ORDER - BigInt(s)), byte(1 - yParity)]),
  "the 64 bytes of ERC-2098": (parts) => serializeCompactSignature(signatureToCompactSignature(parts)),
  "ERC-6492's wrapper": ({ r, s, yParity }) => wrapped(concat([r, s, byte(27 + yParity)])),
};

for (const [name, reshape] of Object.entries(FORMS)) {
  test(`a key's signature with ${name} counts, whether signVote or a program asked for it`, async () => {
    const id = await holdBallot(chain, { roll: rollOf(keys.map(({ address }) => address)) });
    const ballot = await getBallot(hall, { id });
    const votes = [];
    for (const [place, key] of keys.entries()) {
      const sign = async (message) => reshape(parseSignature(await key.signTypedData(message)));
      const vote = await signVote(hall, { wallet: walletOf(key.address, sign), ballot, choices: [2] });
      const message = typedVote(hall, ballot, vote);
      assert.equal(vote.signature, await key.signTypedData(message));
      votes.push(place % 2 === 0 ? vote : { ...vote, signature: await sign(message) });
    }
    for (const vote of votes) await checkSignedVote(hall, { vote });
    await assert.rejects(checkSignedVote(hall, { vote: { ...votes[1], choices: [1] } }), { code: "InvalidSignature" });

    await chain.send(planSubmitVotes(hall, { account: VOTERS[0], ballot, votes }));
    assert.deepEqual((await getBallot(hall, { id })).tallies, [0n, 6n, 0n]);
  });
}

/** A wallet's code that gives ERC-1271's yes to this one signature of 65 bytes, which is at 0x64 in the call. */
const codeAccepting = (signature) =>
  concat(["0x6041606460003760416000207f", keccak256(signature), "0x14631626ba7e0260e01b60005260206000f3"]);

test("a contract wallet's ERC-6492 signature counts once it is deployed, and until then the voter is told how to vote", async () => {
  const [{ address }, owner] = keys;
  // In a Safe's signature, a last byte of 0 or 1 is its kind, and must be left as it is.
  const inner = FORMS["v as 0 or 1"](parseSignature(await owner.signMessage({ message: "yes" })));
  const wallet = walletOf(address, async () => wrapped(inner));
  const id = await holdBallot(chain, { roll: rollOf([address, VOTERS[0]]) });
  const ballot = await getBallot(hall, { id });
  const notSetUp = { code: "InvalidSignature", message: /not set up on Local chain yet.*Vote directly/ };
  await assert.rejects(signVote(hall, { wallet, ballot, choices: [3] }), notSetUp);

  await chain.rpc("hardhat_setCode", address, codeAccepting(inner));
  const vote = await signVote(hall, { wallet, ballot, choices: [3] });
  const asSigned = { ...vote, signature: wrapped(inner) };
  assert.equal(vote.signature, inner);
  await checkSignedVote(hall, { vote: asSigned });
  await assert.rejects(checkSignedVote(hall, { vote: { ...vote, signature: wrapped("0x1234") } }), {
    message: /not this voter's/,
  });

  await chain.rpc("hardhat_setCode", address, "0x");
  await assert.rejects(checkSignedVote(hall, { vote: asSigned }), notSetUp);
  await chain.rpc("hardhat_setCode", address, codeAccepting(inner));
  await chain.send(planSubmitVotes(hall, { account: VOTERS[0], ballot, votes: [asSigned] }));
  assert.deepEqual((await getBallot(hall, { id })).tallies, [0n, 0n, 1n]);
});
