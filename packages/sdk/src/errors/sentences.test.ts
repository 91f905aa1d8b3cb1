import assert from "node:assert/strict";
import { test } from "node:test";
import * as generated from "@guildhall/abi";
import { encodeErrorResult, zeroAddress } from "viem";
import { FEATURES } from "../registry/registered.ts";
import { errors as shared } from "./errors.words.ts";
import { explainError } from "./explainError.ts";
import { SENTENCES } from "./sentences.ts";

// From every contract's own ABI, so that an error which the combined list lacks shows too.
const errors = Object.values(generated)
  .filter(Array.isArray)
  .flat()
  .filter(({ type }) => type === "error");

const exampleOf = ({ type }) =>
  ({ address: zeroAddress, string: "", bool: false, bytes4: "0x00000000", bytes32: `0x${"0".repeat(64)}` })[type] ?? 0;

test("every error that a contract can revert with is explained in a sentence", () => {
  assert.ok(errors.length > 80);
  for (const error of errors) {
    const data = encodeErrorResult({ abi: [error], args: error.inputs.map(exampleOf) });
    const { code, message } = explainError({ cause: { code: 3, message: "execution reverted", data } });

    assert.equal(code, error.name, `${error.name} needs a sentence in its feature's errors.words.ts`);
    assert.match(message, /^[A-Z].{15,}\.$/);
    assert.doesNotMatch(message, /0x[0-9a-f]|\bwei\b|revert|[a-z][A-Z]/, "no jargon");
  }
});

test("every sentence is for an error that exists", () => {
  const names = errors.map(({ name }) => name);
  assert.deepEqual(
    Object.keys(SENTENCES).filter((name) => !names.includes(name)),
    [],
  );
});

test("no feature replaces another's sentence", () => {
  const names = [shared, ...FEATURES.map((feature) => feature.errors)].flatMap(({ patterns }) => Object.keys(patterns));
  assert.deepEqual(names, Object.keys(SENTENCES));
});
