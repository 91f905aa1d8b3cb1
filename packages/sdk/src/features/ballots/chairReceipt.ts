import { asWeight, isWeighted } from "../../roll/figures.ts";
import type { Receipt } from "../../transactions/plan.ts";
import type { Message, Value } from "../../words/message.ts";
import type { Ballot } from "./ballot.ts";
import { say } from "./chairPlans.words.ts";
import { listNames, type ProposalNames } from "./names.ts";

type Row = Receipt["rows"][number];

export const titleRow = (title: Value): Row => ({ label: say("ballotRow"), value: title });

export function optionsRow(proposals: ProposalNames): Row {
  const numbers = proposals.map((_, place) => place + 1);
  return { label: say("optionsRow"), value: listNames(proposals, numbers) };
}

export function votersRow(roll: Ballot["roll"]): Row {
  const { size } = roll;
  const weight = asWeight(roll.totalWeight, roll);
  const value = isWeighted({ roll }) ? say("weightedVoters", { size, weight }) : say("voters", { size });
  return { label: say("votersRow"), value };
}

export const sayRoll = (roll: Ballot["roll"]): Message =>
  say("roll", { size: roll.size, weight: asWeight(roll.totalWeight, roll) });
