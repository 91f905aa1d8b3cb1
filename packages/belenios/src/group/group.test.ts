import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as fc from "fast-check";
import { assertFault, gTo, TORSION } from "../../test/forging.ts";
import { listOf } from "../lists.ts";
import { G, ONE, type Power } from "./arithmetic.ts";
import { ofInts, toInts } from "./embedding.ts";
import { divide, invert } from "./group.ts";
import { logarithms } from "./logarithm.ts";
import { loadNative } from "./native.ts";
import { noble } from "./noble.ts";
import { ORDER, toWord } from "./scalars.ts";
import { loadWebAssembly } from "./webAssembly.ts";

const sodium = await loadWebAssembly();
const LIBRARIES = { noble, "libsodium in WebAssembly": sodium, "libsodium in machine code": await loadNative() };
const P = 2n ** 255n - 19n;

const STRANGERS = {
  "of small order": TORSION,
  "of mixed order": TORSION.map((torsion) => noble.multiply([gTo(5n), torsion])),
  "that is not on the curve": [toWord(2n)],
  "in a second encoding": [toWord(P + 1n), toWord(2n ** 255n + 1n), toWord(2n ** 255n + P + 1n)],
};

for (const [name, library] of Object.entries(LIBRARIES)) {
  describe(name, () => {
    for (const [kind, points] of Object.entries(STRANGERS)) {
      test(`refuses a point ${kind}, whatever it is raised to`, () => {
        for (const point of points) {
          assert.equal(library.isElement(point), false);
          for (const exponent of [0n, 8n]) {
            assertFault(() => library.product([[point, exponent]]), { code: "outside-group" });
            assertFault(() => library.secretProduct([[point, exponent]]), { code: "outside-group" });
          }
        }
      });
    }

    test("counts the neutral element and the exponent 0 as ordinary", () => {
      assert.ok(library.isElement(ONE));
      assert.equal(library.multiply([]), ONE);
      assert.equal(library.multiply([G, invert(G)]), ONE);
      const powers: Power[] = [
        [ONE, 3n],
        [G, 0n],
        [gTo(2n), ORDER],
      ];
      assert.deepEqual([library.product(powers), library.secretProduct(powers)], [ONE, ONE]);
    });
  });
}

test("every library gives the product that the exponents call for", () => {
  const exponent = fc.bigInt({ min: -ORDER, max: ORDER });
  const property = fc.property(exponent, exponent, exponent, (a, b, c) => {
    const powers: Power[] = [
      [gTo(a), b],
      [G, c],
    ];
    const products = Object.values(LIBRARIES).flatMap((library) => [
      library.product(powers),
      library.secretProduct(powers),
    ]);
    assert.deepEqual(new Set(products), new Set([gTo(a * b + c)]));
    assert.equal(divide(gTo(a), gTo(b)), gTo(a - b));
  });
  fc.assert(property, { seed: 15, numRuns: 15 });
});

test("a key's powers are the same once it has a table, and another key does not use that table", () => {
  const exponents = [0n, 1n, ORDER - 1n, ORDER / 3n];
  const expected = (secret: bigint) => exponents.map((exponent) => gTo(secret * exponent));
  assert.deepEqual(sodium.powers(gTo(7n), exponents), expected(7n));
  sodium.powers(
    gTo(7n),
    listOf(1_000, (index) => BigInt(index)),
  );
  assert.deepEqual(sodium.powers(gTo(7n), exponents), expected(7n));
  assert.deepEqual(sodium.powers(gTo(9n), exponents), expected(9n));
  assert.deepEqual(noble.powers(gTo(9n), exponents), expected(9n));
});

test("up to 30 numbers go into an element and come back", () => {
  for (const numbers of [[0], [2, 0, 1], listOf(30, () => 255), listOf(30, (index) => index)]) {
    const element = ofInts(numbers);
    assert.ok(sodium.isElement(element));
    assert.deepEqual(toInts(element, numbers.length), numbers);
  }
});

test("every logarithm up to the bound is found, and none beyond it", () => {
  for (const max of [0n, 1n, 2n, 17n]) {
    const logarithm = logarithms(max, 1);
    for (let value = -4n; value < max + 9n; value++) {
      assert.equal(logarithm(gTo(value)), value >= 0n && value <= max ? value : undefined);
    }
  }
});

test("a total of 2³² is found", () => {
  assert.equal(logarithms(2n ** 32n, 1)(gTo(2n ** 32n)), 2n ** 32n);
});
