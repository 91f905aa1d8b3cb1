import { parseAddress, parseId, voteFromJson } from "@guildhall/sdk";
import { checkSignedVote, getBallot, planSubmitVotes, skippedVotes } from "@guildhall/sdk/ballots";
import { Hono } from "hono";
import type { Kind } from "../kind.ts";
import { loadOf } from "../signedLoad.ts";
import { fromRecord, messageOf, threadOf, toRecord, type VoteMessage, type VoteParcel } from "./parcel.ts";
import { getSponsoredBallot, proposeVote, saySame, type VoteTerms } from "./sponsorship.ts";

/** Signed votes on a ballot. */
export const votes = (sponsorship: VoteTerms): Kind<VoteMessage, VoteParcel> => ({
  name: "votes",
  noun: "vote",
  earlyFaults: ["UnknownBallot", "WrongBallotStatus", "SignedInFuture", "InvalidSignature"],
  groupFaults: ["UnknownBallot", "WrongBallotStatus"],

  parse: (json) => messageOf(voteFromJson(json)),
  isCopy: ({ vote }, held) => saySame(vote, held.vote) && vote.signature === held.vote.signature,
  propose: (view, { vote }) => proposeVote(sponsorship, view, vote),
  check: ({ hall }, { vote }) => checkSignedVote(hall, { vote }),

  async callFor({ hall }, from, parcels) {
    const batch = parcels.map(({ vote }) => vote);
    const { steps } = await planSubmitVotes(hall, {
      account: from,
      ballot: await getBallot(hall, { id: batch[0]?.ballotId ?? 0n }),
      votes: batch,
    });
    const [step] = steps;
    if (!step || steps.length > 1) throw new Error("A batch does not fit one transaction.");
    return step;
  },
  skippedIn: (hall, receipt) =>
    skippedVotes(hall, receipt).map(({ position, reason }) => ({
      position,
      code: reason === "AlreadyDecided" ? "WrongBallotStatus" : reason,
      isFinal: reason !== "SignedInFuture",
    })),

  toRecord,
  fromRecord,
  summarize: ({ vote: { signedAt, choices } }) => ({ signedAt, choices }),
  describe: ({ vote }) => `the vote of ${vote.voter} on ballot ${vote.ballotId}`,

  routes: (desk) =>
    new Hono()
      .get("/ballots/:id", async (c) => {
        const id = parseId(c.req.param("id"));
        const offer = desk.offer(async (view) => {
          const { closesAt } = await getSponsoredBallot(sponsorship, view, id);
          return loadOf(id, closesAt, false);
        });
        return c.json(await offer);
      })
      .get("/ballots/:id/votes/:voter", (c) => {
        const { id, voter } = c.req.param();
        return c.json(desk.statusOf(threadOf(parseId(id), parseAddress(voter))));
      }),
});
