import { type Address, getAddress, zeroAddress } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { findMembership, type Membership, type PublishedRoll } from "../../roll/published.ts";
import { checkArguments } from "../../values/arguments.ts";
import { getEventsAt } from "./events.ts";
import { type MeetingAccountInput, meetingAccountInput } from "./inputs.ts";
import { type Meeting, meetingsOf, WAYS, type Way } from "./meeting.ts";
import { meetingOf } from "./reads.ts";
import { say } from "./reads.words.ts";

/** Someone who may vote in a meeting. */
export interface Member extends Membership {
  address: Address;
  /** How the paper that stands for them was cast, if there is one. */
  way: Way | undefined;
  /** When it was signed or sent. It is kept only where papers can be changed. */
  time: number;
  proxy: Address | undefined;
  /** How often their proxy has changed. */
  proxyChanges: number;
}

export const publishedRollOf = (hall: Hall, id: bigint): PublishedRoll => ({
  hall,
  getHeaders: () =>
    explained(readContract(hall.client, { ...meetingsOf(hall), functionName: "getRollPages", args: [id] })),
  async getEntries(page, block) {
    const events = await getEventsAt(hall, id, "MeetingRollPublished", block);
    return events.findLast(({ args }) => args.page === BigInt(page))?.args.entries;
  },
  pruned: say("pruned"),
  differs: say("differs"),
});

async function findAdded(
  hall: Hall,
  { id, roll, members }: Meeting,
  account: Address,
): Promise<Membership | undefined> {
  if (members.size === roll.size) return undefined;
  const request = readContract(hall.client, { ...meetingsOf(hall), functionName: "getAdded", args: [id, account] });
  const [index, weight] = await explained(request);
  return weight > 0n ? { index, weight, proof: [] } : undefined;
}

/**
 * An account's place in a meeting, or `undefined` if it is not a member.
 *
 * @example
 * const hasVoted = (await getMember(hall, { meeting: 1n, account }))?.way !== undefined;
 */
export async function getMember(hall: Hall, input: MeetingAccountInput): Promise<Member | undefined> {
  checkArguments(hall, input, meetingAccountInput);
  const address = getAddress(input.account);
  const meeting = await meetingOf(hall, input.meeting);
  const place =
    (await findMembership(publishedRollOf(hall, meeting.id), address)) ?? (await findAdded(hall, meeting, address));
  if (!place) return undefined;
  const args = [meeting.id, address, place.index] as const;
  const { way, time, proxy, proxyChanges } = await explained(
    readContract(hall.client, { ...meetingsOf(hall), functionName: "getMember", args }),
  );
  const holder = proxy === zeroAddress ? undefined : proxy;
  return { ...place, address, way: WAYS[way], time, proxy: holder, proxyChanges: Number(proxyChanges) };
}

export async function listPrincipals(hall: Hall, { id, rules }: Meeting, holder: Address): Promise<readonly Address[]> {
  if (rules.proxyCap === 0) return [];
  return explained(
    readContract(hall.client, { ...meetingsOf(hall), functionName: "getPrincipals", args: [id, holder] }),
  );
}

/**
 * The members whose proxy an account is.
 *
 * @example
 * const waiting = (await getPrincipals(hall, { meeting: 1n, account })).filter(({ way }) => !way);
 */
export async function getPrincipals(hall: Hall, input: MeetingAccountInput): Promise<Member[]> {
  checkArguments(hall, input, meetingAccountInput);
  const meeting = await meetingOf(hall, input.meeting);
  const addresses = await listPrincipals(hall, meeting, input.account);
  const members = await inParallel(addresses, (account) => getMember(hall, { meeting, account }));
  return members.filter((member) => member !== undefined);
}
