// What a ballot is to the jury that chairs it. `Ballots` knows nothing of the agreement, or of the median.
import { escrowAbi, juryAbi } from "@guildhall/abi";
import type { Address } from "viem";
import { getAsset } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { readContract } from "../../chain/read.ts";
import { refusal } from "../../errors/sentences.ts";
import { decidesByMedian, getCase, getJury, hearingOf, type Jury } from "../jury/index.ts";
import type { BallotView, Threshold } from "./ballot.ts";

/** `Status.Disputed` and `Reason.Ruled` in the escrow contract. */
const DISPUTED = 3;
const RULED = 6;

type Case = Omit<Extract<Threshold, { chair: "jury" }>, "weight" | "chair" | "agreementId">;

async function getCaseByAgreeing(hall: Hall, escrow: Address, id: bigint, view: BallotView): Promise<Case> {
  const call = { address: escrow, abi: escrowAbi, functionName: "getAgreement", args: [id] } as const;
  const { conditions, status } = await readContract(hall.client, call);
  return { parties: [conditions.first, conditions.second], moot: status !== DISPUTED && view.winners.length === 0 };
}

async function getCaseByMedian(hall: Hall, jury: Jury, escrow: Address, id: bigint, view: BallotView): Promise<Case> {
  const [[details], { lateFrom, ballotId: latest }] = await Promise.all([
    readContract(hall.client, { address: escrow, abi: escrowAbi, functionName: "getDetails", args: [[id]] }),
    getCase(hall, { jury, agreement: id }),
  ]);
  if (!details) throw refusal("UnknownAgreement");
  const { conditions, status, reason, twoStakes } = details.agreement;
  const { first, second, firstStake, secondStake, feeBps, deadline } = conditions;
  const buyer = details.reviewDays > 0 ? "client" : "buyer";
  const purchase = secondStake === 0n ? { first: buyer, second: "seller" } : { first: "seller", second: buyer };
  const roles = twoStakes ? { first: "first", second: "second" } : purchase;
  const asset = await getAsset(hall, { address: conditions.asset });

  const replaced = conditions.arbitrator !== jury.address;
  const isRuled = reason === RULED && !replaced && latest === view.id;
  const dispute = { first, second, roles, asset, firstStake, secondStake, feeBps, deadline, lateFrom, isRuled };
  const moot = replaced || (status !== DISPUTED && !isRuled);
  return { parties: [first, second], moot, replaced, hearing: hearingOf(dispute, view) };
}

export async function getThreshold(hall: Hall, view: BallotView): Promise<Threshold | undefined> {
  const weight = view.rules.threshold;
  if (weight === 0n) return undefined;
  const jury = await getJury(hall, { address: view.chair });
  if (!jury?.escrow) return { weight, chair: "unknown" };

  const call = { address: jury.address, abi: juryAbi, functionName: "agreementOf", args: [view.id] } as const;
  const agreementId = await readContract(hall.client, call);
  const reading = decidesByMedian(jury)
    ? getCaseByMedian(hall, jury, jury.escrow, agreementId, view)
    : getCaseByAgreeing(hall, jury.escrow, agreementId, view);
  return { weight, chair: "jury", agreementId, ...(await reading) };
}
