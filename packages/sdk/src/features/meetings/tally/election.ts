// A meeting as an election of the Belenios protocol. This folder holds all that needs the curve, and is only reached
// through `import()`.
import { type Ceremony, checkCeremony, type JointKey, makeElection, makePaper } from "@guildhall/belenios";
import { type Address, bytesToHex, type Hex, hexToBytes } from "viem";
import type { Agenda } from "../agenda/agenda.ts";
import { askedIn, choicesOf } from "../secret/layout.ts";
import type { PaperToEncrypt } from "../secret/paper.ts";
import type { Panel, Poll } from "../secret/poll.ts";
import type { ReadPosting } from "../tellers/board.ts";
import { bySeat, openRound } from "../tellers/keyPostings.ts";
import { type KeyMaking, noKey } from "../tellers/keyStanding.ts";
import { electionId, type KeyRound, keyId } from "../tellers/topics.ts";

export const tellerAt = ({ secret }: Panel, seat: number) => secret.tellers[seat] as Address;

export const ceremonyOf = (panel: Panel): Ceremony => ({
  context: hexToBytes(keyId(panel)),
  size: panel.secret.tellers.length,
  threshold: panel.secret.threshold,
});

export const roundOf = (panel: Panel, postings: readonly ReadPosting[], round: KeyRound) =>
  bySeat(panel, postings, round).map((posting) => posting && hexToBytes(posting.data));

/** A complaint counts only from a teller who has not confirmed, so none can undo a key that was made. */
function complaintsIn(panel: Panel, postings: readonly ReadPosting[]): KeyMaking["faults"] {
  const confirmed = bySeat(panel, postings, "confirmation");
  return bySeat(panel, postings, "complaint").flatMap((complaint, seat) => {
    if (!complaint || confirmed[seat]) return [];
    const accuser = tellerAt(panel, seat);
    const teller = complaint.data.length === 4 && panel.secret.tellers[Number(complaint.data)];
    return teller ? { teller, accuser } : { teller: accuser };
  });
}

export function checkKey(panel: Panel, postings: readonly ReadPosting[]): { making: KeyMaking; key?: JointKey } {
  const { faults, key } = checkCeremony(ceremonyOf(panel), {
    introductions: roundOf(panel, postings, "introduction"),
    dealings: roundOf(panel, postings, "dealing"),
    confirmations: roundOf(panel, postings, "confirmation"),
  });
  const damaged = [...new Set(faults.map(({ seat }) => seat))].map((seat) => ({ teller: tellerAt(panel, seat) }));
  const making = {
    ready: key !== undefined,
    ...openRound(panel, postings),
    faults: [...damaged, ...complaintsIn(panel, postings)],
  };
  return { making, ...(key && { key }) };
}

/** As written, and not as tidied for showing: every paper is bound to these exact words. */
const writtenAgenda = ({ wording }: Poll): Agenda => JSON.parse(wording.agenda);

/** Throws `WaitingForTellers` unless the messages make a key. */
export function electionOf(poll: Poll, postings: readonly ReadPosting[]) {
  const { making, key } = checkKey(poll, postings);
  if (!key) throw noKey(making);
  const agenda = writtenAgenda(poll);
  const election = makeElection({
    id: hexToBytes(electionId(poll)),
    name: poll.wording.title,
    description: "",
    questions: askedIn(agenda),
    publicKey: key.publicKey,
  });
  return { election, key };
}

export function encrypt({ poll, postings, member, answers }: PaperToEncrypt): Hex {
  const { election } = electionOf(poll, postings);
  return bytesToHex(makePaper(election, choicesOf(writtenAgenda(poll), answers), hexToBytes(member)));
}
