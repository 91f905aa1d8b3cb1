import type { Value } from "@guildhall/sdk";
import { type Ballot, explainProposal, mostChoices, paperOf } from "@guildhall/sdk/ballots";
import { useId } from "react";
import { Mark } from "@/voting/Mark";
import { t } from "./words";

interface PaperProps {
  proposals: Value[];
  choices: number[];
  onChange(choices: number[]): void;
}

/** Radio buttons for single choice, and check boxes for approval. */
export function Choices({ ballot, proposals, choices, onChange }: PaperProps & { ballot: Ballot }) {
  const name = useId();
  const isSingle = ballot.rules.method === "Single";
  const most = mostChoices(ballot);
  const count = choices.length;
  const approve = most < proposals.length ? t("approveUpTo", { most, count }) : t("approveAny", { count });
  const toggled = (number: number) =>
    choices.includes(number) ? choices.filter((other) => other !== number) : [...choices, number].sort((a, b) => a - b);

  return (
    <fieldset className="min-w-0 space-y-2">
      <legend aria-live="polite" className="text-sm text-muted">
        {isSingle ? t("chooseOne") : approve}
      </legend>
      {paperOf(ballot).numbers.map((number) => {
        const proposal = proposals[number - 1];
        const checked = choices.includes(number);
        const effect = explainProposal(ballot, number);
        return (
          <Mark
            key={number}
            type={isSingle ? "radio" : "checkbox"}
            name={name}
            checked={checked}
            disabled={!isSingle && !checked && choices.length >= most}
            onChange={() => onChange(isSingle ? [number] : toggled(number))}
            label={proposal}
            hint={effect}
          />
        );
      })}
    </fieldset>
  );
}
