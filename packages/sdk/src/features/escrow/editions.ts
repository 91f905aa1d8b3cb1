// Which of a deployment's escrows has an agreement, and what each edition can do.

import type { Address } from "viem";
import type { Config } from "../../chain/config.ts";
import { answersProbe, type Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import type { Agreement, AgreementDetails } from "./agreement.ts";
import { say } from "./editions.words.ts";
import { escrow } from "./feature.ts";

/** After an upgrade, the second edition's ids start above this. The first would need 10^14 gas to get there. */
export const UPGRADE_ID_OFFSET = 1_000_000_000n;

/** The contract that has an agreement. */
export const escrowAt = ({ contracts }: Config, id: bigint): Address =>
  contracts.escrow2 && id > UPGRADE_ID_OFFSET ? contracts.escrow2 : contracts.escrow;

/** Each of a deployment's escrows, oldest first, with the id of its first agreement. */
export const escrowsOf = ({ contracts }: Config): { address: Address; firstId: number }[] => [
  { address: contracts.escrow, firstId: 1 },
  ...(contracts.escrow2 ? [{ address: contracts.escrow2, firstId: Number(UPGRADE_ID_OFFSET) + 1 }] : []),
];

/** The contract in which new agreements are made. */
export const newestEscrow = ({ contracts }: Config): Address => contracts.escrow2 ?? contracts.escrow;

const learned = new WeakMap<Hall, boolean>();

/** Whether one of the hall's escrows is of the second edition, if that can be said without a request. */
export function isKnownSecond(hall: Hall, address: Address): boolean | undefined {
  const { escrow2 } = hall.config.contracts;
  return escrow2 ? address === escrow2 : learned.get(hall);
}

/** A lone escrow is of the first edition on a site that was never upgraded, and of the second on a new one. */
export const learnEdition = (hall: Hall, isSecond: boolean) => learned.set(hall, isSecond);

/**
 * Whether new agreements can have pay links, review periods and changes. They cannot until `guildhall upgrade` has run.
 *
 * @example
 * if (await hasSecondEdition(hall)) offerPayLinks();
 */
export async function hasSecondEdition(hall: Hall): Promise<boolean> {
  const address = newestEscrow(hall.config);
  const known = isKnownSecond(hall, address);
  if (known !== undefined) return known;
  const isSecond = await answersProbe(hall, { address, probe: escrow.contracts[0].editions[1].probe });
  // A node that is behind a new deployment answers no probe, so only a yes is kept.
  if (isSecond) learnEdition(hall, true);
  return isSecond;
}

/** A first-edition agreement has no `details`, and none of the actions that change them. */
export const isSecondEdition = (agreement: Agreement): agreement is Agreement & { details: AgreementDetails } =>
  agreement.details !== undefined;

/** The actions that only the second edition has. */
export const COURSE_ACTIONS = [
  "request",
  "withdrawRequest",
  "refuseRequest",
  "payRequest",
  "proposeChange",
  "acceptChange",
  "withdrawChange",
  "extend",
  "topUp",
  "namePayee",
  "sendCredit",
  "answerRole",
  "ask",
] as const;

/** Whether an agreement's contract has an action at all. */
export const editionHas = (agreement: Agreement, action: string): boolean =>
  isSecondEdition(agreement) || !COURSE_ACTIONS.some((newer) => newer === action);

/** The refusal of what a first-edition agreement cannot do. Its code is the one that the contract would give. */
export const olderAgreement = (field?: string) => new GuildhallError("UnknownCall", say("olderAgreement"), { field });

/** Refuses what needs the second edition on a site that has not been upgraded. */
export const olderSite = (field?: string) => new GuildhallError("UnknownCall", say("olderSite"), { field });
