// The gas of a whole secret meeting of 120 members, with three tellers of whom two open the count. Papers are signed,
// and sent in batches as a relay sends them.
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import * as meetings from "@guildhall/sdk/meetings";
import { startChain } from "@guildhall/sdk/testing";
import { rollOf } from "@guildhall/sdk/testing/ballots";
import { draftSecretMeeting, keyedMembers, motion, TELLERS, tell } from "@guildhall/sdk/testing/meetings";
import { createClient, custom, numberToHex } from "viem";

const { Chair: account } = DEMO_ACCOUNTS;
const members = keyedMembers(120);
const options = Array.from({ length: 7 }, (_, place) => `Candidate ${place + 1}`);
const BOARDS = {
  approval: { kind: "approval", title: "Elect the board", options, seats: 3, marks: 3 },
  ranking: { kind: "ranked", title: "Elect the board", options, seats: 3, method: "scottish" },
} satisfies Record<string, meetings.Question>;

const chain = await startChain();
const { hall } = chain;
const height = async () => Number(await chain.rpc("eth_blockNumber"));

async function gasOf(work: () => Promise<unknown>): Promise<number> {
  const first = (await height()) + 1;
  await work();
  let gas = 0;
  for (let block = await height(); block >= first; block--) {
    gas += Number((await chain.rpc<{ gasUsed: string }>("eth_getBlockByNumber", numberToHex(block), false)).gasUsed);
  }
  return gas;
}

async function vote(meeting: bigint): Promise<void> {
  const papers: meetings.SignedPaper[] = [];
  for (const [place, key] of members.entries()) {
    const wallet = createClient({ account: key, transport: custom(hall.client) });
    const answers = [[1], [1 + (place % 3)], [1, 2 + (place % 3), 5 + (place % 2)]];
    papers.push(await meetings.signPaper(hall, { wallet, meeting, answers }));
  }
  await chain.send(meetings.planSubmitPapers(hall, { account, meeting, papers }));
}

async function measure(board: meetings.Question) {
  const questions = [motion("Accept the accounts"), motion("Change rule 9", "2/3"), board];
  const setup = { questions, roll: rollOf(members.map(({ address }) => address)), closesAt: (await chain.now()) + DAY };
  let meeting = 0n;
  const drafting = await gasOf(async () => {
    meeting = await draftSecretMeeting(chain, setup);
  });
  const key = await gasOf(() => tell(chain, meeting));
  const opening = await gasOf(() => chain.send(meetings.planAmendMeeting(hall, { account, meeting, open: true })));
  const papers = await gasOf(() => vote(meeting));
  await chain.skipTime(DAY);
  const count = await gasOf(() => tell(chain, meeting, TELLERS.slice(0, 2)));
  const declaring = await gasOf(() => chain.send(meetings.planDeclareResult(hall, { account, meeting })));
  const chair = drafting + opening + declaring;
  return { chair, key, papers, count, total: chair + key + papers + count };
}

try {
  console.table({ approval: await measure(BOARDS.approval), ranking: await measure(BOARDS.ranking) });
} finally {
  await chain.stop();
}
