import { concat, encodePacked, keccak256, size, slice, zeroAddress } from "viem";
import { asBatch, typedPaper, typedProxyChange } from "../../scripts/meetings.ts";
import { buildRoll } from "../../scripts/voting.ts";
import { chair, keys, outsider, weighted } from "./ballots.ts";
import { CHAIN_ID, deploy, enumOf, now, send } from "./chain.ts";

export const Status = enumOf("None Draft Open Closed Counted Cancelled");
export const Way = enumOf("None ByProxy Entered Own");
export const Kind = enumOf("None ProxyPaper EnteredPaper OwnPaper ProxyNamed VoterAdded ClosingExtended ProxyDeclined");
export const Refusal = enumOf(
  "None NotAMember PaperTooLong PaperStands VoteNotLater SignedInFuture PaperNotSigned NotTheProxy",
);

export const meetings = await deploy("Meetings");

export const TITLE = "Annual meeting";
export const AGENDA = "Anything: the contract does not read it";
export const RULES = {
  ...{ opensAt: 0, closesAt: 0, longestPaper: 4, changeable: false },
  ...{ mayAddVoters: false, mayExtend: false, mayEnterPapers: false, proxyCap: 0 },
};
export const NOBODY = { voter: zeroAddress, weight: 0n, proof: [] };

export const entry = (kind, member, value, answers = "0x") =>
  encodePacked(
    ["uint8", "address", "uint160", "uint16", "bytes"],
    [kind, member, BigInt(value), size(answers), answers],
  );
export const hashAfter = (hash, entries) => slice(keccak256(concat([hash, entries])), 0, 24);

/** Ways to act on a meeting whose roll is `voters`. */
function meetingAt(id, voters) {
  const roll = buildRoll(voters);
  const added = new Map();
  const placeOf = (member) => added.get(member) ?? roll.membership(member);
  const read = () => meetings.read.getMeeting([id]);
  const chairs = (name, ...args) => send(chair, meetings, name, [id, ...args]);
  const listing = (index) => {
    const voter = roll.voters[index]?.address;
    return voter ? { voter, ...roll.membership(voter) } : NOBODY;
  };

  return {
    id,
    roll,
    read,
    chairs,
    listing,
    turnout: async () => read().then(({ voterCount, turnout }) => [voterCount, turnout]),
    member: (member) => meetings.read.getMember([id, member, placeOf(member).index]),
    async publish() {
      for (const [page, entries] of roll.pages.entries())
        await chairs("publishRollPage", voters.length, 0, page, entries);
    },
    async add(voter, weight = 1n) {
      const gap = roll.voters.filter(({ address }) => address.toLowerCase() < voter.toLowerCase()).length;
      const receipt = await chairs("addVoter", voter, weight, gap, listing(gap - 1), listing(gap));
      added.set(voter, { index: voters.length + added.size, weight, proof: [] });
      return receipt;
    },
    vote: (member, answers = "0x01") => send(member, meetings, "vote", [id, placeOf(member), answers]),
    voteFor: (by, way, member, answers = "0x02") =>
      send(by, meetings, "voteFor", [id, way, member, placeOf(member), answers]),
    nameProxy: (member, holder) => send(member, meetings, "nameProxy", [id, placeOf(member), holder]),
    decline: (holder, member) => send(holder, meetings, "declineProxy", [id, member, placeOf(member)]),
    /** `forged` changes what is signed, and leaves what is submitted as it should be. */
    async sign(member, { answers = "0x03", signedAt = undefined, signer = member, key = signer, forged = {} } = {}) {
      const paper = { member, answers, signedAt: signedAt ?? (await now()) };
      const { chainId = CHAIN_ID, contract = meetings.address, ...fields } = forged;
      const message = { meetingId: id, seal: (await read()).seal, signer, ...paper, ...fields };
      const account = keys.find(({ address }) => address === key);
      const signature = await account.signTypedData(typedPaper(chainId, contract, message));
      return { ...paper, ...placeOf(member), byProxy: signer !== member, signature };
    },
    /** An `Appointment` or a `Resignation`, for the member's next change of proxy. */
    async signProxy(type, member, holder, { key = type === "Appointment" ? member : holder, forged = {} } = {}) {
      const { chainId = CHAIN_ID, contract = meetings.address, ...fields } = forged;
      const changes = (await meetings.read.getMember([id, member, 0])).proxyChanges;
      const message = { meetingId: id, seal: (await read()).seal, member, holder, changes, ...fields };
      const account = keys.find(({ address }) => address === key);
      return account.signTypedData(typedProxyChange(chainId, contract, type, message));
    },
    relayNaming: (member, holder, signature) =>
      send(outsider, meetings, "nameProxyBySignature", [id, member, placeOf(member), holder, signature]),
    relayDeclining: (member, signature) =>
      send(outsider, meetings, "declineProxyBySignature", [id, member, placeOf(member), signature]),
    relay: (...papers) => send(outsider, meetings, "voteBySignatures", [id, asBatch(papers)]),
  };
}

/** Unless told otherwise, Ann, Bob and Cy have 1, 2 and 4 votes. */
export async function draftMeeting({ voters = weighted(1n, 2n, 4n), ...rules } = {}) {
  const receipt = await send(chair, meetings, "newMeeting", [TITLE, AGENDA, { ...RULES, ...rules }]);
  return meetingAt(receipt.event("MeetingCreated").id, voters);
}

export async function openMeeting(settings = {}) {
  const meeting = await draftMeeting(settings);
  await meeting.publish();
  await meeting.chairs("open");
  return meeting;
}
