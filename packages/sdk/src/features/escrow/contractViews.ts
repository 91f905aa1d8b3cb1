// How the contract's state is read and decoded. See contract.ts.
import { escrowAbi } from "@guildhall/abi";
import { type Address, type ContractFunctionReturnType, decodeFunctionResult, type Hex } from "viem";
import { readContract } from "viem/actions";
import type { Asset } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { readPages } from "../../chain/paging.ts";
import { explained } from "../../errors/explainError.ts";
import { optionalTime } from "../../values/time.ts";
import type { Jury } from "../jury/index.ts";
import { type Agreement, type AgreementStatus, buyerIn } from "./agreement.ts";
import { escrowOf, known, PARTY_ROLES, REASONS, ROLES, STATUSES } from "./contract.ts";

type View = ContractFunctionReturnType<typeof escrowAbi, "view", "getAgreement">;

export function decodeView(view: View, asset: Asset, jury: Jury | undefined): Agreement {
  const { deadline, payBy, ...rest } = view.conditions;
  const conditions = { ...rest, asset, deadline: optionalTime(deadline), payBy: optionalTime(payBy) };
  const offerer = PARTY_ROLES[view.offer.by];
  return {
    ...conditions,
    id: view.id,
    status: known(STATUSES, view.status),
    reason: REASONS[view.reason],
    creator: known(ROLES, view.creator),
    depositor: PARTY_ROLES[view.depositor],
    buyer: view.twoStakes ? undefined : buyerIn(conditions),
    pot: view.pot,
    offer: offerer && { ...view.offer, by: offerer },
    credits: [rest.first, rest.second, rest.arbitrator]
      .map((account, position) => ({ account, amount: view.credits[position] ?? 0n }))
      .filter(({ amount }) => amount > 0n),
    jury,
    ballotId: undefined,
    digest: view.digest,
    lastBlock: view.lastBlock,
  };
}

export const getView = (hall: Hall, id: bigint): Promise<View> =>
  explained(readContract(hall.client, { ...escrowOf(hall), functionName: "getAgreement", args: [id] }));

const AGREEMENTS_A_CALL = 100;

export const getViews = (hall: Hall, ids: readonly bigint[]): Promise<View[]> =>
  readPages(0, ids.length, AGREEMENTS_A_CALL, (from, count) => {
    const args = [ids.slice(from, from + count)] as const;
    return explained(readContract(hall.client, { ...escrowOf(hall), functionName: "getAgreements", args }));
  });

export const creatorIn = ({ conditions, creator }: View): Address => conditions[known(ROLES, creator)];

/** @param answer A view as the node returns it. */
export const potIn = (answer: Hex): bigint =>
  decodeFunctionResult({ abi: escrowAbi, functionName: "getAgreement", data: answer }).pot;

export const getCredit = (hall: Hall, id: bigint, account: Address): Promise<bigint> =>
  explained(readContract(hall.client, { ...escrowOf(hall), functionName: "creditOf", args: [id, account] }));

export const countAgreements = async (hall: Hall) =>
  Number(await explained(readContract(hall.client, { ...escrowOf(hall), functionName: "agreementCount" })));

/** How many ids one call can search for this many accounts within 12 million gas. */
export const idsACall = (accounts: number) => Math.floor(12_000_000 / (7_500 + 1_000 * accounts));

/** A search's calls are heavy. More at once would take all of a browser's six connections, and hold up the page. */
const SCANS_AT_ONCE = 5;

/** The ids from `from` up to but not including `end` that match, in ascending order. */
export function scan(hall: Hall, accounts: Address[], status: AgreementStatus | undefined, from: number, end: number) {
  const read = (fromId: number, count: number) => {
    const args = [accounts, STATUSES.indexOf(status), BigInt(fromId), BigInt(count)] as const;
    return explained(readContract(hall.client, { ...escrowOf(hall), functionName: "findAgreements", args }));
  };
  return readPages(from, end, idsACall(accounts.length), read, SCANS_AT_ONCE);
}
