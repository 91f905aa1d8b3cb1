import { buildRoll, packChoices, seededAccounts, typedVote } from "../../scripts/voting.ts";
import { CHAIN_ID, DAY, deploy, enlist, enumOf, newAccounts, now, send } from "./chain.ts";

export const BallotStatus = enumOf("None Draft Open Closed Cancelled");
export const Method = enumOf("Single Approval Ranked");
export const Outcome = enumOf("None Winner Tie NoQuorum NoVotes Undecided Runoff");
export const Refusal = enumOf(
  "None NotOnRoll InvalidChoices AlreadyVoted VoteNotLater SignedInFuture InvalidSignature AlreadyDecided",
);

export const ballots = await deploy("Ballots");
export const [chair, outsider] = await newAccounts(2);

export const keys = seededAccounts(5);
export const [ann, bob, cy, di, ed] = await Promise.all(keys.map(({ address }) => enlist(address)));

export const WORDING = { title: "Where do we meet?", description: "", proposals: ["Hall", "Library", "Boathouse"] };
export const RULES = { method: 0, maxChoices: 0, changeable: false, closesAt: 0, quorum: 0n, threshold: 0n };

export const equalWeights = (...addresses) => addresses.map((address) => ({ address, weight: 1n }));
export const weighted = (...weights) => weights.map((weight, i) => ({ address: keys[i].address, weight }));
export const proposals = (count) => Array.from({ length: count }, (_, i) => `Proposal ${i + 1}`);
export const tomorrow = async () => (await now()) + DAY;

/** Ways to act on a ballot whose roll is `voters`. */
export function ballotAt(id, voters, chairedBy = chair) {
  const roll = buildRoll(voters);
  const read = () => ballots.read.getBallot([id]);
  const chairs = (name, ...args) => send(chairedBy, ballots, name, [id, ...args]);

  return {
    id,
    roll,
    read,
    chairs,
    async publish(other = roll) {
      const receipts = [];
      for (const [page, entries] of other.pages.entries()) {
        receipts.push(await chairs("publishRollPage", other.voters.length, 0, page, entries));
      }
      return receipts;
    },
    vote: (voter, ...numbers) => send(voter, ballots, "vote", [id, roll.membership(voter), packChoices(...numbers)]),
    /** `forged` changes what is signed, and leaves what is submitted as it should be. */
    async sign(voter, numbers, { signedAt = undefined, signer = undefined, forged = {} } = {}) {
      const vote = { voter, choices: packChoices(...numbers), signedAt: signedAt ?? (await now()) };
      const { chainId = CHAIN_ID, contract = ballots.address, ...fields } = forged;
      const typed = typedVote(chainId, contract, { ballotId: id, seal: (await read()).seal, ...vote, ...fields });
      const signature = await (signer ?? keys.find(({ address }) => address === voter)).signTypedData(typed);
      return { ...vote, ...roll.membership(voter), signature };
    },
    relay: (votes, options = {}) => send(outsider, ballots, "voteBySignatures", [id, votes], options),
  };
}

export async function draftBallot({ voters = equalWeights(ann, bob, cy), wording = {}, by = chair, ...rules } = {}) {
  const receipt = await send(by, ballots, "newBallot", [
    { ...WORDING, ...wording },
    { ...RULES, ...rules },
  ]);
  return ballotAt(receipt.event("BallotCreated").id, voters, by);
}

export async function openBallot(settings = {}) {
  const ballot = await draftBallot(settings);
  await ballot.publish();
  await ballot.chairs("open");
  return ballot;
}
