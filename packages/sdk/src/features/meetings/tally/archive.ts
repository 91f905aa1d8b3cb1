import { archiveName, writeArchive } from "@guildhall/belenios/archive";
import { hexToBytes } from "viem";
import type { Opened } from "../secret/opened.ts";
import { electionOf } from "./election.ts";
import { type Box, forProtocol } from "./follow.ts";
import { countedIn, sharesIn } from "./open.ts";

export function archiveOf(box: Box, { postings, spoiled, result }: Opened): { name: string; bytes: Uint8Array } {
  const { election, key } = electionOf(box.poll, postings.key);
  const bytes = writeArchive({
    election,
    key,
    papers: forProtocol(box, countedIn(box, spoiled)),
    shuffles: postings.shuffles.map(({ seat, data }) => ({ seat, shuffle: hexToBytes(data) })),
    shares: sharesIn(postings.shares),
    result,
  });
  return { name: archiveName(election), bytes };
}
