import { asText, type Hall } from "@guildhall/sdk";
import { type Invitee, linkOf, writeLinksFile } from "@guildhall/sdk/meetings";
import { BASE_PATH } from "@/chain/site";
import { download } from "@/storage/download";
import { keepInvitees } from "./invitees";
import { t } from "./words";

const placeOf = (meeting: bigint) => ({ site: location.origin + BASE_PATH, meeting });

export const linkFor = (id: bigint, invitee: Invitee): string => linkOf(placeOf(id), invitee);

export const fileNameOf = (id: bigint, kind: "links" | "merge" | "reminder"): string =>
  t(`file.${kind}`, { id: asText(`${id}`) });

export async function downloadLinks(id: bigint, invitees: readonly Invitee[], name: string): Promise<void> {
  download(name, "text/csv", await writeLinksFile(invitees, placeOf(id)));
}

export async function saveLinks(hall: Hall, id: bigint, invitees: readonly Invitee[]): Promise<void> {
  await downloadLinks(id, invitees, fileNameOf(id, "links"));
  await keepInvitees(
    hall,
    id,
    invitees.map((invitee) => ({ ...invitee, isSaved: true })),
  );
}
