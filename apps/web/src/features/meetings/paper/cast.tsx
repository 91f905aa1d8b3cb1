import { asText } from "@guildhall/sdk";
import {
  type Agenda,
  type Answer,
  answerMessage,
  getPaper,
  type Meeting,
  type Member,
  readAnswers,
} from "@guildhall/sdk/meetings";
import type { Hex } from "viem";
import { useFixedQuery } from "@/chain/queries";
import { Words } from "@/ui/Words";
import { TrackingNumber } from "../secret/TrackingNumber";
import type { Held } from "../WithMeeting";
import { t } from "./words";

/** The answers that stand for a member, or `null` if there are none. They are read again only when they may differ. */
export function useCast(meeting: Meeting, member: Member | undefined) {
  // Only a paper that the member cast has a way and a time that no other of theirs can share.
  const version = member?.way === "Own" ? member.time : meeting.journalHash;
  return useFixedQuery(
    ["cast paper", meeting.id, meeting.seal, member?.address, member?.way, version],
    member &&
      (async (hall) => {
        if (!member.way) return null;
        // The member may have been read at a later block than the meeting.
        const paper = await getPaper(hall, { meeting: meeting.id, account: member.address });
        return paper?.answers ?? null;
      }),
  );
}

/** What was marked on a paper, or a secret one's tracking number. */
export function Cast({ meeting, agenda, written }: Held & { written: Hex }) {
  if (agenda.secret) return <TrackingNumber meeting={meeting.id} title={agenda.title} paper={written} />;
  const answers = readAnswers(agenda, written);
  return answers ? <Marked agenda={agenda} answers={answers} /> : <p>{t("spoiled")}</p>;
}

/** Each question with its answer. */
export function Marked({ agenda, answers }: { agenda: Agenda; answers: readonly Answer[] }) {
  return (
    <dl className="divide-y divide-rule wrap-anywhere">
      {[...agenda.questions.entries()].map(([position, question]) => (
        <div key={position} className="py-2.5 first:pt-0 last:pb-0">
          <dt className="text-sm text-muted">
            <Words of={t.message("numbered", { number: position + 1, title: asText(question.title) })} />
          </dt>
          <dd className="font-medium">
            <Words of={answerMessage(question, answers[position] ?? [])} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
