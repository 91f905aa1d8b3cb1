// `pnpm bench:links [members] [secret]`: that many members open their links and vote at the same moment, from one network address.
import assert from "node:assert/strict";
import { connect, DAY } from "@guildhall/sdk";
import {
  type Answer,
  deliverPaper,
  getMeeting,
  getPaper,
  linkWallet,
  MOTION,
  newLinkSeed,
  parseLinkKey,
  readLinksFile,
  type SignedPaper,
  signPaper,
  withLinks,
  writeLinksFile,
} from "@guildhall/sdk/meetings";
import { readRoll } from "@guildhall/sdk/roll";
import { startChain } from "@guildhall/sdk/testing";
import { holdMeeting, holdSecretMeeting, motion } from "@guildhall/sdk/testing/meetings";
import pLimit from "p-limit";
import { startLocalRelay } from "../src/index.ts";
import { untilSent } from "../test/election.ts";

const count = Number(process.argv[2] ?? 1_000);
let start = performance.now();
function report(what: string) {
  console.log(`${count} ${what} after ${((performance.now() - start) / 1000).toFixed(1)} s`);
}

const rows = Array.from({ length: count }, (_, place) => `Flat ${place},flat${place}@example.org`);
const roll = withLinks(await readRoll(`Name,Email\n${rows.join("\n")}`, { guests: true }), { seed: newLinkSeed() });
report("links made");

const chain = await startChain();
const board = { kind: "approval", title: "Board", options: [..."ABCDEFG"], seats: 3, marks: 3 } as const;
const id = await (process.argv[3] === "secret" ? holdSecretMeeting : holdMeeting)(chain, {
  roll,
  questions: [motion("Accounts"), motion("Rules", "2/3"), { ...board, options: [...board.options] }],
  changeable: true,
  closesAt: (await chain.now()) + DAY,
});
const file = await writeLinksFile(roll.invitees, { site: "https://vote.example.org", meeting: id });
const { invitees } = await readLinksFile(file);

const gasUsed: number[] = [];
const log = (line: string) => void gasUsed.push(Number(/for (\d+) gas/.exec(line)?.[1] ?? assert.fail(line)));
// Every limit is an operator's default.
const relay = await startLocalRelay(chain.config, { gatherSeconds: 5, log });
const hall = connect({ ...chain.config, relayUrl: relay.url });

// Each phone would sign its own paper. Here one process signs them all, so that is done before the clock starts.
const meeting = await getMeeting(hall, { id });
const papers: SignedPaper[] = await pLimit(8).map(invitees, ({ code = "" }, place) => {
  const answers: Answer[] = [[MOTION.for], [1 + (place % 3)], [1 + (place % 5), 7]];
  const wallet = linkWallet(hall, { key: parseLinkKey(code), meeting, role: "member" });
  return signPaper(hall, { wallet, meeting, answers });
});

let delays = 0;
start = performance.now();
await Promise.all(papers.map((paper) => deliverPaper(hall, { paper, onDelay: () => delays++ })));
report(`papers accepted, with ${delays} second tries,`);
await untilSent(relay.url);
report("papers counted");

const closing = await getMeeting(hall, { id });
assert.deepEqual([closing.voterCount, closing.entryCount], [count, count]);
for (const { member, answers } of papers) {
  assert.equal((await getPaper(hall, { meeting: closing, account: member }))?.answers, answers);
}
const gas = gasUsed.reduce((sum, used) => sum + used, 0);
console.log(
  `None lost, changed or counted twice. ${gasUsed.length} transactions, ${Math.round(gas / count)} gas a paper.`,
);
await relay.stop();
await chain.stop();
