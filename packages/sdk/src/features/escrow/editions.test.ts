import assert from "node:assert/strict";
import { test } from "node:test";
import { useChain } from "../../../test/chain.ts";
import { firstEdition, upgraded } from "../../../test/editions.ts";
import { createAgreement } from "../../../test/escrow.ts";
import { getAgreement } from "./index.ts";

const before = await firstEdition(await useChain());
const old = await createAgreement(before);
const after = await upgraded(before);

test("an id alone names an agreement of either edition", async () => {
  const { id, read } = await createAgreement(after);
  assert.deepEqual([old.id, id], [1n, 1_000_000_001n]);
  assert.notEqual((await read()).details, undefined);
  assert.equal((await getAgreement(after.hall, { id: old.id })).details, undefined);
});
