import { DAY, parseId, relayRefusal, sameAddress } from "@guildhall/sdk";
import {
  checkTellerPage,
  getAgenda,
  planSubmitTellerPages,
  type SignedTellerPage,
  tellerAllowance,
  tellerPageFromJson,
} from "@guildhall/sdk/meetings";
import { Hono } from "hono";
import { type Address, size } from "viem";
import type { View } from "../chain/chainWatch.ts";
import { type Entry, isLive, type Kind, type Proposal } from "../kind.ts";
import { getListedMeeting } from "../papers/sponsorship.ts";
import type { Sponsorship } from "../settings.ts";
import {
  fromRecord,
  loadOf,
  messageOf,
  type PageMessage,
  type PageParcel,
  parcelOf,
  threadOf,
  toRecord,
} from "./parcel.ts";

/** How long after the close the tellers are paid for. */
const TIME_TO_COUNT = 90 * DAY;

async function getSponsoredTellers(sponsorship: Sponsorship, view: View, id: bigint) {
  const meeting = await getListedMeeting(sponsorship, view, id);
  const { closesAt } = meeting.rules;
  if (closesAt === undefined) throw relayRefusal("NotSponsored", "This meeting has no closing time.");
  if (meeting.status === "Counted" || meeting.status === "Cancelled") throw relayRefusal("WrongMeetingStatus");
  const agenda = await view.once(`agenda ${id}`, () => getAgenda(view.hall, { meeting }));
  if (!agenda.secret) throw relayRefusal("NotSponsored", "This meeting is not secret.");
  const members = Math.min(meeting.members.size, 2 * meeting.roll.size);
  // Until the close a draft can claim any roll, and only the key is made.
  const allowance = tellerAllowance(agenda, members, meeting.status === "Closed" ? "count" : "key");
  return { ...agenda.secret, allowance, closesAt: closesAt + TIME_TO_COUNT };
}

const isSame = (one: SignedTellerPage, other: SignedTellerPage) =>
  one.teller === other.teller &&
  one.topic === other.topic &&
  one.number === other.number &&
  one.hashes.join() === other.hashes.join();

async function propose(sponsorship: Sponsorship, view: View, page: SignedTellerPage): Promise<Proposal<PageParcel>> {
  const { tellers, allowance, closesAt } = await getSponsoredTellers(sponsorship, view, page.meetingId);
  if (!sameAddress(tellers[page.seat], page.teller)) {
    throw relayRefusal("NotSponsored", "The meeting has another teller in this seat.");
  }

  function compare(thread: readonly Entry<PageParcel>[]) {
    const same = thread.findLast((entry) => isLive(entry) && isSame(entry.parcel.page, page));
    if (same) return same;
    // Pages that failed count too: they may have cost gas.
    const bytes = thread.reduce((sum, { parcel }) => sum + size(parcel.page.data), size(page.data));
    const attempts = 1 + sponsorship.maxChanges;
    if (thread.length >= attempts * allowance.pages || bytes > attempts * allowance.bytes) {
      throw relayRefusal("NotSponsored", "The relay has paid for as many of this teller's messages as it allows.");
    }
    return undefined;
  }
  return { parcel: parcelOf({ page, closesAt }), compare };
}

/** The signed messages of a secret meeting's tellers. @param contract Where they go, if the deployment has it. */
export const tellerPages = (
  sponsorship: Sponsorship,
  contract: Address | undefined,
): Kind<PageMessage, PageParcel> => ({
  name: "teller-pages",
  noun: "teller's page",
  earlyFaults: ["UnknownMeeting", "MessageNotSigned"],
  groupFaults: [],
  bodyLimit: 220 * 1024,

  parse: (json) => messageOf(tellerPageFromJson(json)),
  isCopy: ({ page }, held) => isSame(page, held.page) && page.signature === held.page.signature,
  propose: (view, { page }) => propose(sponsorship, view, page),
  check: ({ hall }, { page }) => checkTellerPage(hall, { page }),

  async callFor({ hall }, account, parcels) {
    const { steps } = await planSubmitTellerPages(hall, { account, pages: parcels.map(({ page }) => page) });
    const [step] = steps;
    if (!step || steps.length > 1) throw new Error("A teller's page takes a transaction of its own.");
    return step;
  },
  skippedIn: () => [],

  toRecord,
  fromRecord,
  summarize: ({ signedAt, page: { topic } }) => ({ signedAt, topic }),
  describe: ({ page }) => `a page from teller ${page.teller} in meeting ${page.meetingId}`,

  routes: (desk) =>
    new Hono()
      .get("/meetings/:id/tellers", async (c) => {
        const id = parseId(c.req.param("id"));
        const offer = desk.offer(async (view) =>
          loadOf(id, (await getSponsoredTellers(sponsorship, view, id)).closesAt, 0),
        );
        return c.json({ ...(await offer), contract });
      })
      .get("/meetings/:id/tellers/:seat{[0-8]}", (c) => {
        const { id, seat } = c.req.param();
        return c.json(desk.statusOf(threadOf(parseId(id), Number(seat))));
      }),
});
