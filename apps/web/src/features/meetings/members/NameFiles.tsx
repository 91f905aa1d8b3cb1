import { asText, GuildhallError } from "@guildhall/sdk";
import { type Attendee, type Meeting, writeAttendanceCsv } from "@guildhall/sdk/meetings";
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
import { plainError } from "@/words/plain";
import { addNames, useNames } from "./names";
import { t } from "./words";

/** Takes the members' names out of this browser as a spreadsheet, and brings them into another. */
export function NameFiles({ meeting, attendance }: { meeting: Meeting; attendance: readonly Attendee[] }) {
  const hall = useHall();
  const client = useQueryClient();
  const names = useNames(meeting.id);
  const picker = useRef<HTMLInputElement>(null);
  const report = (error: unknown) => toast.error(plainError(error), { duration: 15_000 });

  async function save() {
    const csv = await writeAttendanceCsv(attendance, { weightDecimals: meeting.roll.weightDecimals, names });
    download(t("fileName", { id: asText(`${meeting.id}`) }), "text/csv", csv);
  }
  async function load(file: File) {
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
      </div>
      {attendance.some(({ address }) => names?.[address]) && <p className="text-sm text-muted">{t("saveHint")}</p>}
    </div>
  );
}
