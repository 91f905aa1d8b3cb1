import { asText } from "@guildhall/sdk";
import { readVerdicts, verdictMessage } from "@guildhall/sdk/meetings";
import { Notice } from "@/ui/Notice";
import { Words } from "@/ui/Words";
import type { Held } from "../WithMeeting";
import { t } from "./words";

export const Numbered = ({ position, title }: { position: number; title: string }) => (
  <Words of={t.message("numbered", { number: position + 1, title: asText(title) })} />
);

function Declared({ meeting, agenda }: Held) {
  const verdicts = meeting.declared && readVerdicts(agenda, meeting.declared);
  if (!verdicts) return <p>{t("noResult")}</p>;
  return (
    <ul className="mt-2 space-y-1 wrap-anywhere">
      {[...agenda.questions.entries()].map(([position, question]) => (
        <li key={position}>
          <Numbered position={position} title={question.title} /> ·{" "}
          <span className="font-semibold">
            {verdicts[position] && <Words of={verdictMessage(question, verdicts[position])} />}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** What the chair declared, where the papers give something else. */
export function Differs(held: Held) {
  return (
    <Notice tone="danger" title={t("differs")}>
      {t("differsBody")}
      <Declared {...held} />
    </Notice>
  );
}

/** What the chair declared, if anything, where the papers cannot be counted. */
export function Unchecked(held: Held) {
  if (!held.meeting.declared) return null;
  return (
    <Notice tone="warn" title={t("unchecked")}>
      <Declared {...held} />
    </Notice>
  );
}
