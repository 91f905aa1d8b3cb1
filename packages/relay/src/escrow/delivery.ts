// What signed actions and the calls that anyone may send have in common, once they are accepted.
import { explainError, GuildhallError, withinGasCap } from "@guildhall/sdk";
import { type Errand, explainFreeError, relayGasFor } from "@guildhall/sdk/escrow";
import type { Address } from "viem";
import { call, estimateGas } from "viem/actions";
import type { View } from "../chain/chainWatch.ts";
import { isRefusal } from "../chain/failures.ts";
import type { Kind, Message } from "../kind.ts";
import { type ErrandParcel, fromRecord, toRecord } from "./parcel.ts";

/** A wallet or a token that uses up the gas has refused too. Taken for the node's trouble, it would hold up the queue. */
function asRefusal(thrown: unknown): never {
  const error = explainError(thrown);
  if (error.code === "RpcUnavailable" || isRefusal(error.code)) throw error;
  throw new GuildhallError("Reverted", "The call fails with the gas that the relay gives it.");
}

/** The gas limit for an errand, which is also what it is charged. It throws if the contract would refuse it. */
export async function gasFor({ hall }: View, from: Address, { to, data }: Errand): Promise<bigint> {
  const estimate = await estimateGas(hall.client, { account: from, to, data, prepare: false }).catch(asRefusal);
  return withinGasCap(relayGasFor(estimate), estimate);
}

async function check({ hall }: View, from: Address, { to, data, gas }: ErrandParcel): Promise<void> {
  await call(hall.client, { account: from, to, data, gas }).catch(asRefusal);
}

type Own = "name" | "noun" | "parse" | "isCopy" | "propose" | "routes";

/** @param from The relay's account. */
export const delivery = (from: Address): Omit<Kind<Message, ErrandParcel>, Own> => ({
  isPaidForOnce: true,
  explain: explainFreeError,
  earlyFaults: [
    "UnknownAgreement",
    "WrongStatus",
    "AgreementChanged",
    "InvalidAccountNonce",
    "ActionNotSigned",
    "NoRequest",
    "NoOffer",
    "NoChangeProposed",
    "NoCredit",
    "RequestNotDue",
    "DeadlineNotPassed",
    "NotInDispute",
    "NoVerdictYet",
  ],
  groupFaults: [],

  check: (view, parcel) => check(view, from, parcel),
  async callFor(view, _, [parcel]) {
    if (!parcel) throw new Error("A batch is empty.");
    await check(view, from, parcel);
    return { to: parcel.to, data: parcel.data, gas: parcel.gas };
  },
  skippedIn: () => [],

  toRecord,
  fromRecord,
  summarize: ({ signedAt, signed }) => ({ signedAt, expiry: signed?.expiry }),
  describe: ({ about }) => about,
});
