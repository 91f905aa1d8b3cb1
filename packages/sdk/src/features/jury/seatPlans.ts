import { juryAbi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { parseAddress } from "../../values/address.ts";
import { anAddress, aRecordOrAddress, checkArguments } from "../../values/arguments.ts";
import { asAccount, asList } from "../../words/message.ts";
import { decidesByMedian, type Jury, juryFrom, sitsOn } from "./jury.ts";
import { say } from "./seatPlans.words.ts";

/** A member, and their jury. */
export interface SeatInput {
  account: Address;
  jury: Jury | Address;
}

const SEAT_INPUT = { account: anAddress, jury: aRecordOrAddress };

async function requireSeat(hall: Hall, input: SeatInput): Promise<Jury> {
  const jury = await juryFrom(hall, input.jury);
  if (!jury) throw new GuildhallError("InvalidAccount", say("noJury"), { field: "jury" });
  if (!decidesByMedian(jury)) throw new GuildhallError("InvalidInput", say("earlier"), { field: "jury" });
  if (!sitsOn(jury, input.account)) throw new GuildhallError("NotAJuror", say("noSeat"));
  return jury;
}

const juryRows = ({ address, members }: Jury) => [
  { label: say("jury"), value: asAccount(address) },
  { label: say("members"), value: asList(members.map((member) => asAccount(member))) },
];

/** What `planAnswerSeat` takes. */
export interface SeatAnswerInput extends SeatInput {
  serves: boolean;
}

/**
 * A member says whether they serve on a jury, in every agreement that names it. Anyone can put anyone on one.
 *
 * @example
 * await planAnswerSeat(hall, { account: juror, jury: agreement.arbitrator, serves: true });
 */
export async function planAnswerSeat(hall: Hall, input: SeatAnswerInput): Promise<WordedPlan> {
  checkArguments(hall, input, { ...SEAT_INPUT, serves: v.boolean() });
  const jury = await requireSeat(hall, input);
  const answer = input.serves ? "accept" : "decline";
  const sentences = [say(`effect.${answer}`), say("changeable")];
  const data = encodeFunctionData({ abi: juryAbi, functionName: "answerSeat", args: [input.serves] });
  const call = { to: jury.address, data };
  return makePlan(input.account, call, {
    title: say(`title.${answer}`),
    sentences,
    receipt: { rows: juryRows(jury), next: sentences },
    done: say(`done.${answer}`),
  });
}

/** What `planNameSeatPayee` takes. */
export interface SeatPayeeInput extends SeatInput {
  /** The member's own address undoes an earlier choice. */
  payee: Address;
}

/**
 * Has a member's fees from this jury's later verdicts sent to another address.
 *
 * @example
 * await planNameSeatPayee(hall, { account: juror, jury, payee: savings });
 */
export async function planNameSeatPayee(hall: Hall, input: SeatPayeeInput): Promise<WordedPlan> {
  checkArguments(hall, input, { ...SEAT_INPUT, payee: v.string() });
  const jury = await requireSeat(hall, input);
  const payee = inField("payee", () => parseAddress(input.payee));
  const warnings = await checkPayee(hall, payee, "payee");
  const sentences = [say("payee.effect", { payee: asAccount(payee) }), say("payee.credit")];
  const data = encodeFunctionData({ abi: juryAbi, functionName: "nameSeatPayee", args: [payee] });
  const call = { to: jury.address, data };
  return makePlan(input.account, call, {
    title: say("payee.title"),
    sentences,
    warnings,
    receipt: { rows: [{ label: say("payee.to"), value: asAccount(payee) }, ...juryRows(jury)], next: sentences },
    done: say("payee.done"),
  });
}
