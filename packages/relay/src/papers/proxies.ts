import { parseAddress, parseId, relayRefusal } from "@guildhall/sdk";
import {
  checkSignedProxy,
  isProxySignedByKey,
  planSubmitProxy,
  proxyFromJson,
  proxyToJson,
  type SignedProxy,
} from "@guildhall/sdk/meetings";
import { Hono } from "hono";
import * as v from "valibot";
import type { View } from "../chain/chainWatch.ts";
import { type Entry, isLive, type Kind, type Message, type Parcel, type Proposal } from "../kind.ts";
import type { Sponsorship } from "../settings.ts";
import { loadOf, SignedRecord } from "../signedLoad.ts";
import { threadOf } from "./parcel.ts";
import { checkPlaceIsSponsored, getSponsoredMeeting } from "./sponsorship.ts";

/** A change writes up to five new words of storage, where a paper writes one. */
const MORE_THAN_A_PAPER = 130_000n;
const WHOLE_TRANSACTION = 100;

interface ProxyMessage extends Message {
  proxy: SignedProxy;
}

interface ProxyParcel extends ProxyMessage, Parcel, SignedRecord {}

const messageOf = (proxy: SignedProxy): ProxyMessage => ({
  thread: threadOf(proxy.meetingId, proxy.member, false),
  signedAt: proxy.signedAt,
  proxy,
});

function parcelOf({ seal, closesAt, byWallet, proxy }: SignedRecord & { proxy: SignedProxy }): ProxyParcel {
  const load = loadOf(proxy.meetingId, closesAt, byWallet);
  return { ...messageOf(proxy), ...load, room: WHOLE_TRANSACTION, gas: load.gas + MORE_THAN_A_PAPER, seal, byWallet };
}

const ProxyRecord = v.object({ ...SignedRecord.entries, proxy: v.pipe(v.unknown(), v.transform(proxyFromJson)) });

const saySame = (one: SignedProxy, other: SignedProxy) =>
  one.kind === other.kind && one.holder === other.holder && one.changes === other.changes;

async function propose(sponsorship: Sponsorship, view: View, proxy: SignedProxy): Promise<Proposal<ProxyParcel>> {
  const { meeting, closesAt } = await getSponsoredMeeting(sponsorship, view, proxy.meetingId, "frozen");
  checkPlaceIsSponsored(sponsorship, meeting, proxy.index);
  const byWallet = !(await isProxySignedByKey(view.hall, meeting, proxy));

  function compare(thread: readonly Entry<ProxyParcel>[]) {
    const earlier = thread.filter(({ parcel }) => parcel.seal === meeting.seal);
    const rival = earlier.findLast((entry) => isLive(entry) && entry.parcel.proxy.changes === proxy.changes);
    if (rival && saySame(rival.parcel.proxy, proxy)) return rival;
    if (rival) throw relayRefusal("ProxyNotSigned");
    // Counted apart, so that a member cannot use up the changes with which their proxy could be rid of them.
    const alike = earlier.filter(({ parcel }) => parcel.proxy.kind === proxy.kind);
    if (alike.length > sponsorship.maxChanges) throw relayRefusal("TooManyChanges");
    return undefined;
  }
  return { parcel: parcelOf({ seal: meeting.seal, closesAt, byWallet, proxy }), compare };
}

/** Signed appointments and resignations of proxies. Each goes in a transaction of its own. */
export const proxies = (sponsorship: Sponsorship): Kind<ProxyMessage, ProxyParcel> => ({
  name: "proxies",
  noun: "change of proxy",
  earlyFaults: ["UnknownMeeting", "WrongMeetingStatus", "ProxyNotSigned", "NotAMember", "NotTheProxy"],
  groupFaults: ["UnknownMeeting", "WrongMeetingStatus"],

  parse: (json) => messageOf(proxyFromJson(json)),
  isCopy: ({ proxy }, held) => saySame(proxy, held.proxy) && proxy.signature === held.proxy.signature,
  propose: (view, { proxy }) => propose(sponsorship, view, proxy),
  check: ({ hall }, { proxy }) => checkSignedProxy(hall, { proxy }),

  async callFor({ hall }, account, [parcel, ...more]) {
    const [step] = parcel ? (await planSubmitProxy(hall, { account, proxy: parcel.proxy })).steps : [];
    if (!step || more.length > 0) throw new Error("A change of proxy takes one transaction.");
    return step;
  },
  skippedIn: () => [],

  toRecord: ({ seal, closesAt, byWallet, proxy }) => ({ seal, closesAt, byWallet, proxy: proxyToJson(proxy) }),
  fromRecord: (record) => parcelOf(v.parse(ProxyRecord, record)),
  summarize: ({ proxy: { signedAt, changes } }) => ({ signedAt, changes }),
  describe: ({ proxy }) => `the change of proxy for ${proxy.member} in meeting ${proxy.meetingId}`,

  routes: (desk) =>
    new Hono().get("/meetings/:id/proxies/:member", (c) => {
      const { id, member } = c.req.param();
      return c.json(desk.statusOf(threadOf(parseId(id), parseAddress(member), false)));
    }),
});
