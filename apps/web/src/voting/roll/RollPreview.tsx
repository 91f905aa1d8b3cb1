import { asText } from "@guildhall/sdk";
import { formatWeight, type Voter } from "@guildhall/sdk/ballots";
import type { RollOptions, RollProblem } from "@guildhall/sdk/roll";
import type { Address } from "viem";
import { CheckField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { Paged } from "@/ui/List";
import { Notice } from "@/ui/Notice";
import { Sentences, Words } from "@/ui/Words";
import { t } from "./roll.words";
import type { MemberList } from "./rollWorker";
import { VoterList } from "./VoterList";

function LineList({ label, color, items }: { label: string; color: string; items: RollProblem[] }) {
  return (
    <Paged items={items} size={10}>
      {(page) => (
        <ul aria-label={label} className="space-y-2 text-sm">
          {[...page.entries()].map(([place, { line, messages }]) => (
            <li key={place} className="flex gap-3">
              <span className={`min-w-14 shrink-0 font-medium ${color}`}>{t("line", { line: asText(`${line}`) })}</span>
              <span className="min-w-0 wrap-anywhere">
                <Words of={messages.reason} />
              </span>
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}

export function RollPreview({ reading, onAnswer }: { reading: MemberList; onAnswer(answer: RollOptions): void }) {
  const { entries, totalWeight, problems, warnings, offers, questions } = reading;
  const [question] = questions;
  if (question) {
    return (
      <Notice tone="warn" title={t("question")}>
        <p className="wrap-anywhere">
          <Words of={question.messages.cause} />
        </p>
        <div className="mt-3 flex flex-wrap gap-2 wrap-anywhere">
          {question.answers.map(({ value, messages }) => (
            <Button key={value} variant="secondary" small onClick={() => onAnswer({ [question.id]: value })}>
              <span>
                <Words of={messages.label} />
              </span>
            </Button>
          ))}
        </div>
      </Notice>
    );
  }

  const linked = new Map(reading.invitees?.flatMap((invitee) => (invitee.code ? [[invitee.address, invitee]] : [])));
  // Links' addresses are random, and the chair knows her list in its own order.
  const places = new Map(reading.invitees?.map(({ address }, place) => [address, place]));
  const placeOf = ({ address }: Voter) => places.get(address.toLowerCase() as Address) ?? 0;
  const voters = linked.size > 0 ? entries.toSorted((a, b) => placeOf(a) - placeOf(b)) : entries;
  const figures = [
    { label: t("voters"), figure: t("count", { count: entries.length }) },
    ...(linked.size > 0 ? [{ label: t("links"), figure: t("count", { count: linked.size }) }] : []),
    { label: t("totalWeight"), figure: formatWeight(totalWeight, reading) },
    { label: t("problems"), figure: t("count", { count: problems.length }), isBad: problems.length > 0 },
  ];
  return (
    <section aria-label={t("preview")} className="space-y-4 rounded-md border border-rule p-4">
      <dl aria-live="polite" className="flex flex-wrap gap-x-6 gap-y-3">
        {figures.map(({ label, figure, isBad }) => (
          <div key={label} className="min-w-0">
            <dt className="eyebrow">{label}</dt>
            <dd className={`text-xl font-semibold wrap-anywhere ${isBad ? "text-danger" : ""}`}>{figure}</dd>
          </div>
        ))}
      </dl>
      {problems.length > 0 && (
        <div className="space-y-3 border-t border-rule pt-4">
          <LineList label={t("problems")} color="text-danger" items={problems} />
          {entries.length > 0 && (
            <CheckField name="leaveOut" label={t("leaveOut", { count: problems.length })} hint={t("leaveOut.hint")} />
          )}
        </div>
      )}
      {warnings.length > 0 && (
        <div className="space-y-3 border-t border-rule pt-4">
          <LineList label={t("warnings")} color="text-warn" items={warnings} />
        </div>
      )}
      <div className="space-y-3 border-t border-rule pt-4">
        {" "}
        <p className="text-sm text-muted wrap-anywhere">
          <Sentences of={reading.messages.notes} />
        </p>
        <div className="flex flex-wrap gap-2 empty:hidden">
          {offers.map(({ id, value, messages }) => (
            <Button key={id} variant="secondary" small onClick={() => onAnswer({ [id]: value })}>
              <Words of={messages.label} />
            </Button>
          ))}
          {totalWeight !== BigInt(entries.length) && (
            <Button variant="secondary" small onClick={() => onAnswer({ weightColumn: "none" })}>
              {t("oneVoteEach")}
            </Button>
          )}
        </div>
      </div>{" "}
      {entries.length > 0 && (
        <details className="border-t border-rule pt-3">
          <summary className="min-h-6 text-sm font-medium">{t("see", { count: entries.length })}</summary>
          <div className="mt-3">
            <Paged items={voters} size={10}>
              {(page) => <VoterList voters={page} scale={reading} names={reading.names} linked={linked} />}
            </Paged>
          </div>
        </details>
      )}
    </section>
  );
}
