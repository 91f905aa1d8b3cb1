import type { escrowAbi } from "@guildhall/abi";
import type { Address, ContractFunctionReturnType } from "viem";
import { readContract } from "viem/actions";
import { type Asset, getAsset } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { inParallel, readPages } from "../../chain/paging.ts";
import { explained } from "../../errors/explainError.ts";
import { optionalTime } from "../../values/time.ts";
import { getCaseBallotId, getCaseVotes, getJury, type Jury, listJuries } from "../jury/jury.ts";
import { type Agreement, buyerIn, jurorsOf } from "./agreement.ts";
import { escrowOf, known, PARTY_ROLES, REASONS, ROLES, STATUSES } from "./contract.ts";

type View = ContractFunctionReturnType<typeof escrowAbi, "view", "getAgreement">;

function decode(view: View, asset: Asset, jury: Jury | undefined): Agreement {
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

/** Adds what the view of an agreement cannot know: its jury's ballot, and its jurors' credits. */
async function withCase(hall: Hall, agreement: Agreement): Promise<Agreement> {
  const { id, jury, status, reason, feeBps } = agreement;
  if (!jury || status === "Open" || status === "Active") return agreement;

  const creditOf = async (account: Address) => {
    const call = { ...escrowOf(hall), functionName: "creditOf", args: [id, account] } as const;
    return { account, amount: await explained(readContract(hall.client, call)) };
  };
  const [ballotId, fees] = await Promise.all([
    getCaseBallotId(hall, jury, id),
    inParallel(reason === "Ruled" && feeBps > 0 ? jurorsOf(agreement) : [], creditOf),
  ]);
  const credits = [...agreement.credits, ...fees.filter(({ amount }) => amount > 0n)];
  if (status !== "Disputed" || ballotId === undefined) return { ...agreement, ballotId, credits };
  return { ...agreement, ballotId, credits, juryVotes: await getCaseVotes(hall, ballotId) };
}

export const getView = (hall: Hall, id: bigint): Promise<View> =>
  explained(readContract(hall.client, { ...escrowOf(hall), functionName: "getAgreement", args: [id] }));

/** Reads an agreement from contract state alone. */
export async function getAgreement(hall: Hall, id: bigint): Promise<Agreement> {
  const view = await getView(hall, id);
  const [asset, jury] = await Promise.all([
    getAsset(hall, { address: view.conditions.asset }),
    getJury(hall, view.conditions.arbitrator),
  ]);
  return withCase(hall, decode(view, asset, jury));
}

const AGREEMENTS_A_CALL = 100;

/** @param juries Every jury, for a caller that has already listed them. */
export async function getAgreements(
  hall: Hall,
  ids: readonly bigint[],
  juries?: Jury[] | Promise<Jury[]>,
): Promise<Agreement[]> {
  if (ids.length === 0) return [];
  const [views, allJuries] = await Promise.all([
    readPages(0, ids.length, AGREEMENTS_A_CALL, (from, count) => {
      const args = [ids.slice(from, from + count)] as const;
      return explained(readContract(hall.client, { ...escrowOf(hall), functionName: "getAgreements", args }));
    }),
    juries ?? listJuries(hall),
  ]);

  const juryAt = new Map(allJuries.map((jury) => [jury.address, jury]));
  const assets = new Map<Address, Promise<Asset>>();
  return inParallel(views, async (view) => {
    const { asset: address, arbitrator } = view.conditions;
    const asset = assets.get(address) ?? getAsset(hall, { address });
    assets.set(address, asset);
    return withCase(hall, decode(view, await asset, juryAt.get(arbitrator)));
  });
}
