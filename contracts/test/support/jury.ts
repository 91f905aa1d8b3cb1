import { ballotAt, ballots, equalWeights } from "./ballots.ts";
import { deploy, send, viem } from "./chain.ts";
import { disputedAgreement, escrow, first, stranger } from "./escrow.ts";

export const juryFactory = await deploy("JuryFactory", [escrow.address, ballots.address]);

export const ascending = (addresses) => addresses.toSorted((a, b) => (BigInt(a) < BigInt(b) ? -1 : 1));

export async function newJury(members, threshold) {
  const receipt = await send(stranger, juryFactory, "newJury", ["The elders", ascending(members), threshold]);
  return viem.getContractAt("Jury", receipt.event("JuryFormed").jury);
}

/** A disputed agreement before a new jury, with its case open. */
export async function openCase(members, threshold, changes = {}) {
  const jury = await newJury(members, threshold);
  const deal = await disputedAgreement({ arbitrator: jury.address, creator: changes.first ?? first, ...changes });
  const { ballotId } = (await send(stranger, jury, "openCase", [deal.id])).event("CaseOpened");
  const jurors = members.filter((member) => member !== deal.first && member !== deal.second);
  return { jury, deal, ballot: ballotAt(ballotId, equalWeights(...jurors)) };
}
