// What a meeting costs: four motions and three seats of seven by approval, on a roll of 100.
import { concat, type Hex, keccak256, toHex } from "viem";
import { asBatch, typedPaper } from "../meetings.ts";
import { buildRoll } from "../voting.ts";
import { type Chain, type Contract, inTurn, median, onSecondRun, START, sum, VOTERS } from "./chain.ts";

const ROLL = buildRoll(VOTERS.map(({ address }) => ({ address, weight: 1n })));
const TITLE = "Annual general meeting";
const MOTIONS = ["Approve the minutes", "Accept the accounts", "Reappoint the auditor", "Adopt the new rules"];
const CANDIDATES = ["Ada Boyd", "Ben Cole", "Cara Diaz", "Dev Evans", "Eve Ford", "Finn Gray", "Gia Hart"];

/** The SDK writes an agenda and a paper like this. A test of its own holds it to the figures that are measured here. */
const AGENDA = JSON.stringify({
  guildhall: 1,
  questions: [
    ...MOTIONS.map((title) => ({ kind: "motion", title, needs: { bound: "moreThan", share: "1/2", of: "votes" } })),
    { kind: "approval", title: "Elect the board", options: CANDIDATES, seats: 3, marks: 3 },
  ],
});
const paperOf = (voter: number): Hex =>
  toHex(
    Uint8Array.from([
      ...MOTIONS.flatMap((_, motion) => [1, 1 + ((voter + motion) % 3)]),
      ...[3, 1, 2 + (voter % 3), 5 + (voter % 2)],
    ]),
  );
/** Each motion lost, and three elected. */
const RESULT = "0x02000200020002000303010506";

const RULES = {
  ...{ opensAt: 0, closesAt: START + 30 * 86_400, longestPaper: 12, changeable: false },
  ...{ mayAddVoters: false, mayExtend: false, mayEnterPapers: false, proxyCap: 0 },
};

/** A secret paper for one motion is 27 points and numbers, whose bytes are as good as random. */
const SECRET_WORDS = 27;
const secretPaperOf = (voter: number): Hex =>
  concat(Array.from({ length: SECRET_WORDS }, (_, word) => keccak256(toHex(`${voter} ${word}`))));

type Meeting = { id: bigint; seal: Hex; journalHash: Hex; voterCount: number };

async function openMeeting({ gas, read }: Chain, meetings: Contract, rules: typeof RULES) {
  const opening = await gas(meetings, "newOpenMeeting", [TITLE, AGENDA, rules, 0, ROLL.pages[0]]);
  return { ...(await read<Meeting>(meetings, "getMeeting", await read(meetings, "meetingCount"))), opening };
}

/** It moves the chain's clock past the closing time, and then back. */
export async function measureMeetings(chain: Chain, { changeable = false } = {}) {
  const { viem, client, node, gas, read } = chain;
  const before = await node.snapshot();
  const meetings = await viem.deployContract("Meetings");
  const rules = { ...RULES, changeable };

  const direct = await onSecondRun(() => openMeeting(chain, meetings, rules));
  const votes = await inTurn(VOTERS, ({ address }, i) =>
    gas(meetings, "vote", [direct.id, ROLL.membership(address), paperOf(i)], { account: address }),
  );

  const secret = await openMeeting(chain, meetings, { ...rules, longestPaper: 32 * SECRET_WORDS });
  const secretVotes = await inTurn(VOTERS, ({ address }, i) =>
    gas(meetings, "vote", [secret.id, ROLL.membership(address), secretPaperOf(i)], { account: address }),
  );

  const { id, seal, opening } = await openMeeting(chain, meetings, rules);
  const signedAt = START + 86_400;
  await node.setNextBlockTimestamp({ timestamp: BigInt(signedAt) });
  const signed = await inTurn(VOTERS, async (account, i) => {
    const paper = { member: account.address, answers: paperOf(i), signedAt };
    const typed = typedPaper(client.chain.id, meetings.address, {
      meetingId: id,
      seal,
      signer: paper.member,
      ...paper,
    });
    return {
      ...paper,
      ...ROLL.membership(paper.member),
      byProxy: false,
      signature: await account.signTypedData(typed),
    };
  });
  // A relay sends 100 papers to a batch.
  const batch = await gas(meetings, "voteBySignatures", [id, asBatch(signed)]);

  const { journalHash, voterCount } = await read<Meeting>(meetings, "getMeeting", id);
  if (voterCount !== VOTERS.length) throw new Error(`Meeting ${id} took ${voterCount} papers.`);
  await node.setNextBlockTimestamp({ timestamp: BigInt(rules.closesAt) });
  await node.mine({ blocks: 1 });
  const declaring = await gas(meetings, "declare", [id, journalHash, RESULT]);

  await node.revert({ id: before });
  return {
    meetingVote: median(votes),
    relayedMeeting: sum([opening, batch, declaring]),
    secretVote: median(secretVotes),
  };
}
