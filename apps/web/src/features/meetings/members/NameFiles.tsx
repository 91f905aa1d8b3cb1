import { asText, explainError, FILE_LIMIT, GuildhallError } from "@guildhall/sdk";
import {
  type Attendee,
  type LinksFile,
  type Meeting,
  namesOf,
  readLinksFile,
  writeInviteesCsv,
} from "@guildhall/sdk/meetings";
import { useQueryClient } from "@tanstack/react-query";
import { Download, Upload } from "lucide-react";
import { useRef } from "react";
import { useHall } from "@/chain/hall";
import { download } from "@/storage/download";
import { Button } from "@/ui/Button";
import { toast } from "@/ui/toast";
import { forgetFile } from "@/voting/roll/keptFiles";
import { readingQuery } from "@/voting/roll/readingQuery";
import { sourceOfFile } from "@/voting/roll/source";
import { useViewer } from "@/wallet/viewer";
import { plainError } from "@/words/plain";
import { keepInvitees } from "../links/invitees";
import { HandIn } from "./HandIn";
import { membersOf } from "./membersOf";
import { addNames, useNames } from "./names";
import { t } from "./words";

/** Takes the members' names out of this browser as a spreadsheet, and brings them into another. */
export function NameFiles({ meeting, attendance }: { meeting: Meeting; attendance: readonly Attendee[] }) {
  const hall = useHall();
  const client = useQueryClient();
  const viewer = useViewer();
  const names = useNames(meeting.id);
  const picker = useRef<HTMLInputElement>(null);
  const report = (error: unknown) => toast.error(plainError(error), { duration: 15_000 });

  async function save() {
    const members = await membersOf(hall, meeting, attendance);
    const csv = await writeInviteesCsv(members, [t("tookPart"), ({ way }) => t(`tookPart.${way ?? "none"}`)]);
    download(t("fileName", { id: asText(`${meeting.id}`) }), "text/csv", csv);
  }
  /** Brings a saved file's links into this browser. */
  async function loadLinks({ meeting: id, invitees }: LinksFile) {
    const roll = new Set(attendance.map(({ address }) => address));
    const isOurs = id === meeting.id && invitees.every(({ role, address }) => role === "teller" || roll.has(address));
    if (!isOurs) throw new GuildhallError("InvalidRoll", t.message("otherLinks"));
    await keepInvitees(
      hall,
      id,
      invitees.map((invitee) => ({ ...invitee, isSaved: true })),
    );
    await addNames(hall, id, namesOf(invitees));
    toast.message(t("linksAdded", { count: invitees.length }));
  }
  async function load(file: File) {
    if (file.size <= FILE_LIMIT) {
      const links = await readLinksFile(new Uint8Array(await file.arrayBuffer())).catch((error: unknown) => {
        // Any other list may still have names.
        if (explainError(error).code === "DamagedLink") throw error;
      });
      if (links) return loadLinks(links);
    }
    const source = await sourceOfFile(file);
    const reading = await client
      .fetchQuery(readingQuery({ ...source, answers: { weightColumn: "none" } }, true))
      .finally(() => source.rollFile && forgetFile(source.rollFile));
    const found = attendance.flatMap(({ address }) =>
      reading.names?.[address] ? [[address, reading.names[address]]] : [],
    );
    if (found.length === 0) throw new GuildhallError("InvalidRoll", t.message("noNames"));
    await addNames(hall, meeting.id, Object.fromEntries(found));
    toast.message(t("namesAdded", { count: found.length }));
  }

  return (
    <div className="space-y-2 border-t border-rule pt-4 print:hidden">
      <div className="flex flex-wrap gap-2">
        <Button variant="secondary" small onClick={() => save().catch(report)}>
          <Download aria-hidden className="size-4" />
          {t("save")}
        </Button>
        <Button variant="secondary" small onClick={() => picker.current?.click()}>
          <Upload aria-hidden className="size-4" />
          {t("addNames")}
        </Button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) load(target.files[0]).catch(report);
            target.value = "";
          }}
        />
        {viewer && meeting.status === "Open" && meeting.rules.changeable && (
          <HandIn meeting={meeting} account={viewer} />
        )}
      </div>
      {attendance.some(({ address }) => names?.[address]) && <p className="text-sm text-muted">{t("saveHint")}</p>}
    </div>
  );
}
