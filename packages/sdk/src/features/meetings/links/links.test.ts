import assert from "node:assert/strict";
import { test } from "node:test";
import { isAddressEqual, parseEther } from "viem";
import { sendTransaction, signMessage, signTypedData } from "viem/actions";
import { useChain } from "../../../../test/chain.ts";
import { holdMeeting } from "../../../../test/meetings.ts";
import { ADDRESSES } from "../../../../test/rolls.ts";
import { DEMO_ACCOUNTS } from "../../../local/accounts.ts";
import { readRoll } from "../../../roll/readRoll.ts";
import { planAddVoter } from "../chair/powers.ts";
import { getMember } from "../members.ts";
import { planSubmitPapers } from "../papers/batches.ts";
import { planSubmitProxy, signProxy } from "../papers/signedProxies.ts";
import { signPaper } from "../papers/signing.ts";
import { withLinks } from "./invitees.ts";
import { newLinkKey, newLinkSeed, parseLinkKey, seededKey } from "./link.ts";
import { readLinksFile, writeInviteesCsv, writeLinksFile } from "./linksFile.ts";
import { linkWallet } from "./linkWallet.ts";
import { findByMemberCode, memberCode } from "./memberCode.ts";

const chain = await useChain();
const { hall, send } = chain;
const account = DEMO_ACCOUNTS.Chair;

const ROWS = ["Zoë,zoe@example.org,,2,1", `Bo,bo@example.org,${ADDRESSES.A},1,2`, "=Cy(),,,1.5,3", "=Cy(),,,1,4"];
const rollFrom = async (rows: string[], seed = "a seed") =>
  withLinks(await readRoll(`Name,Email,Wallet,Votes,Flat no.\n${rows.join("\n")}`, { guests: true }), { seed });
const place = { site: "https://example.org/club", meeting: 7n };

test("a link that was sent always gives the same address", () => {
  assert.deepEqual(parseLinkKey("#1adakb6s8mtgpw4za7vzm74dsyc943av"), {
    code: "1adakb6s8mtgpw4za7vzm74dsyc943av",
    address: "0xd9EaD994b6babeE9977aB994E276df46F58d85fF",
  });
});

test("a link is read through what mail programs and typists do to it, and refused if a letter is lost or wrong", () => {
  const key = seededKey("test", "someone");
  const { code } = key;
  const typed = code.toUpperCase().replaceAll("1", "l").replaceAll("0", "O").replace(/.{4}/g, "$& ");
  for (const fragment of [
    `#${code}`,
    `${code}).`,
    `${code}%3EThanks`,
    `${code.slice(0, 9)}%0D%0A${code.slice(9)}`,
    typed,
  ]) {
    assert.deepEqual(parseLinkKey(fragment), key);
  }
  for (let length = 0; length < code.length; length++) {
    assert.throws(() => parseLinkKey(code.slice(0, length)), { code: "DamagedLink", message: /cut it short/ });
    const slip = code.slice(0, length) + (code[length] === "z" ? "y" : "z") + code.slice(length + 1);
    assert.throws(() => parseLinkKey(slip), { code: "DamagedLink", message: /is wrong/ });
  }
});

test("each member with no wallet gets a key of their own, which only the seed changes", async () => {
  const roll = await rollFrom(ROWS);
  assert.deepEqual([new Set(roll.entries.map(({ address }) => address)).size, roll.totalWeight], [4, 55n]);
  assert.deepEqual(
    roll.invitees.map(({ name, code, votes }) => [name, code !== undefined, votes]),
    [
      ["Zoë", true, "2"],
      ["=Cy()", true, "1.5"],
      ["=Cy()", true, "1"],
      ["Bo", false, "1"],
    ],
  );
  const codeOf = ({ invitees }) => invitees.find(({ name }) => name === "Zoë").code;
  assert.equal(codeOf(await rollFrom(["Di,,,1,5", ...ROWS.toReversed()])), codeOf(roll));
  assert.notEqual(codeOf(await rollFrom(ROWS, newLinkSeed())), codeOf(roll));
});

test("the saved file reads back, starts no formula, and gives new links when it is next year's list", async () => {
  const { invitees: members } = await rollFrom(ROWS);
  const { code, address } = newLinkKey();
  const teller = { role: "teller", name: "Zoë", email: "zoe@example.org", code, address: address.toLowerCase() };
  const invitees = [...members, { ...teller, votes: undefined }];
  const file = await writeLinksFile(invitees, place);
  assert.deepEqual(await readLinksFile(file), { ...place, invitees });
  assert.deepEqual((await readLinksFile(file.replaceAll(",", ";"))).invitees, invitees);
  assert.match(file, new RegExp(`,https://example.org/club/teller/\\?id=7#${code},Teller`));
  assert.doesNotMatch(file, /^=/m);

  for (const list of [await writeLinksFile(members, place), await writeInviteesCsv(members)]) {
    const { entries, guests, totalWeight } = await readRoll(list, { guests: true });
    assert.deepEqual([entries.length, guests.length, totalWeight], [1, 3, 55n]);
  }
});

test("a file with a link that cannot be trusted is refused by its line", async () => {
  const { invitees } = await rollFrom(ROWS);
  const file = await writeLinksFile(invitees, place);
  const [first, second] = invitees.map(({ code }) => code);
  for (const [changed, message] of [
    [file.replace(second, second.slice(0, -1)), /Line 3 .* cut short/],
    [file.replace(`#${second}`, ""), /Line 3 .* cut short/],
    [file.replace(second, first), /Line 3 .* also on line 2/],
    [file.replace(`7#${second}`, `8#${second}`), /Line 3 .* another meeting/],
    [`${file}Di,di@example.org`, /Line 6 .* no link/],
    ["Name,Email\nDi,di@example.org", /no voting links/],
  ]) {
    await assert.rejects(readLinksFile(changed), { message });
  }
});

test("a link signs papers and proxies for its own meeting, and nothing else", async () => {
  const roll = await rollFrom(ROWS);
  const [zoe, cy] = roll.invitees.slice(0, 2).map(({ code }) => parseLinkKey(code));
  const [meeting, other] = [await holdMeeting(chain, { roll, proxyCap: 1 }), await holdMeeting(chain, { roll })];
  const [wallet, holder] = [zoe, cy].map((key) => linkWallet(hall, { key, meeting, role: "member" }));
  const answers = [[1], [2]];

  const proxy = await signProxy(hall, { wallet, meeting, change: { appoint: cy.address } });
  await send(planSubmitProxy(hall, { account, proxy }));
  const papers = [await signPaper(hall, { wallet: holder, meeting, member: zoe.address, answers })];
  await send(planSubmitPapers(hall, { account, meeting, papers }));
  assert.equal((await getMember(hall, { meeting, account: zoe.address })).way, "ByProxy");
  await assert.rejects(signProxy(hall, { wallet: holder, meeting, change: { decline: zoe.address } }), {
    code: "ProxyHasVoted",
  });

  const permit = {
    domain: { chainId: hall.config.chain.id, verifyingContract: hall.config.contracts.escrow },
    types: { Permit: [{ name: "meetingId", type: "uint256" }] },
    primaryType: "Permit",
    message: { meetingId: meeting },
  };
  for (const attempt of [
    () => signPaper(hall, { wallet, meeting: other, answers }),
    () => signPaper(hall, { wallet: linkWallet(hall, { key: zoe, meeting, role: "teller" }), meeting, answers }),
    () => signTypedData(wallet, permit),
    () => signMessage(wallet, { message: "Hello" }),
    () => sendTransaction(wallet, { chain: null, to: account, value: parseEther("1") }),
  ]) {
    await assert.rejects(attempt(), /only the vote that it was made for/);
  }
});

test("a member's code names them, also if they were added, and a slip names nobody", async () => {
  const roll = await rollFrom(ROWS);
  const meeting = await holdMeeting(chain, { roll, mayAddVoters: true });
  await send(planAddVoter(hall, { account, meeting, voter: ADDRESSES.B, weight: 1n }));
  for (const address of [...roll.entries.map((entry) => entry.address), ADDRESSES.B]) {
    const code = memberCode(await getMember(hall, { meeting, account: address }));
    assert.ok(isAddressEqual(await findByMemberCode(hall, { meeting, code: ` ${code.replace("-", " – ")}` }), address));
    for (const slip of [
      code.replace(/^\d/, (digit) => `${(Number(digit) % 5) + 1}`),
      `9${code}`,
      code.slice(0, -1),
      "",
    ]) {
      await assert.rejects(findByMemberCode(hall, { meeting, code: slip }), { field: "code" });
    }
  }
});
