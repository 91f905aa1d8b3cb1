// What someone who pays for another's action needs to know of it first.
import * as v from "valibot";
import type { Address, Hex } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { sameAddress } from "../../../values/address.ts";
import { anAddress, aRecordOrId, checkArguments } from "../../../values/arguments.ts";
import { type Agreement, hasPaidIn, roleIn } from "../agreement.ts";
import { agreementFrom, getAgreement } from "../reads.ts";
import { type AgreementEvent, getAgreementRecord } from "../record.ts";
import { decodeCall, executeCall, paysIn, subjectOf } from "../signed/forwarder.ts";
import { forwarderFor } from "../signed/plans.ts";
import { aSignedAction, type SignedAction } from "../signed/signedAction.ts";
import { deadlineOf } from "./deadline.ts";
import { encodeOpenCall, type OpenCall, servedBy } from "./openCall.ts";
import { say } from "./words.ts";

/** A transaction that is sent for someone else. Whether it would succeed has not been tried. */
export interface Errand {
  to: Address;
  data: Hex;
  /** The contract's name for what it does. */
  name: string;
  /** There is none yet for a pay link or a new agreement, and none for a juror's seat. */
  agreement: Agreement | undefined;
  /** The first time by which it has to be mined, if there is one. A signature's expiry is not counted. */
  deadline: number | undefined;
  /** Its signer, or else those whom it pays or whose dispute it brings on. */
  serves: Address[];
}

/** What `getErrand` takes. */
export interface ErrandQuery {
  request: SignedAction | OpenCall;
  /** The chain's time. */
  now: number;
}

async function ofAction(hall: Hall, action: SignedAction, now: number): Promise<Errand> {
  const call = decodeCall(action.data);
  if (!call) throw new GuildhallError("NotForwardable", say("notCarried"));
  if (paysIn(action)) throw refusal("PaymentNotSignable");
  const { id } = subjectOf(action.data);
  const [forwarder, agreement] = await Promise.all([
    forwarderFor(hall, action),
    id === undefined ? undefined : getAgreement(hall, { id }),
  ]);
  const { to, data } = executeCall(forwarder, action);
  const deadline = deadlineOf(call, agreement, now);
  return { to, data, name: call.functionName, agreement, deadline, serves: [action.signer] };
}

async function ofOpenCall(hall: Hall, open: OpenCall, now: number): Promise<Errand> {
  const agreement = await getAgreement(hall, { id: open.agreementId });
  const { to, data } = encodeOpenCall(hall, open, agreement);
  const call = decodeCall(data);
  const deadline = call && deadlineOf(call, agreement, now);
  return { to, data, name: open.name, agreement, deadline, serves: servedBy(open, agreement) };
}

/**
 * The transaction that carries out a signed action, or a call that anyone may send. It goes only to the deployment's
 * own contracts.
 *
 * @example
 * const { to, data, deadline } = await getErrand(hall, { request: actionFromJson(body), now });
 */
export async function getErrand(hall: Hall, query: ErrandQuery): Promise<Errand> {
  const aRequest = v.union([aSignedAction, v.object({ name: v.string(), agreementId: v.bigint() })]);
  checkArguments(hall, query, { request: aRequest, now: v.number() });
  const { request, now } = query;
  return "signer" in request ? ofAction(hall, request, now) : ofOpenCall(hall, request, now);
}

/** What `hasTakenPart` takes. */
export interface PartQuery {
  agreement: Agreement | bigint;
  account: Address;
}

/** Events whose `by` is whom they befell, whoever brought them about. */
const UNCHOSEN: AgreementEvent["kind"][] = ["Created", "Credited", "CreditWithdrawn"];

/**
 * Whether an account made an agreement, signed its pay link, or has acted in it. Being named or paid is not enough,
 * since a stranger can bring that about.
 *
 * @example
 * if (await hasTakenPart(hall, { agreement: 7n, account })) payForIt();
 */
export async function hasTakenPart(hall: Hall, query: PartQuery): Promise<boolean> {
  checkArguments(hall, query, { agreement: aRecordOrId, account: anAddress });
  const { account } = query;
  const agreement = await agreementFrom(hall, query.agreement);
  const role = roleIn(agreement, account);
  if (role === "first" || role === "second") {
    const hasRequested = role === "second" && agreement.details?.request !== undefined;
    if (role === agreement.creator || hasRequested || hasPaidIn(agreement, role)) return true;
  }
  const { events } = await getAgreementRecord(hall, { agreement });
  return events.some(({ kind, by }) => sameAddress(by, account) && !UNCHOSEN.includes(kind));
}
