import { type Answer, allowedAnswers, checkAgenda, type TitledAgenda } from "@guildhall/sdk/meetings";
import { useState } from "react";
import { useWatch } from "react-hook-form";
import { zeroHash } from "viem";
import { CARD } from "@/ui/Page";
import { UserText, UserWords } from "@/ui/UserText";
import { useViewer } from "@/wallet/viewer";
import { Questions } from "../paper/Questions";
import type { Draft } from "./drafts";
import { t } from "./form.words";
import { agendaOfDraft } from "./meetingOfDraft";

/** The paper as a member will see it. */
export function Preview() {
  const [title, text, questions, shuffle] = useWatch<Draft, ["title", "text", "questions", "shuffle"]>({
    name: ["title", "text", "questions", "shuffle"],
  });
  const account = useViewer();
  const [answers, setAnswers] = useState<Answer[]>();
  let agenda: TitledAgenda;
  try {
    agenda = checkAgenda(agendaOfDraft({ title, text, questions, shuffle }));
  } catch {
    // The first step is not finished, and names its own faults.
    return null;
  }
  return (
    <>
      <p className="text-sm text-muted">{t("previewLead")}</p>
      <section aria-label={t("preview")} className={`${CARD} space-y-4 p-4 sm:p-6`}>
        <h3 className="text-xl font-semibold wrap-anywhere">
          <UserWords text={agenda.title} />
        </h3>
        {agenda.text && <UserText text={agenda.text} />}
        <Questions
          agenda={agenda}
          voter={{ seal: zeroHash, account }}
          answers={allowedAnswers(agenda, answers)}
          onChange={setAnswers}
        />
      </section>
    </>
  );
}
