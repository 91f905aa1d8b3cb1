import { getErrand, type OpenCall, openCallFromJson } from "@guildhall/sdk/escrow";
import { Hono } from "hono";
import type { View } from "../chain/chainWatch.ts";
import type { Kind, Message } from "../kind.ts";
import { delivery, gasFor } from "./delivery.ts";
import { type ErrandParcel, loadOf, parcelOf } from "./parcel.ts";
import { allowanceOfOpenCall, type EscrowTerms } from "./sponsorship.ts";

interface CallMessage extends Message {
  call: OpenCall;
}

const threadOf = (call: OpenCall) => `${call.agreementId} ${call.name}${"owner" in call ? ` ${call.owner}` : ""}`;

async function parcelFor(terms: EscrowTerms, view: View, call: OpenCall): Promise<ErrandParcel> {
  const errand = await getErrand(view.hall, { request: call, now: view.time });
  const { to, data, deadline } = errand;
  const charge = { allowance: await allowanceOfOpenCall(terms, view, errand), at: view.time, isSigned: false };
  const load = loadOf(charge, await gasFor(view, terms.account.address, errand), [deadline]);
  return parcelOf({
    ...load,
    thread: threadOf(call),
    about: `${call.name} in agreement ${call.agreementId}`,
    to,
    data,
  });
}

/** The calls that anyone may send in an agreement. They carry no signature. */
export const calls = (terms: EscrowTerms): Kind<CallMessage, ErrandParcel> => ({
  ...delivery(terms.account.address),
  name: "calls",
  noun: "call",

  parse(json) {
    const call = openCallFromJson(json);
    return { thread: threadOf(call), signedAt: 0, call };
  },
  // The same call pays the next request too, so one that is done is no answer to it.
  isCopy: () => false,
  propose: async (view, { call }) => ({
    parcel: await parcelFor(terms, view, call),
    compare: (thread) => thread.find(({ outcome }) => outcome === undefined),
  }),

  routes: (desk) =>
    new Hono()
      .get("/calls", async (c) => {
        const call = openCallFromJson(c.req.query());
        return c.json({ ...(await desk.offer((view) => parcelFor(terms, view, call))), contract: terms.escrow });
      })
      .get("/calls/status", (c) => c.json(desk.statusOf(threadOf(openCallFromJson(c.req.query()))))),
});
