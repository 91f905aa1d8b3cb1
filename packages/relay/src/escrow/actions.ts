import { GuildhallError, parseAddress, relayRefusal } from "@guildhall/sdk";
import { actionFromJson, getAgreement, getErrand, type SignedAction } from "@guildhall/sdk/escrow";
import { Hono } from "hono";
import * as v from "valibot";
import { type Address, keccak256, stringToBytes } from "viem";
import { type Entry, isLive, type Kind, type Message } from "../kind.ts";
import { delivery, gasFor } from "./delivery.ts";
import { type ErrandParcel, loadOf, parcelOf } from "./parcel.ts";
import { allowanceOfSigner, type EscrowTerms } from "./sponsorship.ts";

interface ActionMessage extends Message {
  action: SignedAction;
  digest: string;
}

/** A note of 16 KB in hexadecimal, with room for a wallet's signature. */
const BODY_LIMIT = 48 * 1024;

const threadOf = (signer: Address, nonce: bigint) => `${signer.toLowerCase()} ${nonce}`;

function messageOf(action: SignedAction): ActionMessage {
  const { signer, nonce, to, data, expiry } = action;
  const digest = keccak256(stringToBytes(`${to} ${data} ${expiry}`.toLowerCase()));
  return { thread: threadOf(signer, nonce), signedAt: 0, action, digest };
}

function compare({ digest }: ActionMessage, thread: readonly Entry<ErrandParcel>[]) {
  const same = thread.findLast(({ parcel }) => parcel.signed?.digest === digest);
  if (same && isLive(same)) return same;
  // A failed transaction shows the signature to everyone, who could otherwise spend its signer's allowance with it.
  if (same) throw relayRefusal("ActionExpired", "This action has failed once. Sign it again.");
  if (thread.some(({ outcome }) => outcome === undefined)) throw relayRefusal("ActionWaiting");
  return undefined;
}

const digits = (most: number) => v.pipe(v.string(), v.digits(), v.maxLength(most));
const Query = v.object({
  agreementId: v.optional(v.pipe(digits(30), v.toBigint())),
  gas: v.optional(v.pipe(digits(12), v.toBigint()), "0"),
  deadline: v.optional(v.pipe(digits(10), v.toNumber())),
  nonce: v.optional(v.pipe(digits(78), v.toBigint()), "0"),
});

function readQuery(fields: object) {
  const { success, output, issues } = v.safeParse(Query, fields);
  if (success) return output;
  const field = v.getDotPath(issues[0]) ?? undefined;
  throw new GuildhallError("InvalidInput", `The ${field} must be a whole number.`, { field });
}

/** Escrow actions that go through the Forwarder. */
export const actions = (terms: EscrowTerms): Kind<ActionMessage, ErrandParcel> => ({
  ...delivery(terms.account.address),
  name: "actions",
  noun: "action",
  bodyLimit: BODY_LIMIT,

  parse: (json) => messageOf(actionFromJson(typeof json === "object" ? json : undefined)),
  isCopy: ({ digest }, held) => digest === held.signed?.digest,

  async propose(view, message) {
    const { action, thread, digest } = message;
    const { signer, expiry } = action;
    const errand = await getErrand(view.hall, { request: action, now: view.time });
    const { to, data, name, agreement, deadline } = errand;
    const charge = { allowance: allowanceOfSigner(terms, signer, agreement), at: view.time, isSigned: true };
    const load = loadOf(charge, await gasFor(view, terms.account.address, errand), [deadline, expiry]);
    const about = `${name} by ${signer}${agreement ? ` in agreement ${agreement.id}` : ""}`;
    return {
      parcel: parcelOf({ ...load, thread, about, to, data, signed: { digest, expiry } }),
      compare: (earlier) => compare(message, earlier),
    };
  },

  routes: (desk) =>
    new Hono()
      .get("/actions/:signer", async (c) => {
        const signer = parseAddress(c.req.param("signer"));
        const { agreementId: id, gas, deadline } = readQuery(c.req.query());
        const offer = desk.offer(async (view) => {
          const isListed = id !== undefined && terms.agreements.includes(id);
          const agreement = isListed ? await getAgreement(view.hall, { id }) : undefined;
          const allowance = allowanceOfSigner(terms, signer, agreement);
          return loadOf({ allowance, at: view.time, isSigned: true }, gas, [deadline]);
        });
        return c.json({ ...(await offer), contract: terms.escrow });
      })
      .get("/actions/:signer/:nonce", (c) => {
        const { signer, nonce } = c.req.param();
        return c.json(desk.statusOf(threadOf(parseAddress(signer), readQuery({ nonce }).nonce)));
      }),
});
