import {
  type RollOffer,
  type RollOptions,
  type RollProblem,
  type RollQuestion,
  type RollReport,
  readRoll,
} from "@guildhall/sdk/roll";
import { formatUnits } from "viem";
import { readInput } from "../files.ts";
import { plural } from "../plural.ts";

const FLAGS: Record<RollQuestion["id"], string> = {
  sheet: "--sheet",
  addressColumn: "--address-column",
  emailColumn: "--email-column",
  weightColumn: "--weight-column",
  decimalMark: "--decimal-mark",
};

function withFlags({ id, cause, answers }: RollQuestion, lead: string): string {
  const lines = answers.map(({ value, label }) => `  ${FLAGS[id]} ${value.padEnd(5)}  ${label}`);
  return [`${cause} ${lead}`, ...lines].join("\n");
}

const flagOf = (offer: RollOffer) => (offer.id === "round" ? `--round ${offer.value}` : "--drop-burned");

const countOf = ({ entries, guests = [] }: RollReport) => entries.length + guests.length;

const unlessEmpty = <T>(items: T[]) => (items.length > 0 ? items : undefined);

// Scripts get the English, and not the messages behind it.
const problemJson = ({ line, reason }: RollProblem) => ({ line, reason });
const questionJson = ({ id, cause, answers }: RollQuestion) => ({
  id,
  cause,
  answers: answers.map(({ value, label }) => ({ value, label })),
});

function asJson(report: RollReport): string {
  const { entries, guests, weightDecimals, totalWeight, problems, warnings, guesses, offers } = report;
  return JSON.stringify({
    voters: countOf(report),
    totalWeight: formatUnits(totalWeight, weightDecimals),
    entries: entries.map(({ address, weight }) => ({ address, weight: formatUnits(weight, weightDecimals) })),
    guests: guests?.map(({ name, email = null, weight }) => ({
      name,
      email,
      weight: formatUnits(weight, weightDecimals),
    })),
    problems: problems.map(problemJson),
    warnings: unlessEmpty(warnings.map(problemJson)),
    guesses: unlessEmpty(guesses.map(questionJson)),
    offers: unlessEmpty(offers.map((offer) => ({ option: flagOf(offer), label: offer.label }))),
  });
}

function asText(report: RollReport): string {
  const { weightDecimals, totalWeight, problems, warnings, offers, notes } = report;
  return [
    `${plural(countOf(report), "voter")}, with a total weight of ${formatUnits(totalWeight, weightDecimals)}.`,
    ...notes,
    problems.length === 0 ? "No problems." : "",
    ...problems.map(({ line, reason }) => `Line ${line}: ${reason}`),
    ...warnings.map(({ line, reason }) => `Warning, line ${line}: ${reason}`),
    ...offers.map((offer) => `${offer.label} with ${flagOf(offer)}`),
  ].join("\n");
}

export async function rollCheck(file: string, { json, ...options }: RollOptions & { json?: boolean }): Promise<void> {
  const report = await readRoll(await readInput(file), options);
  if (report.questions[0]) throw new Error(withFlags(report.questions[0], "Run this again with one of:"));

  console.log(json ? asJson(report) : asText(report));
  for (const guess of report.guesses) console.error(withFlags(guess, "The first was assumed. To be sure, add one of:"));
  if (report.problems.length > 0) throw new Error(`This roll has ${plural(report.problems.length, "problem")}.`);
}
