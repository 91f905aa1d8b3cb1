import type { Value } from "@guildhall/sdk";
import { allowedChoices, paperOf, type RelayedVote } from "@guildhall/sdk/ballots";
import { lazy, Suspense, useEffect, useEffectEvent, useState } from "react";
import { useHall } from "@/chain/hall";
import { HelpLink } from "@/ui/HelpLink";
import { Skeleton } from "@/ui/Skeleton";
import { Choices } from "./Choices";
import { keepMarks, keptMarks, type Marks, type PaperOf } from "./keptMarks";
import { VoteButtons } from "./VoteButtons";
import { t } from "./words";

const Ranking = lazy(() => import("@/voting/Ranking").then((module) => ({ default: module.Ranking })));

interface Props {
  paper: PaperOf;
  proposals: Value[];
  /** The vote that this paper would replace. */
  earlier?: number[] | undefined;
  relayed?: RelayedVote | undefined;
}

export function Paper({ paper, proposals, earlier, relayed }: Props) {
  const hall = useHall();
  const { ballot } = paper;
  const [restored] = useState(() => keptMarks(hall, paper));
  const [marks, setMarks] = useState(restored ?? { choices: allowedChoices(ballot, earlier), abstains: false });

  // Marks made before connecting become this account's, so that the next person at this browser does not get them.
  const adopt = useEffectEvent(() => restored && keepMarks(hall, paper, restored));
  useEffect(() => void adopt(), []);

  function mark(next: Marks) {
    setMarks(next);
    keepMarks(hall, paper, next);
  }
  const choose = (choices: number[]) => mark({ choices, abstains: false });
  const choices = marks.abstains ? [] : marks.choices;
  const isBlank = !marks.abstains && choices.length === 0;
  return (
    <>
      {ballot.rules.method === "Ranked" ? (
        <Suspense fallback={<Skeleton what={t("options")} rows={proposals.length} />}>
          <Ranking proposals={proposals} choices={choices} onChange={choose} />
        </Suspense>
      ) : (
        <Choices ballot={ballot} proposals={proposals} choices={choices} onChange={choose} />
      )}
      {paperOf(ballot).mayAbstain && (
        <label className="flex cursor-pointer gap-2.5 px-3.25">
          <input
            type="checkbox"
            className="mt-0.5 size-5 shrink-0"
            checked={marks.abstains}
            onChange={(event) => mark({ ...marks, abstains: event.target.checked })}
          />
          <span>
            {t("abstain")} <span className="block text-sm text-muted">{t("abstainHint")}</span>
          </span>
        </label>
      )}
      {marks === restored && <p className="text-sm text-muted">{t("restored")}</p>}
      <p className="border-t border-rule pt-4 text-sm">
        {t("public")} <HelpLink topic="ballot-public">{t("publicHelp")}</HelpLink>
      </p>
      <VoteButtons ballot={ballot} choices={isBlank ? undefined : choices} relayed={relayed} />
    </>
  );
}
