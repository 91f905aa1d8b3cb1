import { parseAddress, parseId } from "@guildhall/sdk";
import {
  checkSignedPaper,
  getAgenda,
  paperFromJson,
  paperLength,
  planSubmitPapers,
  skippedPapers,
} from "@guildhall/sdk/meetings";
import { Hono } from "hono";
import type { Address } from "viem";
import type { Kind } from "../kind.ts";
import type { Sponsorship } from "../settings.ts";
import { GAS_PER_BYTE, loadOf } from "../signedLoad.ts";
import { fromRecord, messageOf, type PaperMessage, type PaperParcel, threadOf, toRecord } from "./parcel.ts";
import { getListedMeeting, getSponsoredMeeting, proposePaper, saySame } from "./sponsorship.ts";

const NEVER = 2 ** 32;

/** Signed papers in a meeting. @param contract Where they go, if the deployment has meetings. */
export const papers = (sponsorship: Sponsorship, contract: Address | undefined): Kind<PaperMessage, PaperParcel> => ({
  name: "papers",
  noun: "paper",
  earlyFaults: [
    "UnknownMeeting",
    "WrongMeetingStatus",
    "SignedInFuture",
    "PaperNotSigned",
    "NotAMember",
    "NotTheProxy",
  ],
  groupFaults: ["UnknownMeeting", "WrongMeetingStatus"],
  bodyLimit: 150 * 1024,

  parse: (json) => messageOf(paperFromJson(json)),
  isCopy: ({ paper }, held) => saySame(paper, held.paper) && paper.signature === held.paper.signature,
  propose: (view, { paper }) => proposePaper(sponsorship, view, paper),
  check: ({ hall }, { paper }) => checkSignedPaper(hall, { paper }),

  async callFor({ hall }, account, parcels) {
    const batch = parcels.map(({ paper }) => paper);
    const { steps } = await planSubmitPapers(hall, { account, meeting: batch[0]?.meetingId ?? 0n, papers: batch });
    const [step] = steps;
    if (!step || steps.length > 1) throw new Error("A batch does not fit one transaction.");
    return step;
  },
  skippedIn: (hall, receipt) =>
    skippedPapers(hall, receipt).map(({ position, reason }) => ({
      position,
      code: reason,
      isFinal: reason !== "SignedInFuture",
    })),

  toRecord,
  fromRecord,
  summarize: ({ paper: { signedAt, answers } }) => ({ signedAt, answers }),
  describe: ({ paper }) => `the paper of ${paper.member} in meeting ${paper.meetingId}`,

  routes: (desk) =>
    new Hono()
      .get("/meetings/:id", async (c) => {
        const id = parseId(c.req.param("id"));
        const offer = desk.offer(async (view) =>
          loadOf(id, (await getSponsoredMeeting(sponsorship, view, id)).closesAt, false),
        );
        return c.json({ ...(await offer), contract });
      })
      .get("/meetings/:id/prospect/:papers{[0-9]{1,6}}", async (c) => {
        const id = parseId(c.req.param("id"));
        const offer = desk.offer(async (view) => {
          const meeting = await getListedMeeting(sponsorship, view, id);
          const bytes = BigInt(paperLength(await getAgenda(view.hall, { meeting })));
          // A draft's closing time can still change, so it is left to the chair's page.
          const load = loadOf(id, NEVER, false);
          return { ...load, gas: (load.gas + bytes * GAS_PER_BYTE) * BigInt(c.req.param("papers")) };
        });
        return c.json({ ...(await offer), contract });
      })
      .get("/meetings/:id/papers/:member", (c) => {
        const { id, member } = c.req.param();
        return c.json(desk.statusOf(threadOf(parseId(id), parseAddress(member), false)));
      })
      .get("/meetings/:id/proxy-papers/:member", (c) => {
        const { id, member } = c.req.param();
        return c.json(desk.statusOf(threadOf(parseId(id), parseAddress(member), true)));
      }),
});
