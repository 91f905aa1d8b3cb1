import { type Address, type Hex, keccak256, type LocalAccount, toHex } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { writeAnswers } from "../src/features/meetings/agenda/answers.ts";
import {
  type Answer,
  createdMeetingId,
  getAgenda,
  getMeeting,
  meetingOpensAtOnce,
  type NewMeeting,
  newSecrecy,
  planAmendMeeting,
  planNewMeeting,
  planPaper,
  planSubmitPapers,
  type Question,
  type SignedPaper,
  typedPaper,
} from "../src/features/meetings/index.ts";
import { getMember, publishedRollOf } from "../src/features/meetings/members.ts";
import { takeTellersTurns } from "../src/features/meetings/tellers/demoTurns.ts";
import { DEMO_ACCOUNTS } from "../src/index.ts";
import { findMembership } from "../src/roll/published.ts";
import { rollOf, VOTERS } from "./ballots.ts";
import type { LocalChain } from "./localChain.ts";

const account = DEMO_ACCOUNTS.Chair;

export const motion = (title: string, share = "1/2"): Question => ({
  kind: "motion",
  title,
  needs: { bound: share === "1/2" ? "moreThan" : "atLeast", share, of: "votes" },
});

export const TELLERS = [DEMO_ACCOUNTS.Buyer, DEMO_ACCOUNTS.Seller, DEMO_ACCOUNTS.Owner] as const;

export const SITES = ["Orchard", "Meadow", "Copse", "Pond"];

/** Unless told otherwise: an open meeting of the demo Chair's among the three demo voters, with a motion and a ranking. */
export async function holdMeeting(chain: LocalChain, overrides: Partial<NewMeeting> = {}): Promise<bigint> {
  const { hall, send } = chain;
  const ranking = { kind: "ranked", title: "Pick two sites", options: SITES, seats: 2, method: "scottish" } as const;
  const questions = [motion("Accept the accounts"), ranking];
  const input = { title: "Spring meeting", questions, roll: rollOf(VOTERS), open: true, ...overrides };
  const meeting = createdMeetingId(hall, await send(planNewMeeting(hall, { account, ...input })));
  if (input.roll && !meetingOpensAtOnce(input)) await send(planAmendMeeting(hall, { account, meeting, ...input }));
  return meeting;
}

/** As `holdMeeting`, but secret, and left as a draft that waits for its key. The demo's Buyer, Seller and Owner tell. */
export function draftSecretMeeting(chain: LocalChain, overrides: Partial<NewMeeting> = {}): Promise<bigint> {
  return holdMeeting(chain, { secret: newSecrecy({ tellers: TELLERS }), ...overrides, open: false });
}

/** Has each of these tellers do their part, from their own account, until all are done or wait for someone else. */
export const tell = (chain: LocalChain, meeting: bigint, tellers: readonly Address[] = TELLERS) =>
  takeTellersTurns(chain.hall, meeting, tellers);

/** A secret meeting whose key is made, and which is open. */
export async function holdSecretMeeting(chain: LocalChain, overrides: Partial<NewMeeting> = {}): Promise<bigint> {
  const meeting = await draftSecretMeeting(chain, overrides);
  await tell(chain, meeting, overrides.secret?.tellers);
  await chain.send(planAmendMeeting(chain.hall, { account, meeting, open: true }));
  return meeting;
}

export async function castPapers(chain: LocalChain, meeting: bigint, papers: [Address, ...Answer[]][]): Promise<void> {
  for (const [member, ...answers] of papers)
    await chain.send(planPaper(chain.hall, { account: member, meeting, answers }));
}

/** Members who have never held any ether. */
export const keyedMembers = (count: number) =>
  Array.from({ length: count }, (_, place) => privateKeyToAccount(keccak256(toHex(`meeting member ${place}`))));

/** Signs papers for one meeting with keys, and with few requests. Bytes are signed as they are, so they can be spoiled. */
export async function paperSigner({ hall, now }: LocalChain, id: bigint) {
  const meeting = await getMeeting(hall, { id });
  const time = await now();
  const agenda = await getAgenda(hall, { meeting });
  const published = publishedRollOf(hall, id);
  const headers = await published.getHeaders();
  const roll = { ...published, getHeaders: async () => headers };

  return async (
    key: LocalAccount,
    marks: Answer[] | Hex,
    { member = key.address, signedAt = time } = {},
  ): Promise<SignedPaper> => {
    const place = (await findMembership(roll, member)) ?? (await getMember(hall, { meeting: id, account: member }));
    const { index = 0, weight = 1n, proof = [] } = place ?? {};
    const answers = typeof marks === "string" ? marks : writeAnswers(agenda, marks);
    const paper = { member, signer: key.address, answers, signedAt };
    const signature = await key.signTypedData(typedPaper(hall, meeting, paper));
    return { ...paper, meetingId: id, index, weight, proof, signature };
  };
}

/** Signs a paper for each member, and has the chair submit them all. */
export async function submitPapers(
  chain: LocalChain,
  meeting: bigint,
  marked: [LocalAccount, Answer[] | Hex][],
): Promise<void> {
  const sign = await paperSigner(chain, meeting);
  const papers: SignedPaper[] = [];
  for (const [key, marks] of marked) papers.push(await sign(key, marks));
  await chain.send(planSubmitPapers(chain.hall, { account, meeting, papers }));
}
