import type { Address } from "viem";
import { type Asset, getAsset } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { aRecordOrId, checkArguments, idOf } from "../../values/arguments.ts";
import { getCaseBallotId, getCaseVotes, getJury, type Jury, listJuries } from "../jury/index.ts";
import { type Agreement, jurorsOf } from "./agreement.ts";
import { decodeView, getCredit, getView, getViews } from "./contractViews.ts";

/** Adds what the view of an agreement cannot know: its jury's ballot, and its jurors' credits. */
async function withCase(hall: Hall, agreement: Agreement): Promise<Agreement> {
  const { id, jury, status, reason, feeBps } = agreement;
  if (!jury || status === "Open" || status === "Active") return agreement;

  const creditOf = async (account: Address) => ({ account, amount: await getCredit(hall, id, account) });
  const [ballotId, fees] = await Promise.all([
    getCaseBallotId(hall, jury, id),
    inParallel(reason === "Ruled" && feeBps > 0 ? jurorsOf(agreement) : [], creditOf),
  ]);
  const credits = [...agreement.credits, ...fees.filter(({ amount }) => amount > 0n)];
  if (status !== "Disputed" || ballotId === undefined) return { ...agreement, ballotId, credits };
  return { ...agreement, ballotId, credits, juryVotes: await getCaseVotes(hall, ballotId) };
}

/** What `getAgreement` takes. */
export interface AgreementId {
  id: bigint;
}

/**
 * Reads an agreement from contract state alone.
 *
 * @example
 * const { status, pot } = await getAgreement(hall, { id: 7n });
 */
export async function getAgreement(hall: Hall, input: AgreementId): Promise<Agreement> {
  checkArguments(hall, input, { id: aRecordOrId });
  const view = await getView(hall, idOf(input.id));
  const [asset, jury] = await Promise.all([
    getAsset(hall, { address: view.conditions.asset }),
    getJury(hall, { address: view.conditions.arbitrator }),
  ]);
  return withCase(hall, decodeView(view, asset, jury));
}

/** An agreement as it was given, or read now if only its id was. */
export const agreementFrom = async (hall: Hall, given: Agreement | bigint): Promise<Agreement> =>
  typeof given === "object" && "status" in given ? given : getAgreement(hall, { id: idOf(given) });

/** @param juries Every jury, for a caller that has already listed them. */
export async function getAgreements(
  hall: Hall,
  ids: readonly bigint[],
  juries?: Jury[] | Promise<Jury[]>,
): Promise<Agreement[]> {
  if (ids.length === 0) return [];
  const [views, allJuries] = await Promise.all([getViews(hall, ids), juries ?? listJuries(hall)]);

  const juryAt = new Map(allJuries.map((jury) => [jury.address, jury]));
  const assets = new Map<Address, Promise<Asset>>();
  return inParallel(views, async (view) => {
    const { asset: address, arbitrator } = view.conditions;
    const asset = assets.get(address) ?? getAsset(hall, { address });
    assets.set(address, asset);
    return withCase(hall, decodeView(view, await asset, juryAt.get(arbitrator)));
  });
}
