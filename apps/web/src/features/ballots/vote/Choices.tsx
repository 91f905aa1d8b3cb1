import type { Value } from "@guildhall/sdk";
import { type Ballot, explainProposal, mostChoices, paperOf } from "@guildhall/sdk/ballots";
import { useId } from "react";
import { Words } from "@/ui/Words";
import { t } from "./words";

export interface PaperProps {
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
          <label
            key={number}
            className="flex cursor-pointer gap-2.5 rounded-md border border-rule p-3 hover:border-edge has-checked:border-accent has-checked:bg-accent-soft has-disabled:cursor-not-allowed has-disabled:text-muted"
          >
            <input
              type={isSingle ? "radio" : "checkbox"}
              name={name}
              className="mt-0.5 size-5 shrink-0"
              checked={checked}
              disabled={!isSingle && !checked && choices.length >= most}
              onChange={() => onChange(isSingle ? [number] : toggled(number))}
            />
            <span className="min-w-0 overflow-y-clip wrap-anywhere">
              <span className="font-medium">{proposal && <Words of={proposal} />}</span>
              {effect && (
                <span className="block text-sm text-muted">
                  <Words of={effect} />
                </span>
              )}
            </span>
          </label>
        );
      })}
    </fieldset>
  );
}
