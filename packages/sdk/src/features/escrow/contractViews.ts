// How the contract's state is read and decoded. See contract.ts.
import { escrowAbi } from "@guildhall/abi";
import { type Address, type ContractFunctionReturnType, decodeFunctionResult, type Hex, zeroAddress } from "viem";
import type { Asset } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { readPages } from "../../chain/paging.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import type { GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { optionalTime } from "../../values/time.ts";
import type { Jury } from "../jury/index.ts";
import { type Agreement, type AgreementDetails, type AgreementStatus, buyerIn, type LastBlocks } from "./agreement.ts";
import { ANSWERS, escrowOf, known, PARTY_ROLES, REASONS, ROLES, STATUSES } from "./contract.ts";
import { escrowAt, escrowsOf, isKnownSecond, learnEdition, newestEscrow } from "./editions.ts";

type Details = ContractFunctionReturnType<typeof escrowAbi, "view", "getDetails">[number];
type View = Details["agreement"] & { details?: Details };

function decodeDetails({ reviewDays, answer, agreedDeadline, jointDeadline, ...view }: Details): AgreementDetails {
  const { request, change } = view;
  const proposer = PARTY_ROLES[change.by];
  const [first, second, arbitrator] = view.payees;
  return {
    reviewDays,
    answer: ANSWERS[answer],
    agreedDeadline: optionalTime(agreedDeadline),
    jointDeadline: optionalTime(jointDeadline),
    request: request.amount === 0n ? undefined : { ...request, dueAt: optionalTime(request.dueAt) },
    change: proposer && {
      by: proposer,
      deadline: optionalTime(change.deadline),
      arbitrator: change.arbitrator === zeroAddress ? undefined : change.arbitrator,
      expiry: change.expiry,
    },
    payees: { first, second, arbitrator },
    lastBlocks: { main: view.agreement.lastBlock, annex: view.lastAnnexBlock },
  };
}

export const lastBlocksIn = ({ lastBlock, details }: View): LastBlocks => ({
  main: lastBlock,
  annex: details?.lastAnnexBlock ?? 0,
});

export const laterOf = ({ main, annex }: LastBlocks) => Math.max(main, annex);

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
    lastBlock: laterOf(lastBlocksIn(view)),
    ...(view.details && { details: decodeDetails(view.details) }),
  };
}

/** Until the contract's edition is known it is asked in both ways at once, so that learning it costs no round trip. */
async function readViews(hall: Hall, address: Address, ids: readonly bigint[]): Promise<readonly View[]> {
  const contract = { address, abi: escrowAbi, args: [ids] } as const;
  const asFirst = () => explained(readContract(hall.client, { ...contract, functionName: "getAgreements" }));
  const asSecond = async () =>
    (await explained(readContract(hall.client, { ...contract, functionName: "getDetails" }))).map((details) => ({
      ...details.agreement,
      details,
    }));
  const isSecond = isKnownSecond(hall, address);
  if (isSecond !== undefined) return isSecond ? asSecond() : asFirst();

  const [first, second] = await Promise.allSettled([asFirst(), asSecond()]);
  if (second.status === "rejected" && second.reason.code !== "UnknownCall") throw second.reason;
  learnEdition(hall, second.status === "fulfilled");
  const answer = second.status === "fulfilled" ? second : first;
  if (answer.status === "rejected") throw answer.reason;
  return answer.value;
}

export async function getView(hall: Hall, id: bigint): Promise<View> {
  const [view] = await readViews(hall, escrowAt(hall.config, id), [id]);
  if (!view) throw refusal("UnknownAgreement");
  return view;
}

const AGREEMENTS_A_CALL = 100;

/** In the order of `ids`. */
export async function getViews(hall: Hall, ids: readonly bigint[]): Promise<View[]> {
  const addresses = new Set(ids.map((id) => escrowAt(hall.config, id)));
  const pages = await Promise.all(
    [...addresses].map((address) => {
      const own = ids.filter((id) => escrowAt(hall.config, id) === address);
      return readPages(0, own.length, AGREEMENTS_A_CALL, (from, count) =>
        readViews(hall, address, own.slice(from, from + count)),
      );
    }),
  );
  const views = new Map(pages.flat().map((view) => [view.id, view]));
  return ids.flatMap((id) => views.get(id) ?? []);
}

export const peopleIn = ({ conditions, creator }: View) => ({ ...conditions, creator: known(ROLES, creator) });

/** @param answer A view as the node returns it. */
export const potIn = (answer: Hex): bigint =>
  decodeFunctionResult({ abi: escrowAbi, functionName: "getAgreement", data: answer }).pot;

export const getCredit = (hall: Hall, id: bigint, account: Address): Promise<bigint> =>
  explained(readContract(hall.client, { ...escrowOf(hall, id), functionName: "creditOf", args: [id, account] }));

/** The ids that one escrow has given out: `count` of them, from `firstId`. */
export interface IdRange {
  address: Address;
  firstId: number;
  count: number;
}

/** One for each escrow, oldest first. */
export const getIdRanges = (hall: Hall): Promise<IdRange[]> =>
  Promise.all(
    escrowsOf(hall.config).map(async ({ address, firstId }) => {
      const count = readContract(hall.client, { address, abi: escrowAbi, functionName: "agreementCount" });
      return { address, firstId, count: Number(await explained(count)) };
    }),
  );

const APPOINTMENTS_A_CALL = 2_000n;

/** The agreements that were ever handed to an arbitrator by a change. The first edition has none. */
export async function getAppointments(hall: Hall, arbitrator: Address): Promise<bigint[]> {
  const address = newestEscrow(hall.config);
  if (isKnownSecond(hall, address) === false) return [];
  const ids: bigint[] = [];
  for (;;) {
    const args = [arbitrator, BigInt(ids.length), APPOINTMENTS_A_CALL] as const;
    const read = readContract(hall.client, { address, abi: escrowAbi, functionName: "appointmentsOf", args });
    const page = await explained(read).catch((error: GuildhallError) => {
      if (error.code === "UnknownCall") return [];
      throw error;
    });
    ids.push(...page);
    if (page.length < APPOINTMENTS_A_CALL) return ids;
  }
}

/** How many ids one call can search for this many accounts within 12 million gas. */
export const idsACall = (accounts: number) => Math.floor(12_000_000 / (7_500 + 1_000 * accounts));

/** A search's calls are heavy. More at once would take all of a browser's six connections, and hold up the page. */
const SCANS_AT_ONCE = 5;

/** The ids from `from` up to but not including `end` that match, in ascending order. Both are in one `IdRange`. */
export function scan(hall: Hall, accounts: Address[], status: AgreementStatus | undefined, from: number, end: number) {
  const read = (fromId: number, count: number) => {
    const args = [accounts, STATUSES.indexOf(status), BigInt(fromId), BigInt(count)] as const;
    const escrow = escrowOf(hall, BigInt(fromId));
    return explained(readContract(hall.client, { ...escrow, functionName: "findAgreements", args }));
  };
  return readPages(from, end, idsACall(accounts.length), read, SCANS_AT_ONCE);
}
