import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { bytesToHex } from "@noble/hashes/utils.js";
import * as fc from "fast-check";
import { holdCeremony, secretOf } from "../test/election.ts";
import { assertFault, flipped, gTo, outside, spoiled } from "../test/forging.ts";
import { pack } from "./bytes.ts";
import { commitmentTo, readIntroduction } from "./ceremony.ts";
import { ONE } from "./group/arithmetic.ts";
import { accelerate, checkCeremony, confirm, deal, introduce, isSecretOf } from "./index.ts";
import { listOf, nth } from "./lists.ts";
import { certificateMessage, type Envelope, sendShare, sign } from "./pki.ts";
import { tellerOf } from "./tellers.ts";
import { proveKey, signPolynomial } from "./trustees.ts";

await accelerate();
const { ceremony, key, ...messages } = holdCeremony(3, 2);
const { introductions, dealings, confirmations } = messages;

/** The teller in seat 1 cheats. */
const cheat = tellerOf(ceremony, 1, secretOf(1));
const dealt = nth(key.dealings, 1);

function assertBlamed(round: "introduction" | "dealing" | "confirmation", sent: Uint8Array, code: string, rest = {}) {
  const all = { ...messages, ...rest, [`${round}s`]: messages[`${round}s`].with(1, sent) };
  assert.deepEqual(checkCeremony(ceremony, all), { faults: [{ seat: 1, round, code }] });
}

describe("honest tellers", () => {
  for (const [size, threshold] of [
    [1, 1],
    [2, 1],
    [4, 4],
  ] as const) {
    test(`make the key of all their polynomials, ${threshold} of ${size}`, () => {
      const held = holdCeremony(size, threshold);
      const secrets = listOf(size, (seat) => tellerOf(held.ceremony, seat, secretOf(seat)).shareFor(-1));
      assert.equal(bytesToHex(held.key.publicKey), gTo(secrets.reduce((a, b) => a + b)));
      assert.deepEqual(structuredClone(held.key), held.key);
    });
  }

  test("have no key and no fault while a message is missing", () => {
    for (const [round, sent] of Object.entries(messages)) {
      assert.deepEqual(checkCeremony(ceremony, { ...messages, [round]: [sent[0], undefined, sent[2]] }), {
        faults: [],
      });
    }
  });

  test("show nothing of their polynomial before everyone is committed", () => {
    assertFault(() => deal(ceremony, 0, secretOf(0), introductions.slice(0, 2)), { code: "too-early", seat: 2 });
  });

  test("use nothing twice when the same secret serves another attempt or seat", () => {
    const others = [
      tellerOf({ ...ceremony, context: Uint8Array.of(2) }, 1, secretOf(1)),
      tellerOf({ ...ceremony, size: 4 }, 1, secretOf(1)),
      tellerOf(ceremony, 2, secretOf(1)),
    ];
    const points = [cheat, ...others].flatMap(({ keys, coefexps }) => [...Object.values(keys), ...coefexps]);
    assert.equal(new Set(points).size, 16);
  });

  test("are told when their secret is not the one they began with", () => {
    const introduction = nth(introductions, 0);
    assert.ok(isSecretOf(ceremony, 0, secretOf(0), introduction));
    assert.ok(!isSecretOf(ceremony, 0, secretOf(1), introduction));
    assert.ok(!isSecretOf({ ...ceremony, context: Uint8Array.of(2) }, 0, secretOf(0), introduction));
    assert.ok(!isSecretOf(ceremony, 0, secretOf(0), new Uint8Array(3)));
    assertFault(() => deal(ceremony, 0, secretOf(1), introductions), { code: "wrong-secret" });
    assertFault(() => introduce(ceremony, 0, new Uint8Array(8)), { code: "wrong-secret" });
  });

  test("cannot be ten, need more than there are, or sit outside the seats", () => {
    for (const wrong of [{ size: 10 }, { threshold: 4 }, { threshold: 0 }]) {
      assertFault(() => checkCeremony({ ...ceremony, ...wrong }, messages), { code: "bad-ceremony" });
    }
    assertFault(() => introduce(ceremony, 3, secretOf(0)), { code: "bad-ceremony" });
  });
});

describe("anyone can name a teller", () => {
  const { commitment } = nth(key.introductions, 1);

  test("who copies another's certificate, and no teller deals to them", () => {
    assertBlamed("introduction", nth(introductions, 0), "certificate");
    const copied = introductions.with(1, nth(introductions, 0));
    assertFault(() => deal(ceremony, 0, secretOf(0), copied), { code: "certificate", seat: 1 });
  });

  test("who signs an encryption key outside the group", () => {
    const keys = { ...cheat.keys, encryption: outside(cheat.keys.encryption) };
    const signature = sign(certificateMessage(ceremony, 1, keys), cheat.signingKey);
    assertBlamed("introduction", pack(keys, signature, commitment), "outside-group");
  });

  test("who deals another polynomial than they committed to", () => {
    const chosen = signPolynomial(ceremony, key.introductions, [gTo(1n), gTo(2n)], cheat.signingKey);
    assertBlamed("dealing", pack(chosen, dealt.envelopes), "broken-commitment");
  });

  test("who commits to a polynomial outside the group", () => {
    const coefexps = cheat.coefexps.map(outside);
    const introduction = pack({ ...nth(key.introductions, 1), commitment: commitmentTo(ceremony, 1, coefexps) });
    const polynomial = signPolynomial(ceremony, key.introductions, coefexps, cheat.signingKey);
    const rest = { introductions: introductions.with(1, introduction), confirmations: [] };
    assertBlamed("dealing", pack(polynomial, dealt.envelopes), "outside-group", rest);
  });

  test("who does not sign their polynomial", () => {
    assertBlamed("dealing", pack({ ...dealt, signature: spoiled(dealt.signature) }), "polynomial-signature");
  });

  test("who dealt to other certificates", () => {
    const others = introductions.with(2, introduce(ceremony, 2, secretOf(5)));
    assertBlamed("dealing", deal(ceremony, 1, secretOf(1), others), "certificates-signature");
  });

  test("who sends an envelope outside the group, to learn bits of its reader's key", () => {
    const envelope = nth(dealt.envelopes, 0);
    for (const part of ["alpha", "beta"] as const) {
      const envelopes = dealt.envelopes.with(0, { ...envelope, [part]: outside(envelope[part]) });
      assertBlamed("dealing", pack({ ...dealt, envelopes }), "outside-group");
    }
  });

  test("who confirms a key of their own choosing", () => {
    assertBlamed("confirmation", pack(proveKey(5n)), "verification-key");
  });

  test("who confirms the right key without holding it", () => {
    assertBlamed("confirmation", flipped(nth(confirmations, 1), 63), "key-proof");
  });

  test("who makes a key that hides nothing", () => {
    const alone = { ...ceremony, size: 1, threshold: 1 };
    const honest = readIntroduction(alone, 0, introduce(alone, 0, secretOf(0)));
    const { signingKey } = tellerOf(alone, 0, secretOf(0));
    const checked = checkCeremony(alone, {
      introductions: [pack({ ...honest, commitment: commitmentTo(alone, 0, [ONE]) })],
      dealings: [pack(signPolynomial(alone, [honest], [ONE], signingKey))],
      confirmations: [pack(proveKey(0n))],
    });
    assert.deepEqual(checked, { faults: [{ seat: 0, round: "confirmation", code: "trivial-key" }] });
  });

  test("who sends rubbish", () => {
    const rounds = fc.constantFrom("introductions", "dealings", "confirmations");
    const property = fc.property(rounds, fc.boolean(), fc.nat(), fc.uint8Array(), (round, cut, place, noise) => {
      const good = nth(messages[round], 1);
      // Not the commitment or the envelopes, which are found out a round later.
      const sent = cut ? noise : flipped(good, place % 96);
      const checked = checkCeremony(ceremony, { ...messages, [round]: messages[round].with(1, sent) });
      assert.deepEqual([checked.faults.map(({ seat }) => seat), checked.key], [[1], undefined]);
    });
    fc.assert(property, { seed: 15, numRuns: 30 });
  });
});

describe("a teller names the dealer of a share", () => {
  const recipient = nth(key.introductions, 0).encryption;

  function assertFalse(envelope: Envelope): void {
    const sent = dealings.with(1, pack({ ...dealt, envelopes: dealt.envelopes.with(0, envelope) }));
    assertFault(() => confirm(ceremony, 0, secretOf(0), introductions, sent), { code: "false-share", seat: 1 });
  }

  test("that is not on their polynomial", () => assertFalse(sendShare(5n, cheat.signingKey, recipient)));
  test("that they did not sign", () => assertFalse(sendShare(cheat.shareFor(0), 5n, recipient)));
  test("that does not open", () => assertFalse(nth(dealt.envelopes, 1)));
});
