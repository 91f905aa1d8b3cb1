import type { Address } from "viem";
import { type Asset, getAsset } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { aRecordOrId, checkArguments, idOf } from "../../values/arguments.ts";
import { getJury, type Jury, listJuries } from "../jury/index.ts";
import type { Agreement } from "./agreement.ts";
import { type SeatsRead, withCase } from "./cases/reads.ts";
import { decodeView, getView, getViews } from "./contractViews.ts";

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
  const seats: SeatsRead = new Map();
  return inParallel(views, async (view) => {
    const { asset: address, arbitrator } = view.conditions;
    const asset = assets.get(address) ?? getAsset(hall, { address });
    assets.set(address, asset);
    return withCase(hall, decodeView(view, await asset, juryAt.get(arbitrator)), seats);
  });
}
