// Who was paid a ruling's fee. The escrow's event gives only the total.
import { ballotsAbi, juryAbi } from "@guildhall/abi";
import { type Address, encodeEventTopics, parseEventLogs, zeroAddress } from "viem";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { getLogs } from "../../../chain/history.ts";
import { inParallel } from "../../../chain/paging.ts";
import { readContract } from "../../../chain/read.ts";
import { explainError, explained, isOutage } from "../../../errors/explainError.ts";
import type { Jury } from "../../jury/index.ts";
import { type Agreement, jurorsOf } from "../agreement.ts";

export interface FeeTaker {
  account: Address;
  /** Whom the escrow was told to pay, and who holds the credit if that failed. */
  payee: Address;
}

export interface FeeTakers {
  /** Each had an equal part. */
  takers: FeeTaker[];
  /** False if the node would not say where a juror's part went. */
  complete: boolean;
}

async function getNamings(hall: Hall, { address, formedBlock }: Jury) {
  const topics = encodeEventTopics({ abi: juryAbi, eventName: "SeatPayeeNamed" });
  const head = await getHead(hall);
  const logs = await getLogs(hall, [{ address, topics }], formedBlock, head.number).catch((error: unknown) => {
    if (isOutage(error)) throw explainError(error);
    return [];
  });
  return parseEventLogs({ abi: juryAbi, eventName: "SeatPayeeNamed", logs });
}

/** @param block The ruling's. A juror may have named another address since. */
export async function getFeeTakers(hall: Hall, agreement: Agreement, block: number): Promise<FeeTakers> {
  const { jury, ballotId, arbitrator, details } = agreement;
  const unnamed = (accounts: Address[]) => accounts.map((account) => ({ account, payee: account }));
  if (!jury) return { takers: unnamed([arbitrator]), complete: true };
  // The first edition pays every juror, and the second those who voted.
  if (!details) return { takers: unnamed(jurorsOf(agreement)), complete: true };
  if (ballotId === undefined) return { takers: [], complete: false };

  const ballots = { address: hall.config.contracts.ballots, abi: ballotsAbi, functionName: "hasVoted" } as const;
  const jurors = jurorsOf(agreement);
  const voted = await inParallel([...jurors.keys()], (place) =>
    explained(readContract(hall.client, { ...ballots, args: [ballotId, place] })),
  );
  const voters = jurors.filter((_, place) => voted[place]);

  const question = { address: jury.address, abi: juryAbi, functionName: "seats" } as const;
  const seats = await explained(readContract(hall.client, question));
  // A payee can be changed and never cleared, so a seat with none has never had one.
  const named = voters.filter((voter) => (seats[jury.members.indexOf(voter)]?.payee ?? zeroAddress) !== zeroAddress);
  if (named.length === 0) return { takers: unnamed(voters), complete: true };

  const namings = await getNamings(hall, jury);
  const namingsOf = (juror: Address) => namings.filter(({ args }) => args.member === juror);
  const payeeOf = (juror: Address) => namingsOf(juror).findLast(({ blockNumber }) => blockNumber <= block)?.args.payee;
  return {
    takers: voters.map((account) => ({ account, payee: payeeOf(account) ?? account })),
    complete: named.every((juror) => namingsOf(juror).length > 0),
  };
}
