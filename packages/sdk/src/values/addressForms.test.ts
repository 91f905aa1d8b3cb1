import assert from "node:assert/strict";
import { test } from "node:test";
import { ADDRESSES } from "../../test/rolls.ts";
import * as addresses from "./address.ts";

const { A, B: TOKEN } = ADDRESSES;
const HASH = `${A}${"0".repeat(24)}`;

const READ = [
  [A, undefined],
  [`ethereum:${A}`, undefined],
  [`ETHEREUM:${A.toUpperCase()}`, undefined],
  [`ethereum:pay-${A}@8453?value=2.014e18`, "8453"],
  [`ethereum:${A}@0x2105`, "8453"],
  [`ethereum:${TOKEN}@10/transfer?uint256=1&address=${A}`, "10"],
  [` \u200eeth:${A}\n`, "eth"],
  [`arb-sep:${A}`, "arb-sep"],
  [`eip155:1:${A}`, "1"],
  [`eip155:0:${A}`, undefined],
  [`https://etherscan.io/address/${A}#tokentxns`, "etherscan.io"],
  [`www.basescan.org/address/${A}/`, "basescan.org"],
  [`https://base.blockscout.com/address/${A}?tab=tokens&token=${TOKEN}`, "base.blockscout.com"],
  [`https://app.safe.global/home?safe=oeth:${A}`, "oeth"],
  [`https://app.safe.global/balances?x=1&safe=gno%3A${A}`, "gno"],
];

test("an address is read from a payment link, a chain's prefix or a page's URL, with the chain named", () => {
  for (const [text, chain] of READ) {
    assert.equal(addresses.parseAddress(text), A, text);
    assert.deepEqual(addresses.parseAddressAndChain(text), { address: A, chain }, text);
  }
});

test("a link that names no one to pay is refused with its cause", () => {
  const refused = [
    [`https://etherscan.io/tx/${HASH}`, /a transaction/],
    [`https://app.safe.global/transactions/tx?safe=eth:${A}&id=multisig_${A}_${HASH}`, /a transaction/],
    [`https://etherscan.io/token/${TOKEN}?a=${A}`, /a token/],
    [`https://example.org/${A}`, /no account/],
    [`https://etherscan.io/address/${HASH}`, /this has 64/],
    [`ethereum:${TOKEN}/approve?address=${A}&uint256=1`, /no account/],
    [`ethereum:${TOKEN}/transfer?uint256=1`, /no account/],
    [`ethereum:${TOKEN}/transfer?address=${A}&address=${TOKEN}`, /no account/],
    [`ethereum:${TOKEN}?data=0xa9059cbb`, /no account/],
    [`ethereum:${A}@base`, /no account/],
    [`eth:${A.replace("C", "c")}`, /checksum/],
    [`cosmos:hub:${A}`, /starts with 0x/],
  ];
  for (const [text, message] of refused) {
    assert.throws(() => addresses.parseAddress(text), { code: "InvalidAccount", message }, text);
  }
});
