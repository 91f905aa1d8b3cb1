import type { Hall } from "@guildhall/sdk";
import { allowedChoices, type Ballot } from "@guildhall/sdk/ballots";
import type { Address } from "viem";
import { keepTyped, typedAt } from "@/storage/typedText";
import { ballotPath } from "../paths";

export interface Marks {
  choices: number[];
  abstains: boolean;
}

/** One person's paper. A visitor with no wallet has one too, which passes to the account that they connect. */
export interface PaperOf {
  ballot: Ballot;
  account: Address | undefined;
  /** Differs after each vote that is sent, so that the marks of an earlier paper never come back. */
  issue: string;
}

/** The paper of someone who has sent no vote. */
export const FIRST_ISSUE = "first";

const placeOf = ({ id }: Ballot, account: Address | undefined) => `${ballotPath(id)} paper ${account ?? "visitor"}`;

/** Marks that were made in this browser and not sent. */
export function keptMarks(hall: Hall, { ballot, account, issue }: PaperOf): Marks | undefined {
  const kept = [undefined, account]
    .map((owner) => typedAt(hall, placeOf(ballot, owner))?.values)
    .find((values) => values?.issue === issue);
  return kept && { choices: allowedChoices(ballot, kept.choices), abstains: kept.abstains === true };
}

export function forgetMarks(hall: Hall, { ballot, account }: Omit<PaperOf, "issue">): void {
  for (const owner of [undefined, account]) keepTyped(hall, placeOf(ballot, owner), undefined);
}

export function keepMarks(hall: Hall, paper: PaperOf, marks: Marks): void {
  const { ballot, account, issue } = paper;
  forgetMarks(hall, paper);
  if (marks.abstains || marks.choices.length > 0) keepTyped(hall, placeOf(ballot, account), { ...marks, issue });
}
