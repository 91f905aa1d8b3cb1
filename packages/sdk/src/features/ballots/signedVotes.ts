import { ballotsAbi } from "@guildhall/abi";
import * as v from "valibot";
import {
  type Address,
  encodeFunctionData,
  type Hex,
  hashTypedData,
  parseEventLogs,
  recoverTypedDataAddress,
  size,
  type TransactionReceipt,
} from "viem";
import { signTypedData, simulateContract } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { isUnusual, readableSignature } from "../../chain/signatures.ts";
import { checkWalletExists } from "../../chain/walletExists.ts";
import { explainError, explained } from "../../errors/explainError.ts";
import { refusal } from "../../errors/sentences.ts";
import { timeAfter } from "../../local/timeAfter.ts";
import type { Membership } from "../../roll/published.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { inBatches } from "../../transactions/signedBatches.ts";
import { checkWallet, type Wallet } from "../../transactions/wallet.ts";
import { sameAddress } from "../../values/address.ts";
import { checkArguments } from "../../values/arguments.ts";
import { asText } from "../../words/message.ts";
import { type Ballot, ballotsOf } from "./ballot.ts";
import { packChoices } from "./choices.ts";
import {
  aSignedVote,
  type BallotAccountInput,
  type BallotInput,
  ballotAccountInput,
  ballotInput,
  someChoices,
} from "./inputs.ts";
import { ballotOf, getBallot } from "./reads.ts";
import { say } from "./signedVotes.words.ts";
import { checkVote, verdictGas } from "./voting.ts";

/** A vote that anyone can submit for its voter. */
export interface SignedVote extends Membership {
  ballotId: bigint;
  voter: Address;
  choices: number[];
  /** The chain's time at signing. Only a strictly later vote replaces this one. */
  signedAt: number;
  signature: Hex;
}

type VoteMessage = Pick<SignedVote, "voter" | "choices" | "signedAt">;

/** The EIP-712 message of a vote. The seal binds it to the ballot's frozen text, rules and roll. */
export const typedVote = ({ config }: Hall, ballot: Pick<Ballot, "id" | "seal">, vote: VoteMessage) =>
  ({
    domain: {
      name: "Guildhall Ballots",
      version: "1",
      chainId: config.chain.id,
      verifyingContract: config.contracts.ballots,
    },
    types: {
      Vote: [
        { name: "ballotId", type: "uint256" },
        { name: "seal", type: "bytes32" },
        { name: "voter", type: "address" },
        { name: "choices", type: "uint256" },
        { name: "signedAt", type: "uint32" },
      ],
    },
    primaryType: "Vote",
    message: {
      ballotId: ballot.id,
      seal: ballot.seal,
      voter: vote.voter,
      choices: packChoices(vote.choices),
      signedAt: vote.signedAt,
    },
  }) as const;

/** The vote with its signature in a form that the contract reads. */
async function readable(hall: Hall, ballot: Ballot, vote: SignedVote): Promise<SignedVote> {
  if (!isUnusual(vote.signature)) return vote;
  const hash = hashTypedData(typedVote(hall, ballot, vote));
  return { ...vote, signature: await readableSignature(vote.signature, vote.voter, hash) };
}

/** As `readable`, and refuses a wallet that the contract could not ask. */
async function countable(hall: Hall, ballot: Ballot, vote: SignedVote): Promise<SignedVote> {
  await checkWalletExists(hall, vote.signature, vote.voter, hashTypedData(typedVote(hall, ballot, vote)));
  return readable(hall, ballot, vote);
}

/** A vote to sign, and the voter's wallet. */
export interface SignVoteInput extends BallotInput {
  wallet: Wallet;
  /** Proposal numbers from 1, in order of preference on a ranked ballot. None abstains. */
  choices: readonly number[];
  /** When the voter signed a vote that may not be on chain yet, and that this one replaces. */
  after?: number | undefined;
}

/**
 * Checks a vote and has the wallet sign it. That costs nothing, and counts for nothing until it is submitted.
 *
 * @example
 * const vote = await signVote(hall, { wallet, ballot: 7n, choices: [2] });
 */
export async function signVote(hall: Hall, input: SignVoteInput): Promise<SignedVote> {
  const aWallet = v.object({ account: v.object({ address: v.string() }) });
  checkArguments(hall, input, { wallet: aWallet, ...ballotInput, choices: someChoices, after: v.optional(v.number()) });
  const { wallet, choices, after = 0 } = input;
  const ballot = await ballotOf(hall, input.ballot);
  const account = wallet.account.address;
  await checkWallet(hall, wallet, account);
  const { voter, now } = await checkVote(hall, account, ballot, choices);
  const signedAt = await timeAfter(hall, now, Math.max(after, voter.vote?.time ?? 0));
  const vote = { voter: account, choices: [...choices], signedAt };
  const signature = await explained(signTypedData(wallet, typedVote(hall, ballot, vote)));
  const { index, weight, proof } = voter;
  return countable(hall, ballot, { ...vote, ballotId: ballot.id, index, weight, proof, signature });
}

// In the order of the contract's enum.
const REFUSALS = [
  undefined,
  "NotOnRoll",
  "InvalidChoices",
  "AlreadyVoted",
  "VoteNotLater",
  "SignedInFuture",
  "InvalidSignature",
  "AlreadyDecided",
] as const;

/** Why the contract left a vote out of a batch. */
export type VoteRefusal = NonNullable<(typeof REFUSALS)[number]>;

const batchCall = (id: bigint, votes: readonly SignedVote[]) =>
  ({
    abi: ballotsAbi,
    functionName: "voteBySignatures",
    args: [id, votes.map((vote) => ({ ...vote, choices: packChoices(vote.choices) }))],
  }) as const;

/** A vote from `signVote` or `voteFromJson`. */
export interface SignedVoteInput {
  vote: SignedVote;
}

/**
 * Asks the contract whether it would count this vote now, and throws its reason if not.
 *
 * @example
 * await checkSignedVote(hall, { vote: voteFromJson(body) });
 */
export async function checkSignedVote(hall: Hall, input: SignedVoteInput): Promise<void> {
  checkArguments(hall, input, { vote: aSignedVote });
  const { vote } = input;
  if (!vote.choices.every((number) => Number.isInteger(number) && number >= 1 && number <= 0xff)) {
    throw refusal("InvalidChoices");
  }
  const submitted = isUnusual(vote.signature)
    ? await countable(hall, await getBallot(hall, { id: vote.ballotId }), vote)
    : vote;
  try {
    await simulateContract(hall.client, { ...ballotsOf(hall), ...batchCall(vote.ballotId, [submitted]) });
  } catch (error) {
    throw explainError(error);
  }
}

/** Splits votes into batches that each fit one transaction, whatever their signatures cost to check. */
async function splitIntoBatches(hall: Hall, ballot: Ballot, votes: readonly SignedVote[]): Promise<SignedVote[][]> {
  return inBatches(votes, async (given) => {
    const vote = await readable(hall, ballot, given);
    const message = { ...typedVote(hall, ballot, vote), signature: vote.signature };
    const byKey = sameAddress(await recoverTypedDataAddress(message).catch(() => undefined), vote.voter);
    return { item: vote, byKey, bytes: 32 * (11 + vote.proof.length) + size(vote.signature) };
  });
}

/** Signed votes on one ballot, and the account that pays to submit them. */
export interface SubmitVotesInput extends BallotAccountInput {
  votes: readonly SignedVote[];
}

/**
 * Submits signed votes, a batch to a step. The contract skips a vote that cannot count, and refuses a
 * batch only if none can.
 *
 * @example
 * await execute(hall, wallet, await planSubmitVotes(hall, { account, ballot: 7n, votes }));
 */
export async function planSubmitVotes(hall: Hall, input: SubmitVotesInput): Promise<WordedPlan> {
  checkArguments(hall, input, { ...ballotAccountInput, votes: v.array(aSignedVote) });
  const { account, votes } = input;
  if (votes.length === 0) throw refusal("EmptyBatch");
  const ballot = await ballotOf(hall, input.ballot);
  if (votes.some(({ ballotId }) => ballotId !== ballot.id)) throw refusal("InvalidSignature");

  const calls = (await splitIntoBatches(hall, ballot, votes)).map((batch) => ({
    label: say("step", { count: batch.length }),
    to: hall.config.contracts.ballots,
    data: encodeFunctionData(batchCall(ballot.id, batch)),
    minGas: verdictGas(ballot),
  }));
  const count = votes.length;
  const id = asText(`${ballot.id}`);
  const rows = [
    { label: say("ballotRow"), value: id },
    { label: say("votesRow"), value: say("count", { count }) },
  ];
  return makePlan(account, calls, {
    title: say("title", { count }),
    sentences: [say("pays", { count, id })],
    done: say("done"),
    receipt: { rows, next: [say("next")] },
  });
}

/** The votes that a mined batch left out, each by its position in that batch. */
export function skippedVotes(hall: Hall, { logs }: Pick<TransactionReceipt, "logs">) {
  const own = logs.filter(({ address }) => sameAddress(address, hall.config.contracts.ballots));
  return parseEventLogs({ abi: ballotsAbi, eventName: "VoteSkipped", logs: own }).flatMap(({ args }) => {
    const reason: VoteRefusal | undefined = REFUSALS[args.refusal];
    return reason ? [{ position: Number(args.position), reason }] : [];
  });
}
